/** One empty list for all, where a step would otherwise make one or fetch a train's own. */
export const NONE: readonly never[] = [];
