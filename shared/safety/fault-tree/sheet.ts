/** The part of a tree that is drawn. A gate that feeds several others may be open in one place and folded in another. */

import { isSameList } from '../../remember.ts';
import { type FaultTree, nodeAt } from './tree.ts';

export interface Branch {
  readonly place: number;
  /** Those that are drawn. */
  readonly inputs: readonly Branch[];
}

/** A longer stack of boxes is split. */
const MOST_STACKED = 6;

const folded = (place: number): Branch => ({ place, inputs: [] });

function inputsOf(tree: FaultTree, place: number): readonly number[] {
  const node = nodeAt(tree, place);
  return node.kind === 'gate' ? node.inputs : [];
}

export const branchesOf = (sheet: Branch): Branch[] => [sheet, ...sheet.inputs.flatMap(branchesOf)];

/** Opens one branch of the sheet, or folds it if it was wholly open. */
export function toggled(tree: FaultTree, sheet: Branch, chosen: Branch): Branch {
  const { place, inputs } = sheet;
  if (sheet !== chosen) {
    const changed = inputs.map((input) => toggled(tree, input, chosen));
    return isSameList(changed, inputs) ? sheet : { place, inputs: changed };
  }
  const all = inputsOf(tree, place).map((input) => inputs.find((each) => each.place === input) ?? folded(input));
  return { place, inputs: all.length === inputs.length ? [] : all };
}

/** From left to right. An open input stands alone, and the others are stacked. */
export function groupsOf({ inputs }: Branch): Branch[][] {
  const ends = inputs.filter((input) => input.inputs.length === 0);
  if (ends.length < 2) return inputs.map((input) => [input]);
  const height = Math.ceil(ends.length / Math.ceil(ends.length / MOST_STACKED));
  return [
    ...inputs.flatMap((input) => (input.inputs.length > 0 ? [[input]] : [])),
    ...ends.flatMap((_, i) => (i % height === 0 ? [ends.slice(i, i + height)] : [])),
  ];
}

export const columnsOf = (branch: Branch): number =>
  groupsOf(branch).reduce((sum, [first]) => sum + (first ? columnsOf(first) : 0), 0) || 1;

interface Room {
  readonly columns: number;
  /** Of open gates, one below another. */
  readonly levels: number;
}

/** Opens gates level by level while they fit, and none that is in `open`, to which it adds them. */
export function sheetOf(tree: FaultTree, top: number, room: Room, open = new Set<number>()): Branch {
  let sheet = folded(top);
  let row = [sheet];
  for (let level = 0; level < room.levels; level++) {
    row = row.flatMap((branch) => {
      if (open.has(branch.place)) return [];
      const wider = toggled(tree, sheet, branch);
      if (columnsOf(wider) > room.columns && level > 0) return [];
      sheet = wider;
      open.add(branch.place);
      return branchesOf(sheet).find(({ place, inputs }) => place === branch.place && inputs.length > 0)?.inputs ?? [];
    });
  }
  return sheet;
}

/** The whole tree, with each gate open on just one sheet. */
export function sheetsOf(tree: FaultTree, room: Room): Branch[] {
  const open = new Set<number>();
  const sheets = [sheetOf(tree, tree.length - 1, room, open)];
  for (const sheet of sheets) {
    for (const { place } of branchesOf(sheet)) {
      if (!open.has(place) && inputsOf(tree, place).length > 0) sheets.push(sheetOf(tree, place, room, open));
    }
  }
  return sheets;
}

/** The shortest way from below `start` to one of `ends`. Of two as short, that over fewer inferred inputs. */
function wayDown(tree: FaultTree, start: number, ends: readonly number[]): number[] | undefined {
  const ways: ({ cost: number; places: number[] } | undefined)[] = [];
  for (const [place, node] of tree.entries()) {
    const [best] = inputsOf(tree, place)
      .flatMap((input) => ways[input] ?? [])
      .sort((a, b) => a.cost - b.cost);
    const step = node.kind === 'gate' && node.inferred.includes('inputs') ? 1.01 : 1;
    const further = best && { cost: best.cost + step, places: [place, ...best.places] };
    ways.push(ends.includes(place) ? { cost: 0, places: [place] } : further);
  }
  return ways[start]?.places;
}

/**
 * Every input of the top gate, and one path to each from each event that is under it. A path joins the one before as
 * soon as it can, so that a common cause shows as the same gates twice.
 */
export function pathsFrom(tree: FaultTree, events: readonly string[]): Branch {
  const top = tree.length - 1;
  const sides = inputsOf(tree, top);
  const paths = sides.map((side) => [side]);
  for (const event of events) {
    let known = [tree.findIndex(({ id }) => id === event)];
    for (const side of sides.toReversed()) {
      const way = wayDown(tree, side, known);
      if (!way) continue;
      known = [...way, ...known.slice(known.indexOf(way.at(-1) ?? -1) + 1)];
      paths.push(known);
    }
  }
  const merged = (place: number, below: number[][]): Branch => ({
    place,
    inputs: inputsOf(tree, place).flatMap((input) => {
      const rest = below.filter(([first]) => first === input).map((path) => path.slice(1));
      return rest.length > 0 ? merged(input, rest) : [];
    }),
  });
  return merged(top, paths);
}
