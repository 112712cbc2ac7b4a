/** One empty list for all, where a step would otherwise make one or fetch a train's own. */
export const NONE: readonly never[] = [];

export const orNone = <Item>(list: readonly Item[]): readonly Item[] => (list.length === 0 ? NONE : list);
