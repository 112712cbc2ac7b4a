/** Patches between two pieces of plain data. Node's deep comparison and immer's drafts take ten times a step's time. */
import type { Patch } from 'immer';

type Branch = Record<string, unknown>;

const isBranch = (value: unknown): value is Branch => typeof value === 'object' && value !== null;

function same(one: unknown, other: unknown): boolean {
  if (!isBranch(one) || !isBranch(other)) return one === other || Object.is(one, other);
  if (Array.isArray(one) || Array.isArray(other)) {
    if (!Array.isArray(one) || !Array.isArray(other) || one.length !== other.length) return false;
    for (let i = 0; i < one.length; i++) if (!same(one[i], other[i])) return false;
    return true;
  }
  let spare = 0;
  for (const key in one) {
    if (!same(one[key], other[key])) return false;
    if (one[key] !== undefined) spare++;
  }
  for (const key in other) if (other[key] !== undefined) spare--;
  return spare === 0;
}

export function copyOf<Value>(value: Value): Value {
  if (!isBranch(value)) return value;
  if (Array.isArray(value)) return value.map(copyOf) as Value;
  const copy: Branch = { ...value };
  for (const key in copy) copy[key] = copyOf(copy[key]);
  return copy as Value;
}

/**
 * Gives a copy of `after` that shares with `before` what has not changed, and the patches that make one of the other,
 * with paths no longer than `depth`. The keys come out in the order of `after`, by which the gauges are read.
 */
export function changes<Value>(before: Value, after: Value, depth: number): { copy: Value; patches: Patch[] } {
  const patches: Patch[] = [];

  function replace(value: unknown, path: Patch['path'], op: Patch['op'] = 'replace'): unknown {
    const copy = copyOf(value);
    patches.push({ op, path, value: copy });
    return copy;
  }

  function within(old: Branch, value: Branch, path: Patch['path']): unknown {
    const first = patches.length;
    const list = Array.isArray(value);
    const copy = (Array.isArray(old) ? [...old] : { ...old }) as Branch;
    for (const key in old) {
      if (Object.hasOwn(value, key)) continue;
      delete copy[key];
      patches.push({ op: 'remove', path: [...path, key] });
    }
    let added = false;
    for (const key in value) {
      if (!Object.hasOwn(old, key)) {
        added = true;
        copy[key] = replace(value[key], [...path, key], 'add');
      } else if (!same(old[key], value[key])) copy[key] = changed(old[key], value[key], [...path, list ? +key : key]);
    }
    if (!added || path.length === 0 || same(Object.keys(copy), Object.keys(value))) return copy;
    patches.length = first;
    return replace(value, path);
  }

  function changed(old: unknown, value: unknown, path: Patch['path']): unknown {
    const alike = isBranch(old) && isBranch(value) && lengthOf(old) === lengthOf(value);
    return alike && path.length < depth ? within(old, value, path) : replace(value, path);
  }

  return { copy: changed(before, after, []) as Value, patches };
}

const lengthOf = (branch: Branch): number | null => (Array.isArray(branch) ? branch.length : null);
