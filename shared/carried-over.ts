/**
 * One value for each key of a list that has changed: the value that it had, or else a new one. Where keys have only
 * come and gone, and the others keep their order, that takes one pass and looks into none of them.
 */
export function carriedOver<Key, Value>(
  keys: readonly Key[],
  before: { readonly keys: readonly Key[]; readonly values: readonly Value[] },
  make: (key: Key) => Value,
): Value[] {
  let next = 0;
  return Array.from(keys, (key) => {
    const onward = before.keys[next] === key ? next : before.keys.indexOf(key, next);
    const place = onward >= 0 ? onward : before.keys.indexOf(key);
    if (place < 0) return make(key);
    next = place + 1;
    return before.values[place] as Value;
  });
}
