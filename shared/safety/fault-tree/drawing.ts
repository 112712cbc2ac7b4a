/** A sheet of a fault tree, from the top down, with all that occurs lit. */
import { BOLD, type Box, END, type Shape, shape, text, widthOf, wrapped } from '../../shapes.ts';
import { type Branch, columnsOf, groupsOf } from './sheet.ts';
import { endSymbol, fillOf, GATE_HEIGHT, gateSymbol, inkOf, strokeOf, TINT } from './symbols.ts';
import { type FaultTree, type Gate, nodeAt, occurring, type TreeNode } from './tree.ts';

interface Look {
  /** The width to fill. The drawing is wider if it must be. */
  readonly width: number;
  /** The basic events that occur. */
  readonly events?: readonly string[];
  /** For a narrow panel: words only at the top and the ends, and no symbol where a path just passes through. */
  readonly brief?: boolean;
}

export interface Placed {
  readonly branch: Branch;
  /** The places from the top down to it. */
  readonly key: string;
  readonly node: TreeNode;
  readonly occurs: boolean;
  readonly box: Box;
}

interface Drawing {
  readonly shapes: readonly Shape[];
  /** In the order of reading. */
  readonly places: readonly Placed[];
  readonly width: number;
  readonly height: number;
}

const FULL = { narrowest: 186, widest: 400, gap: 6, font: 12, line: 14, padding: 5 };
const BRIEF = { narrowest: 108, widest: 200, gap: 3, font: 11, line: 13, padding: 2 };
/** Room for the line beside a stack. */
const SPINE = 10;

export function drawingOf(tree: FaultTree, sheet: Branch, look: Look): Drawing {
  const { narrowest, widest, gap, font, line, padding } = look.brief ? BRIEF : FULL;
  const column = Math.max(narrowest, Math.min(widest, Math.floor(look.width / columnsOf(sheet))));
  const occurs = occurring(tree, look.events ?? []);
  const lit = (place: number): boolean => occurs[place] ?? false;
  const [wires, litWires, marks]: [Shape[], Shape[], Shape[]] = [[], [], []];
  const places: Placed[] = [];

  function wire(d: string, isLit: boolean, inferred = false): void {
    (isLit ? litWires : wires).push(shape('path', { d, fill: 'none', ...strokeOf(isLit, inferred) }));
  }

  function addBox(branch: Branch, above: readonly number[], x: number, y: number, width: number): Box {
    const [node, on, end] = [nodeAt(tree, branch.place), lit(branch.place), branch.inputs.length === 0];
    const solid = on && (node.kind !== 'gate' || branch.place === tree.length - 1);
    const worded = !look.brief || above.length < 2 || end;
    const lines = worded ? wrapped(node.label, ((width - 16) * 12.6) / font) : [];
    const box = { x, y, width, height: (lines.length + 1) * line + 2 * padding + 2 };
    const baseline = y + padding + line - 2;
    const inset = end ? 23 : 7;
    const doubted = node.kind === 'gate' && node.inferred.length > 0 && (end || !hasSymbol(node, branch));
    // Capitals are wider than the average letter.
    const idSize = Math.min(font, (width - inset - (doubted ? 14 : 4)) / (1.25 * widthOf(node.id, 1)));
    const edge = { ...strokeOf(on), 'stroke-width': on ? 1.5 : 1, 'stroke-opacity': on ? 1 : 0.6 };
    marks.push(
      shape('rect', { ...box, rx: 4, fill: on && !solid ? TINT : fillOf(on), ...edge }),
      text(x + inset, baseline, node.id, { ...BOLD, 'font-size': idSize, fill: inkOf(solid) }),
      ...lines.map((words, i) =>
        text(x + 7, baseline + (i + 1) * line + 1, words, { 'font-size': font, fill: inkOf(solid) }),
      ),
    );
    if (end) marks.push(endSymbol(node, x + 12, baseline - 4, solid));
    if (doubted)
      marks.push(text(x + width - 5, baseline, '?', { ...END, ...BOLD, fill: solid ? inkOf(solid) : 'var(--accent)' }));
    places.push({ branch, key: [...above, branch.place].join('/'), node, occurs: on, box });
    return box;
  }

  function hasSymbol(gate: Gate, { inputs }: Branch): boolean {
    return gate.inputs.length > 1 && !(look.brief && gate.min === 1 && inputs.length === 1);
  }

  /** Gives the height at which the lines to the inputs begin. */
  function addSymbol(gate: Gate, branch: Branch, x: number, top: number): number {
    if (!hasSymbol(gate, branch)) return top;
    const y = top + 4 + GATE_HEIGHT / 2;
    wire(`M${x} ${top}V${y}`, lit(branch.place));
    marks.push(gateSymbol(gate, x, y, lit(branch.place)));
    const [drawn, all] = [branch.inputs.length, gate.inputs.length];
    if (drawn < all && !look.brief) {
      marks.push(text(x + 24, y + 5, `${drawn} of ${all} inputs drawn`, { 'font-size': 11, fill: 'var(--quiet)' }));
    }
    return y + GATE_HEIGHT / 2 - 4;
  }

  function addBranch(branch: Branch, above: readonly number[], left: number, top: number): void {
    const middle = left + (columnsOf(branch) * column) / 2;
    const width = look.brief && above.length === 0 ? 2 * column - 2 * gap : column - 2 * gap;
    const box = addBox(branch, above, middle - width / 2, top, width);
    const gate = nodeAt(tree, branch.place);
    if (gate.kind !== 'gate' || branch.inputs.length === 0) return;
    const start = addSymbol(gate, branch, middle, top + box.height);
    const bus = start + (branch.inputs.length > 1 ? 12 : gap);
    const [path, inferred] = [[...above, branch.place], gate.inferred.includes('inputs')];
    // Each input has a line of its own from the gate, so that just those that occur are lit.
    const connect = ({ place }: Branch, rest: string): void =>
      wire(`M${middle} ${start}V${bus}${rest}`, lit(place), inferred);
    let x = left;
    for (const group of groupsOf(branch)) {
      const across = Math.max(...group.map(columnsOf)) * column;
      let y = bus + gap + 2;
      for (const input of group) {
        if (group.length === 1) {
          connect(input, `H${x + across / 2}V${y}`);
          addBranch(input, path, x, y);
        } else {
          connect(input, `H${x + gap}V${y + line}h${SPINE}`);
          y += addBox(input, path, x + gap + SPINE, y, column - 2 * gap - SPINE).height + gap;
        }
      }
      x += across;
    }
  }

  addBranch(sheet, [], 0, 2);
  const height = Math.max(...places.map(({ box }) => box.y + box.height)) + 2;
  return { shapes: [...wires, ...litWires, ...marks], places, width: columnsOf(sheet) * column, height };
}
