/** Single values as people write them: the schema says what is meant, so 007 can be an id and "80" a speed. */

import * as z from 'zod';
import { dimensions, type ReferenceKind, references } from '../../../shared/scenario/fields.ts';
import { unknown } from '../read/problems.ts';
import type { Node, ScalarNode } from '../read/tree.ts';
import { COMMA, inMetres, parseQuantity } from './quantities.ts';
import { choicesOf, describeForm, type Schema } from './schemas.ts';

const TRUTHS = new Map([
  ['true', true],
  ['yes', true],
  ['on', true],
  ['false', false],
  ['no', false],
  ['off', false],
]);

const PLAIN_WHOLE_NUMBER = /^\d{1,15}$/;
const PLACES = new Set<ReferenceKind | undefined>(['position', 'range', 'destination']);

type Reading = { readonly value: unknown; readonly form: Schema } | { readonly problem: string };

export function readScalar(forms: readonly Schema[], node: ScalarNode, key: string): Reading {
  // Where text or a number will do, what reads as a number is one.
  const ordered = forms.toSorted((a, b) => Number(a instanceof z.ZodString) - Number(b instanceof z.ZodString));
  for (const form of node.value === null ? [] : ordered) {
    const measured = measure(form, node);
    if (measured && 'problem' in measured) return { problem: `"${key}" has ${node.text}, ${measured.problem}` };
    const value = measured ? measured.value : valueAs(form, node);
    if (value === undefined) continue;
    // A field may narrow the bounds of the one that it is made from.
    const issue = z.safeParse(form, value).error?.issues.at(-1);
    return issue ? { problem: explain(issue, node, key) } : { value, form };
  }
  const choices = forms.map(choicesOf);
  if (node.value !== null && choices.every((each) => each.length > 0)) {
    return { problem: unknown(key === 'do' ? 'command' : key, node.text, choices.flat().map(String)) };
  }
  const hint = forms.some((form) => form instanceof z.ZodNumber) && /^[-+]?\d/.test(node.text);
  const advice = /\d,\d/.test(node.text)
    ? `, where ${COMMA}`
    : '. Write it with a decimal point and no unit or separator';
  return { problem: mismatch(forms, node, key) + (hint ? advice : '') };
}

export function mismatch(forms: readonly Schema[], node: Node, key: string): string {
  const scalar = node.kind === 'scalar' && node.value !== null ? `"${node.text}"` : 'nothing';
  const found = node.kind === 'map' ? 'keys' : node.kind === 'list' ? 'a list' : scalar;
  return `"${key}" needs ${[...new Set(forms.map(describeForm))].slice(0, 3).join(' or ')}, but has ${found}`;
}

/** The value of a quantity or a place, in the units of a file. Null for anything else. */
function measure(
  form: Schema,
  { text }: ScalarNode,
): { readonly value: unknown } | { readonly problem: string } | null {
  if (PLAIN_WHOLE_NUMBER.test(text)) return null;
  if (text.includes('@')) return PLACES.has(references.get(form)?.kind) ? inMetres(text) : null;
  const dimension = dimensions.get(form)?.dimension;
  const quantity = dimension ? parseQuantity(text, dimension) : null;
  // A bare number is taken exactly, and in any form that YAML has, unless its point is in doubt.
  const bare = Number.isFinite(Number(text)) && !(quantity && 'problem' in quantity && /\.\d/.test(text));
  return bare ? null : quantity;
}

function valueAs(form: Schema, { text }: ScalarNode): unknown {
  const word = text.toLowerCase();
  if (references.get(form)?.kind === 'trackEnd') return text.replace(/\.(start|end)$/i, (end) => end.toLowerCase());
  if (form instanceof z.ZodString) return text;
  if (form instanceof z.ZodBoolean) return TRUTHS.get(word);
  const number = text === '' ? Number.NaN : Number(text.replace('−', '-'));
  if (form instanceof z.ZodNumber) return Number.isFinite(number) ? number : undefined;
  return choicesOf(form).find((choice) => [word, number, TRUTHS.get(word)].some((each) => each === folded(choice)));
}

const folded = (choice: unknown): unknown => (typeof choice === 'string' ? choice.toLowerCase() : choice);

function explain(issue: z.core.$ZodIssue, { text }: ScalarNode, key: string): string {
  if (issue.code === 'too_small' && issue.origin === 'string') return `"${key}" is empty`;
  if (issue.code === 'too_small') {
    return `"${key}" must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}, but is ${text}`;
  }
  if (issue.code === 'too_big') {
    return `"${key}" must be ${issue.inclusive ? 'at most' : 'less than'} ${issue.maximum}, but is ${text}`;
  }
  if (issue.code === 'invalid_type') return `"${key}" needs a whole number, but has ${text}`;
  return `${issue.message}, but found "${text}"`;
}
