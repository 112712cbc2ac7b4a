/** XML as a tree with line numbers. Names lose their prefixes, but for those of extensions. No entity of the document's own is ever expanded. */
import { SaxesParser } from 'saxes';
import { BYTES, limit, limitDepth, lineAt, MOST_ATTRIBUTES, MOST_ELEMENTS, type Reserve } from './limits.ts';
import type { Notes } from './notes.ts';
import { ImportError, type Origin } from './survey.ts';

export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: Element[];
  readonly line: number;
  /** Only of the elements whose text was asked for. */
  text?: string;
}

const PIECE = 100_000;

/** Counted before any is built, so that a refusal costs no memory. */
function limitSize(text: string, reserve: Reserve): void {
  const marks = [
    [/<[^/!?]/g, MOST_ELEMENTS, 'elements', BYTES.element],
    [/=\s*["']/g, MOST_ATTRIBUTES, 'attributes', BYTES.attribute],
  ] as const;
  let bytes = 0;
  for (const [mark, most, what, each] of marks) {
    for (let count = 1; mark.test(text); count++, bytes += each) limit(count, most, what);
  }
  reserve(bytes);
}

export function parseXml(text: string, reserve: Reserve, withText: readonly string[] = []): Element {
  limitSize(text, reserve);
  // Some tools put white space before the declaration.
  const body = text.trimStart();
  const skipped = lineAt(text, text.length - body.length) - 1;
  const parser = new SaxesParser();
  const top: Element = { name: '', attributes: {}, children: [], line: 1 };
  const open = [top];
  const namespaces = new Map<string, string | undefined>();
  let home: string | undefined;
  let line = 1;
  const refuse = (message: string): never => {
    throw new ImportError(message, parser.line + skipped);
  };
  parser.on('error', ({ message }) => refuse(`not well-formed XML: ${message.replace(/^[\d:]+ |\.$/g, '')}`));
  parser.on('doctype', (doctype) => {
    if (doctype.includes('<!ENTITY')) refuse('the file declares entities, which are never expanded');
  });
  parser.on('opentagstart', () => {
    line = parser.line + skipped;
  });
  parser.on('opentag', ({ name, attributes }) => {
    limitDepth(open.length, line);
    const colon = name.indexOf(':');
    const prefix = name.slice(0, Math.max(colon, 0));
    for (const key in attributes) if (key.startsWith('xmlns')) namespaces.set(key.slice(6), attributes[key]);
    const space = namespaces.get(prefix);
    if (open.length === 1) home = space;
    const foreign = space !== undefined && space !== home && !space.includes('railml.org/schemas');
    // A copy of the attributes takes a third of the memory.
    const element = { name: foreign ? name : name.slice(colon + 1), attributes: { ...attributes }, children: [], line };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  const keep = (words: string): void => {
    const element = open.at(-1);
    if (element && withText.includes(element.name)) element.text = (element.text ?? '') + words;
  };
  if (withText.length > 0) for (const event of ['text', 'cdata'] as const) parser.on(event, keep);
  parser.on('closetag', () => open.pop());
  for (let at = 0; at < body.length; at += PIECE) {
    // One value grows with every reference and line end in it, and is copied once it is whole.
    reserve(2 * at);
    parser.write(body.slice(at, at + PIECE));
  }
  parser.close();
  return top.children[0] ?? refuse('the file holds no element');
}

export function descendants(element: Element | undefined, name: string, found: Element[] = []): Element[] {
  for (const each of element?.children ?? []) {
    if (each.name === name) found.push(each);
    descendants(each, name, found);
  }
  return found;
}

export const child = (element: Element | undefined, name: string): Element | undefined =>
  element?.children.find((each) => each.name === name);

export function numberOf(element: Element | undefined, attribute: string): number | undefined {
  const text = element?.attributes[attribute]?.trim();
  return text && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

/** Undefined where the file does not say. */
export function flagOf(element: Element, attribute: string): boolean | undefined {
  const text = element.attributes[attribute]?.trim();
  return text ? /^(true|1)$/i.test(text) : undefined;
}

export const originOf = (element: Element): Origin => ({
  id: element.attributes.id || element.name,
  name: element.attributes.name || child(element, 'name')?.attributes.name || undefined,
  line: element.line,
});

const statesOf = (element: Element): Element[] =>
  (child(element, 'states') ?? element).children.filter(({ name }) => name === 'state' || name === 'elementState');

function isIdle(state: Element): boolean {
  const { status, value = status } = state.attributes;
  return flagOf(state, 'disabled') || (value !== undefined && value !== 'operational');
}

/** Tells of repeated ids, and of every kind of thing with an id that is not among those read. */
export function noteTheRest(root: Element, read: readonly string[], notes: Notes): void {
  const counts = new Map<string, number>();
  const lines = new Map<string, number>();
  const idle: Origin[] = [];
  function visit(element: Element, told: boolean): void {
    const { name, attributes, children, line } = element;
    const earlier = attributes.id === undefined ? undefined : lines.get(attributes.id);
    if (earlier !== undefined) notes.fault(originOf(element), `this id is already used on line ${earlier}`);
    else if (attributes.id !== undefined) lines.set(attributes.id, line);
    const unread = !told && attributes.id !== undefined && !read.includes(name);
    if (unread) counts.set(name, (counts.get(name) ?? 0) + 1);
    else if (!told && attributes.id !== undefined && statesOf(element).some(isIdle)) idle.push(originOf(element));
    for (const each of children) visit(each, told || unread);
  }
  for (const each of root.children) visit(each, false);
  notes.assumeOf('what the file marks as planned, closed or disabled is in use', idle);
  notes.leaveOutKinds(counts);
}
