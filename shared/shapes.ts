/** A drawing as plain data, which becomes SVG text in a file and elements in the page. Text is never markup. */

export type Attributes = Readonly<Record<string, string | number>>;

export interface Shape {
  readonly tag: string;
  readonly attributes: Attributes;
  readonly children: readonly (Shape | string)[];
}

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export const FONT_SIZE = 13;

export function shape(tag: string, attributes: Attributes, ...children: (Shape | string)[]): Shape {
  const rounded = Object.entries(attributes).map(([name, value]) => [
    name,
    typeof value === 'number' ? Math.round(value * 100) / 100 : value,
  ]);
  return { tag, attributes: Object.fromEntries(rounded), children };
}

export const text = (x: number, y: number, words: string, attributes: Attributes = {}): Shape =>
  shape('text', { x, y, ...attributes }, words);

export const line = (x1: number, y1: number, x2: number, y2: number, attributes: Attributes): Shape =>
  shape('line', { x1, y1, x2, y2, ...attributes });

export const MIDDLE = { 'text-anchor': 'middle' };
export const END = { 'text-anchor': 'end' };
export const BOLD = { 'font-weight': 600 };

/** There is no font to measure with, so this errs on the wide side. */
export const widthOf = (words: string, size = FONT_SIZE): number => words.length * size * 0.58;

export function shortened(words: string, width: number, size = FONT_SIZE): string {
  const most = Math.floor(width / widthOf('x', size));
  return words.length <= most ? words : `${words.slice(0, Math.max(1, most - 1))}…`;
}

export function wrapped(words: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of words.split(/\s+/)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthOf(longer) * 0.9 <= width) lines[lines.length - 1] = longer;
    else lines.push(shortened(word, width));
  }
  return lines;
}

/** XML has no way at all to write a control character. */
const escaped = (words: string): string =>
  words.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ').replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export function markupOf(node: Shape | string): string {
  if (typeof node === 'string') return escaped(node);
  const { tag, attributes, children } = node;
  const written = Object.entries(attributes).map(([name, value]) => ` ${name}="${escaped(String(value))}"`);
  const opening = `<${tag}${written.join('')}`;
  return children.length === 0 ? `${opening}/>\n` : `${opening}>${children.map(markupOf).join('')}</${tag}>\n`;
}
