/** One empty list for all, where a step would otherwise make one or fetch a train's own. */
export const NONE: readonly never[] = [];

/** Unlike `at(-1)`, it costs nothing on an empty list. */
export const lastOf = <Item>(list: readonly Item[]): Item | undefined =>
  list.length === 0 ? undefined : list[list.length - 1];

/** For a list that is filled anew in every step. It keeps its room, which it would lose by `length = 0`. */
export function emptied<Item>(list: Item[]): Item[] {
  while (list.length > 0) list.pop();
  return list;
}
