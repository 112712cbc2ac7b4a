/** How many items of a list, which is in rising order of a key, have a key below the value. */
export function countBelow<Item>(sorted: readonly Item[], value: number, keyOf: (item: Item) => number): number {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (keyOf(sorted[middle] as Item) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How many of the numbers, which are in rising order, are no greater than the value. */
export function countUpTo(sorted: readonly number[], value: number): number {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] ?? value) <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** In a list of up to this many, searching from the end is quickest. */
const SHORT = 24;

/** Keeps a list in rising order of a key, with the newcomer after its equals. */
export function insertBy<Item>(sorted: Item[], item: Item, keyOf: (item: Item) => number): void {
  const key = keyOf(item);
  if (sorted.length > SHORT) {
    let place = countBelow(sorted, key, keyOf);
    while (place < sorted.length && keyOf(sorted[place] as Item) === key) place++;
    sorted.splice(place, 0, item);
    return;
  }
  let at = sorted.push(item) - 1;
  for (; at > 0 && keyOf(sorted[at - 1] as Item) > key; at--) sorted[at] = sorted[at - 1] as Item;
  sorted[at] = item;
}
