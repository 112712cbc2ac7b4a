/** The symbols of IEC 61025, each about its own centre. The colours are custom properties of the page that shows them. */
import { type Attributes, BOLD, MIDDLE, type Shape, shape, text } from '../../shapes.ts';
import type { Gate, TreeNode } from './tree.ts';

export const GATE_HEIGHT = 26;
const OR = 'M-17 13Q0 5 17 13Q17 -7 0 -13Q-17 -7 -17 13z';
const AND = 'M-17 13H17V3A17 16 0 0 0 -17 3z';
const TRANSFER = 'M0 -6L7 6H-7z';

export const inkOf = (lit: boolean): string => (lit ? 'var(--ink)' : 'var(--text)');
export const fillOf = (lit: boolean): string => (lit ? 'var(--caution)' : 'var(--panel)');

/** For a gate that occurs, so that the events which cause it stand out. */
export const TINT = 'color-mix(in srgb, var(--caution) 22%, var(--panel))';

export const strokeOf = (lit: boolean, inferred = false): Attributes => ({
  stroke: lit ? 'var(--unknown)' : 'var(--quiet)',
  'stroke-width': lit ? 2.5 : 1.2,
  ...(inferred && { 'stroke-dasharray': '4 3' }),
});

export const typeOf = ({ min, inputs }: Gate): string =>
  min === 1 ? 'OR' : min === inputs.length ? 'AND' : `${min}/${inputs.length}`;

export function gateSymbol(gate: Gate, x: number, y: number, lit: boolean): Shape {
  const inferred = gate.inferred.includes('type');
  return shape(
    'g',
    { transform: `translate(${x} ${y})` },
    shape('path', { d: gate.min === 1 ? OR : AND, fill: fillOf(lit), ...strokeOf(lit), 'stroke-width': 1.2 }),
    text(0, gate.min === 1 ? 5 : 8, typeOf(gate), { ...MIDDLE, ...BOLD, 'font-size': 10, fill: inkOf(lit) }),
    inferred ? text(-24, 6, '?', { ...MIDDLE, ...BOLD, 'font-size': 14, fill: 'var(--accent)' }) : '',
  );
}

/** A circle for an event, and a transfer for a gate whose inputs are not drawn. */
export function endSymbol(node: TreeNode, x: number, y: number, lit: boolean): Shape {
  const look = { transform: `translate(${x} ${y})`, fill: 'none', stroke: inkOf(lit), 'stroke-width': 1.3 };
  return node.kind === 'gate' ? shape('path', { d: TRANSFER, ...look }) : shape('circle', { r: 5.5, ...look });
}

export const KEY =
  'A circle is a base event, and a triangle a gate whose inputs are not drawn there. A question mark says that ' +
  'something of a gate was inferred: beside its symbol, the type. Dashed lines are inferred inputs.';
