import { expect, test } from 'vitest';
import { ETCS_FAULT_TREE, loadFaultTree } from '../../server/cli/risk/tree-input.ts';
import { drawingOf } from '../../shared/safety/fault-tree/drawing.ts';
import { branchesOf, pathsFrom, sheetsOf } from '../../shared/safety/fault-tree/sheet.ts';
import { basicEventsOf, occurring } from '../../shared/safety/fault-tree/tree.ts';

const { tree } = loadFaultTree([ETCS_FAULT_TREE]);
const sheets = sheetsOf(tree, { columns: 6, levels: 4 });

test('the sheets draw every gate with all its inputs, once', () => {
  const open = sheets.flatMap(branchesOf).filter(({ inputs }) => inputs.length > 0);
  expect(
    open.map(({ place, inputs }) => [place, inputs.map((input) => input.place)]).sort(([a], [b]) => a - b),
  ).toEqual(tree.flatMap(({ inputs }, place) => (inputs ? [[place, inputs]] : [])));
});

test('no two boxes overlap, and none leaves its drawing', () => {
  for (const sheet of [...sheets, pathsFrom(tree, ['ODO-4', 'KERNEL-28', 'TI-1', 'ENG-1B', 'DRV-1'])]) {
    const { places, width, height } = drawingOf(tree, sheet, { width: 0 });
    const boxes = places.map(({ box }) => ({ ...box, right: box.x + box.width, bottom: box.y + box.height }));
    const meet = (a, b) => a !== b && a.x < b.right && b.x < a.right && a.y < b.bottom && b.y < a.bottom;
    expect(
      boxes.filter((a) => a.x < 0 || a.right > width || a.bottom > height || boxes.some((b) => meet(a, b))),
    ).toEqual([]);
  }
});

test('each base event has a path to each side of the top gate that it makes occur, and to no other', () => {
  for (const { id } of basicEventsOf(tree)) {
    const occurs = occurring(tree, [id]);
    for (const side of pathsFrom(tree, [id]).inputs) {
      const path = branchesOf(side).map(({ place }) => place);
      if (occurs[side.place]) expect([path.every((place) => occurs[place]), tree[path.at(-1)].id]).toEqual([true, id]);
      else expect(path).toEqual([side.place]);
    }
  }
});
