/** Data that remembers where each part was written, through layout files, variants and `--set`. It never changes. */
import type { Place } from './problems.ts';

export interface Entry {
  readonly keyPlace: Place;
  readonly node: Node;
}

export interface MapNode {
  readonly kind: 'map';
  readonly place: Place;
  readonly entries: ReadonlyMap<string, Entry>;
}

export interface ListNode {
  readonly kind: 'list';
  readonly place: Place;
  readonly items: readonly Node[];
}

export interface ScalarNode {
  readonly kind: 'scalar';
  readonly place: Place;
  readonly value: unknown;
  /** As written, so that the id 007 is not the number 7. */
  readonly text: string;
}

/** A key that `set` has removed stays as a mark, so that a misspelt one is still caught. */
export type Node = MapNode | ListNode | ScalarNode | { readonly kind: 'removed'; readonly place: Place };

export type Path = readonly PropertyKey[];

export const isEmpty = (node: Node): boolean => node.kind === 'scalar' && node.value === null;

export function nodeAt(node: Node | undefined, ...path: Path): Node | undefined {
  const [step, ...rest] = path;
  if (step === undefined) return node?.kind === 'removed' ? undefined : node;
  if (node?.kind === 'map') return nodeAt(node.entries.get(String(step))?.node, ...rest);
  return node?.kind === 'list' ? nodeAt(node.items[Number(step)], ...rest) : undefined;
}

/** For a value left at its default, the nearest thing around it that was written. */
export function placeAt(node: Node, ...path: Path): Place {
  return nodeAt(node, ...path)?.place ?? (path.length > 0 ? placeAt(node, ...path.slice(0, -1)) : node.place);
}

export function textAt(node: Node | undefined, ...path: Path): string | undefined {
  const found = nodeAt(node, ...path);
  return found?.kind === 'scalar' && found.value !== null ? found.text : undefined;
}

export function itemsAt(node: Node | undefined, ...path: Path): readonly Node[] {
  const found = nodeAt(node, ...path);
  return found?.kind === 'list' ? found.items : [];
}

export function entriesAt(node: Node | undefined, ...path: Path): ReadonlyMap<string, Entry> {
  const found = nodeAt(node, ...path);
  return found?.kind === 'map' ? found.entries : new Map();
}

export function withEntry(map: MapNode, key: string, node: Node, keyPlace: Place = node.place): MapNode {
  return { ...map, entries: new Map(map.entries).set(key, { keyPlace, node }) };
}

export function without(map: MapNode, key: string): MapNode {
  return { ...map, entries: new Map([...map.entries].filter(([name]) => name !== key)) };
}
