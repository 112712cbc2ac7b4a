/** The schemas as Markdown tables. */
import { z } from 'zod';
import { meaningAt } from '../../shared/scenario/meanings.ts';

type Node = z.core.JSONSchema.JSONSchema;

interface Key {
  readonly path: readonly string[];
  readonly node: Node;
  readonly needed: boolean;
}

const nodeOf = (schema: z.ZodType): Node => z.toJSONSchema(schema, { io: 'input' });
const code = (value: unknown): string => `\`${value}\``;
const formsOf = (node: Node): Node[] => node.anyOf?.flatMap(formsOf) ?? [node];

export const markdownTable = (head: readonly string[], rows: readonly (readonly string[])[]): string =>
  [`| ${head.join(' | ')} |`, `|${'---|'.repeat(head.length)}`, ...rows.map((row) => `| ${row.join(' | ')} |`)].join(
    '\n',
  );

/** Its own keys and those of its items, in whichever form. A key that two forms share comes once. */
function keysOf(node: Node, path: readonly string[] = []): Key[] {
  const keys = formsOf(node).flatMap((form): Key[] => {
    if (form.items) return keysOf(form.items as Node, path);
    return Object.entries((form.properties ?? {}) as Record<string, Node>).flatMap(([name, child]) => [
      { path: [...path, name], node: child, needed: form.required?.includes(name) ?? false },
      ...keysOf(child, [...path, name]),
    ]);
  });
  return [...new Map(keys.map((key) => [key.path.join(), key])).values()];
}

function valuesOf(node: Node): string[] {
  return formsOf(node).flatMap((form) => {
    if (form.const !== undefined) return [code(form.const)];
    if (form.enum) return form.enum.map(code);
    if (form.type === 'boolean') return [code(true), code(false)];
    if (form.type === 'array') return ['a list'];
    if (form.type === 'object') return ['keys'];
    if (form.type === 'string') return ['text'];
    return [form.minimum === undefined ? 'a number' : `${form.minimum} to ${form.maximum?.toLocaleString('en')}`];
  });
}

function defaultOf({ node, needed }: Key): string {
  if (needed) return 'needed';
  if (node.default === undefined || Array.isArray(node.default)) return 'none';
  return typeof node.default === 'object' ? '' : code(node.default);
}

function meaningOf(group: string, { path, node }: Key): string {
  const whole = [group, ...path];
  const meaning = node.description ?? meaningAt(whole);
  if (!meaning) throw new Error(`Nothing says what ${whole.join('.')} means. Describe it in its schema.`);
  return meaning;
}

export function keyTable(group: string, schema: z.ZodType): string {
  const rows = keysOf(nodeOf(schema)).map((key) => [
    code(key.path.join('.')),
    defaultOf(key),
    [...new Set(valuesOf(key.node))].join(', '),
    meaningOf(group, key),
  ]);
  return markdownTable(['key', 'default', 'values', 'meaning'], rows);
}

function argumentOf({ path, node, needed }: Key): string {
  const notes = [
    ...(node.enum ? [path[0] === 'fault' ? 'a [base event](faults.md)' : node.enum.join(' or ')] : []),
    ...(needed ? [] : [node.default === undefined ? 'optional' : `default ${node.default}`]),
  ];
  return code(path.join('.')) + (notes.length > 0 ? ` (${notes.join('; ')})` : '');
}

export function commandTable(commands: readonly z.ZodType[]): string {
  const rows = commands.map(nodeOf).map((node) => {
    const [name, ...keys] = keysOf(node);
    return [code(name?.node.const), keys.map(argumentOf).join(', '), String(node.description)];
  });
  return markdownTable(['`do`', 'keys', 'meaning'], rows);
}
