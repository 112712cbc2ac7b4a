/** Changes one value by its path, for a variant's `set` and for `--set`. */
import { stringify } from 'yaml';
import { parseTree } from './parse.ts';
import { type Place, type Report, unknown } from './problems.ts';
import { MAX_DEPTH, TOO_DEEP } from './size.ts';
import { type Entry, isEmpty, type ListNode, type MapNode, type Node, textAt, withEntry } from './tree.ts';

/** Changes from outside a file are written out as `path=value`, so that a problem has a line to point at. */
export function changesFrom(name: string, values: Readonly<Record<string, unknown>>): [string, Entry][] {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([typed, value]) => {
      const path = typed.normalize();
      const written = stringify(value, { collectionStyle: 'flow', blockQuote: false, lineWidth: 0 });
      const source = { name, text: `${path}=${written.trim()}` };
      return [path, { keyPlace: { source, offset: 0 }, node: parseTree(source, path.length + 1) }];
    });
}

export function applyChange(root: MapNode, path: string, { keyPlace, node: value }: Entry, report: Report): MapNode {
  const steps = path.split('.');
  const written = keyPlace.source.text.indexOf(path, keyPlace.offset);
  const placeOf = (depth: number): Place => {
    const before = steps.slice(0, depth).reduce((sum, step) => sum + step.length + 1, 0);
    return written < 0 ? keyPlace : { ...keyPlace, offset: written + before };
  };

  function change(node: Node | undefined, depth: number): Node {
    if (depth === steps.length) return isEmpty(value) ? { kind: 'removed', place: value.place } : value;
    if (node?.kind === 'map') return changeMap(node, depth);
    if (node?.kind === 'list') return changeList(node, depth);
    if (node?.kind !== 'scalar' || isEmpty(node)) {
      return changeMap({ kind: 'map', place: placeOf(depth), entries: new Map() }, depth);
    }
    report(placeOf(depth), `"${steps[depth - 1]}" is a single value, with no "${steps[depth]}" inside it`);
    return node;
  }

  function changeMap(map: MapNode, depth: number): MapNode {
    const key = steps[depth] ?? '';
    const old = map.entries.get(key);
    return withEntry(map, key, change(old?.node, depth + 1), old?.keyPlace ?? placeOf(depth));
  }

  function changeList(list: ListNode, depth: number): ListNode {
    const ids = list.items.map((item) => textAt(item, 'id'));
    // An id such as 1.10 was split with the rest of the path. The longest that fits is meant.
    const spans = steps.slice(depth).map((_, more) => steps.slice(depth, depth + more + 1).join('.'));
    const added = spans.at(-1) === textAt(value, 'id');
    const more = added ? spans.length - 1 : spans.findLastIndex((span) => ids.includes(span));
    if (more > 0) steps.splice(depth, more + 1, spans[more] ?? '');
    const step = steps[depth] ?? '';
    const counted = /^\d+$/.test(step) && ids[Number(step)] === undefined ? Number(step) : -1;
    const index = ids.includes(step) ? ids.indexOf(step) : counted;
    const item = list.items[index];
    if (item) {
      const changed = change(item, depth + 1);
      return {
        ...list,
        items: changed.kind === 'removed' ? list.items.toSpliced(index, 1) : list.items.with(index, changed),
      };
    }
    // A new item states its id, so that a misspelt id adds nothing.
    if (depth === steps.length - 1 && textAt(value, 'id') === step) return { ...list, items: [...list.items, value] };
    const choices = ids.map((id, i) => id ?? String(i));
    report(placeOf(depth), unknown(`item of "${steps[depth - 1]}"`, step, choices));
    return list;
  }

  if (steps.includes('')) report(keyPlace, `expected a path such as trackside.l3Margin, but found "${path}"`);
  else if (steps.length > MAX_DEPTH) report(keyPlace, TOO_DEEP);
  else if (steps[0] === 'variants' || steps[0] === 'format') report(keyPlace, `"${steps[0]}" cannot be set`);
  else return changeMap(root, 0);
  return root;
}
