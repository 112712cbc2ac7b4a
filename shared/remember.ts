/** A function of something that never changes, worked out once for each. */
export function remembered<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (key) => {
    const known = values.get(key);
    if (known !== undefined) return known;
    const value = compute(key);
    values.set(key, value);
    return value;
  };
}

/** Worked out when it is first needed, if ever. */
export function once<Value>(compute: () => Value): () => Value {
  let known: { readonly value: Value } | undefined;
  return () => {
    known ??= { value: compute() };
    return known.value;
  };
}

/** The answer to the last question, for as long as the next is the same. */
export class Latest<Value> {
  private known: { readonly inputs: readonly unknown[]; readonly value: Value } | null = null;

  /** `inputs` must hold all that `compute` depends on. */
  of(inputs: readonly unknown[], compute: () => Value): Value {
    if (this.known === null || !isSameList(inputs, this.known.inputs)) this.known = { inputs, value: compute() };
    return this.known.value;
  }
}

export function isSameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return a.length === b.length;
}
