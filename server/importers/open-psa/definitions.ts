/** What Open-PSA files define, and which definition a name means where it is used. */
import { ImportError } from '../survey.ts';
import type { Element } from '../xml.ts';

export const EVENT_KINDS = ['gate', 'basic-event', 'house-event'] as const;
const KINDS = [...EVENT_KINDS, 'parameter'] as const;
export type Kind = (typeof KINDS)[number];

export interface Definition {
  readonly kind: Kind;
  /** Its name if it is public, and else its whole path. */
  readonly name: string;
  /** The path of the fault tree or component that holds it. */
  readonly scope: string;
  readonly file: string;
  readonly element: Element;
}

/** A model may be spread over several files, so the error knows its own. */
export class ModelError extends Error {}

export function refuse(file: string, { line }: Element, message: string): never {
  throw new ModelError(new ImportError(message, line).in(file));
}

const CONTAINERS = ['define-fault-tree', 'define-component', 'model-data'];
/** They use the fault trees, and change nothing in them. */
const BESIDE = /^define-(event-tree|initiating-event|consequence|rule|extern-library|extern-function)(-group)?$/;
const CHANGING: Readonly<Record<string, string>> = {
  'define-CCF-group': 'common-cause groups',
  'define-substitution': 'substitutions',
  'define-alignment': 'the phases of a mission',
};

export const contentOf = ({ children }: Element): Element[] =>
  children.filter(({ name }) => name !== 'label' && name !== 'attributes');

const spoken = (kind: Kind): string => kind.replace('-', ' ');
/** Events of all kinds share their names. Parameters have their own. */
const keyOf = (kind: Kind, name: string): string => `${kind === 'parameter' ? kind : 'event'} ${name}`;

export class Definitions {
  readonly all: Definition[] = [];
  readonly warnings: string[] = [];
  private readonly byPath = new Map<string, Definition>();
  private readonly byName = new Map<string, Definition>();

  add(file: string, root: Element): void {
    if (root.name !== 'opsa-mef') refuse(file, root, `<${root.name}> is not Open-PSA, which begins with <opsa-mef>`);
    this.enter(file, root, '', 'public');
  }

  warn(file: string, { line }: Element, message: string): void {
    this.warnings.push(new ImportError(message, line).in(file));
  }

  /** A name is looked for beside its user first; then it is a public name, or a path from the top. */
  find(user: Definition, reference: Element, kinds: readonly Kind[]): Definition {
    const name = reference.attributes.name?.trim() || refuse(user.file, reference, `<${reference.name}> needs a name`);
    const [kind = 'gate'] = kinds;
    const candidates = [
      this.byPath.get(keyOf(kind, `${user.scope}.${name}`)),
      (name.includes('.') ? this.byPath : this.byName).get(keyOf(kind, name)),
    ].filter((each) => each !== undefined);
    const found = candidates.find((each) => kinds.includes(each.kind));
    if (found) return found;
    const wanted = kinds.length > 1 ? 'event' : spoken(kind);
    const [other] = candidates;
    if (other) refuse(user.file, reference, `"${name}" is a ${spoken(other.kind)}, not a ${wanted}`);
    const hidden = this.all.find((each) => kinds.includes(each.kind) && each.name.endsWith(`.${name}`));
    const hint = hidden ? `. From here, the private one is "${hidden.name}"` : '';
    return refuse(user.file, reference, `no ${wanted} "${name}" is defined${hint}`);
  }

  private enter(file: string, container: Element, scope: string, inherited: string): void {
    for (const element of contentOf(container)) {
      const tag = element.name;
      const kind = KINDS.find((each) => tag === `define-${each}`);
      if (kind || CONTAINERS.includes(tag)) {
        const { role = inherited, name = '' } = element.attributes;
        if (role !== 'public' && role !== 'private')
          refuse(file, element, `a role is public or private, not "${role}"`);
        if (tag !== 'model-data' && !/^[^.\s]+$/.test(name.trim())) {
          refuse(file, element, `<${tag}> needs a name, with no dot or space in it`);
        }
        const path = [scope, name.trim()].filter(Boolean).join('.');
        if (kind) this.define({ kind, name: role === 'public' ? name.trim() : path, scope, file, element }, path);
        else this.enter(file, element, path, role);
      } else if (BESIDE.test(tag)) this.warn(file, element, `<${tag}> is passed over: only fault trees are solved`);
      else if (/^(\w+:)?include$/.test(tag)) refuse(file, element, 'no file is included: name each in the command');
      else if (Object.hasOwn(CHANGING, tag)) {
        refuse(file, element, `${CHANGING[tag]} are not supported, and the result would be wrong without them`);
      } else refuse(file, element, `<${tag}> is not known in <${container.name}>`);
    }
  }

  private define(definition: Definition, path: string): void {
    const { kind, name, file, element } = definition;
    const earlier = this.byName.get(keyOf(kind, name)) ?? this.byPath.get(keyOf(kind, path));
    if (earlier) refuse(file, element, `"${name}" is already defined at ${earlier.file}:${earlier.element.line}`);
    this.byName.set(keyOf(kind, name), definition);
    this.byPath.set(keyOf(kind, path), definition);
    this.all.push(definition);
  }
}

/** These and all that they use, each after what it uses. A chain may be far longer than the call stack. */
export function inOrderOfUse<Item extends Pick<Definition, 'name' | 'file' | 'element'>>(
  items: readonly Item[],
  usedBy: (item: Item) => readonly Item[],
): Item[] {
  const done = new Set<Item>();
  const open = new Set<Item>();
  const waiting = items.toReversed().map((item) => ({ item, leaving: false }));
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { item, leaving } = next;
    if (leaving) {
      open.delete(item);
      done.add(item);
    } else if (open.has(item)) {
      const path = [...open];
      const names = [...path.slice(path.indexOf(item)), item].map(({ name }) => name).filter(Boolean);
      if (names.length > 12) names.splice(6, names.length - 11, '…');
      refuse(item.file, item.element, `"${item.name}" depends on itself, in a cycle: ${names.join(' → ')}`);
    } else if (!done.has(item)) {
      open.add(item);
      waiting.push({ item, leaving: true });
      for (const used of usedBy(item).toReversed()) waiting.push({ item: used, leaving: false });
    }
  }
  return [...done];
}
