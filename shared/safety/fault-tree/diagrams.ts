/**
 * Decision diagrams in one store. A BDD is a Boolean function; a zero-suppressed one (ZBDD) is a family of sets.
 * A diagram is the number of its root, and every node has a higher number than its two branches. Nothing here
 * recurses, since a path is as long as the tree has events.
 */

export const NEVER = 0;
export const ALWAYS = 1;

/** About 300 MB. */
const MOST_NODES = 2 ** 23;
/** About half a minute. */
const MOST_STEPS = 200_000_000;

export class TooComplex extends Error {}

export const AND = 1;
export const OR = 2;
/** The sets of one ZBDD that are not in another. In neither may one set contain another. */
export const EXCEPT = 3;
type Operation = typeof AND | typeof OR | typeof EXCEPT;

const BELOW_ALL = 2 ** 31 - 1;
const UNSETTLED = -1;

function hash(a: number, b: number, c: number): number {
  const mixed = Math.imul(a, 0x9e3779b1) + Math.imul(b, 0x85ebca6b) + Math.imul(c, 0xc2b2ae35);
  return mixed ^ (mixed >>> 15);
}

function settled(operation: Operation, f: number, g: number): number {
  if (operation === EXCEPT) return f === g ? NEVER : f <= ALWAYS || g <= ALWAYS ? f : UNSETTLED;
  const neutral = operation === AND ? ALWAYS : NEVER;
  if (f === g || g === neutral) return f;
  if (f === neutral) return g;
  return f <= ALWAYS || g <= ALWAYS ? 1 - neutral : UNSETTLED;
}

export class Diagrams {
  private size = 2;
  private steps = 0;
  /** The variable, high branch and low branch of each. */
  private nodes = Int32Array.of(BELOW_ALL, 0, 0, BELOW_ALL, 0, 0);
  private unique = new Int32Array(0);
  /** An operation, its operands and its result. A newer one may take the place. */
  private memo = new Int32Array(0);

  constructor(private readonly mostNodes = MOST_NODES) {
    this.grow(256);
  }

  variable(node: number): number {
    return this.nodes[3 * node] ?? BELOW_ALL;
  }

  high(node: number): number {
    return this.nodes[3 * node + 1] ?? NEVER;
  }

  low(node: number): number {
    return this.nodes[3 * node + 2] ?? NEVER;
  }

  bdd(variable: number, high: number, low: number): number {
    return high === low ? low : this.node(variable, high, low);
  }

  zbdd(variable: number, high: number, low: number): number {
    return high === NEVER ? low : this.node(variable, high, low);
  }

  step(): void {
    if (++this.steps > MOST_STEPS) throw new TooComplex(`it takes more than the limit of ${MOST_STEPS} steps`);
  }

  /** The inner nodes of a diagram, each after its branches. */
  nodesOf(root: number): number[] {
    const used = new Uint8Array(root + 1).fill(1, root);
    const found: number[] = [];
    for (let node = root; node > ALWAYS; node--) {
      if (!used[node]) continue;
      found.push(node);
      used[this.high(node)] = 1;
      used[this.low(node)] = 1;
    }
    return found.reverse();
  }

  apply(operation: Operation, first: number, second: number): number {
    const sets = operation === EXCEPT;
    // Two operands, and the variable to join their branches on once those are done.
    const work = [first, second, UNSETTLED];
    const results: number[] = [];
    while (work.length > 0) {
      const joinOn = work.pop() ?? UNSETTLED;
      const g = work.pop() ?? NEVER;
      const f = work.pop() ?? NEVER;
      if (joinOn !== UNSETTLED) {
        const low = results.pop() ?? NEVER;
        const high = results.pop() ?? NEVER;
        results.push(this.remember(operation, f, g, sets ? this.zbdd(joinOn, high, low) : this.bdd(joinOn, high, low)));
        continue;
      }
      const known = this.recall(operation, f, g);
      if (known !== UNSETTLED) {
        results.push(known);
        continue;
      }
      this.step();
      const variable = Math.min(this.variable(f), this.variable(g));
      const inF = this.variable(f) === variable;
      const inG = this.variable(g) === variable;
      work.push(f, g, variable, inF ? this.low(f) : f, inG ? this.low(g) : g, UNSETTLED);
      work.push(inF ? this.high(f) : sets ? NEVER : f, inG ? this.high(g) : sets ? NEVER : g, UNSETTLED);
    }
    return results.pop() ?? NEVER;
  }

  private memoSlot(operation: Operation, f: number, g: number): number {
    return 4 * (hash(operation, f, g) & (this.memo.length / 4 - 1));
  }

  private recall(operation: Operation, f: number, g: number): number {
    const plain = settled(operation, f, g);
    if (plain !== UNSETTLED) return plain;
    const { memo } = this;
    const at = this.memoSlot(operation, f, g);
    return memo[at] === operation && memo[at + 1] === f && memo[at + 2] === g ? (memo[at + 3] ?? NEVER) : UNSETTLED;
  }

  private remember(operation: Operation, f: number, g: number, result: number): number {
    const at = this.memoSlot(operation, f, g);
    this.memo[at] = operation;
    this.memo[at + 1] = f;
    this.memo[at + 2] = g;
    this.memo[at + 3] = result;
    return result;
  }

  /** Where the node is in the table, or else where it would go. */
  private slotOf(variable: number, high: number, low: number): number {
    const mask = this.unique.length - 1;
    for (let slot = hash(variable, high, low) & mask; ; slot = (slot + 1) & mask) {
      const node = this.unique[slot];
      if (!node || (this.variable(node) === variable && this.high(node) === high && this.low(node) === low))
        return slot;
    }
  }

  private node(variable: number, high: number, low: number): number {
    if (3 * this.size === this.nodes.length) this.grow(2 * this.size);
    const slot = this.slotOf(variable, high, low);
    const known = this.unique[slot];
    if (known) return known;
    this.nodes[3 * this.size] = variable;
    this.nodes[3 * this.size + 1] = high;
    this.nodes[3 * this.size + 2] = low;
    this.unique[slot] = this.size;
    return this.size++;
  }

  private grow(room: number): void {
    if (room > this.mostNodes) throw new TooComplex(`it needs more than the limit of ${this.mostNodes} BDD nodes`);
    const nodes = new Int32Array(3 * room);
    nodes.set(this.nodes);
    this.nodes = nodes;
    this.unique = new Int32Array(2 * room);
    this.memo = new Int32Array(4 * room);
    for (let node = ALWAYS + 1; node < this.size; node++) {
      this.unique[this.slotOf(this.variable(node), this.high(node), this.low(node))] = node;
    }
  }
}
