/** XML as a tree with line numbers. Names lose their prefixes. No entity of the document's own is ever expanded. */
import { SaxesParser } from 'saxes';
import type { Notes } from './notes.ts';
import { ImportError, type Origin } from './survey.ts';

export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: Element[];
  readonly line: number;
}

const MOST_DEPTH = 64;
const MOST_ELEMENTS = 2_000_000;

export function parseXml(text: string): Element {
  // Some tools put white space before the declaration.
  const body = text.trimStart();
  const skipped = text.slice(0, text.length - body.length).split('\n').length - 1;
  const parser = new SaxesParser();
  const top: Element = { name: '', attributes: {}, children: [], line: 1 };
  const open = [top];
  let [count, line] = [0, 1];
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
    if (open.length > MOST_DEPTH) refuse(`this is nested deeper than the limit of ${MOST_DEPTH}`);
    if (++count > MOST_ELEMENTS) refuse(`the file holds more than the limit of ${MOST_ELEMENTS} elements`);
    const element = { name: name.slice(name.indexOf(':') + 1), attributes, children: [], line };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.write(body).close();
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

export const originOf = (element: Element): Origin => ({
  id: element.attributes.id || element.name,
  name: element.attributes.name || child(element, 'name')?.attributes.name || undefined,
  line: element.line,
});

/** Tells of repeated ids, and of every kind of thing with an id that is not among those read. */
export function noteTheRest(root: Element, read: readonly string[], notes: Notes): void {
  const counts = new Map<string, number>();
  const lines = new Map<string, number>();
  function visit(element: Element, told: boolean): void {
    const { name, attributes, children, line } = element;
    const earlier = attributes.id === undefined ? undefined : lines.get(attributes.id);
    if (earlier !== undefined) notes.fault(originOf(element), `this id is already used on line ${earlier}`);
    else if (attributes.id !== undefined) lines.set(attributes.id, line);
    const unread = !told && attributes.id !== undefined && !read.includes(name);
    if (unread) counts.set(name, (counts.get(name) ?? 0) + 1);
    for (const each of children) visit(each, told || unread);
  }
  for (const each of root.children) visit(each, false);
  notes.leaveOutKinds(counts);
}
