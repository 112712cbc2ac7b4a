/** Writes a variant out in full, as if it were a file of its own. */
import { BASE } from '../../../shared/scenario/scenario.ts';
import type { LayoutFiles } from './files.ts';
import { type Report, unknown } from './problems.ts';
import { applyChange } from './set.ts';
import { type Entry, entriesAt, itemsAt, type MapNode, nodeAt, placeAt, textAt, withEntry, without } from './tree.ts';

export class Variants {
  /** The base first. */
  readonly names: readonly string[];
  readonly root: MapNode;
  private readonly resolved = new Map<string, MapNode | null>();

  constructor(
    root: MapNode,
    private readonly layouts: LayoutFiles,
  ) {
    this.root = layouts.inline(root);
    this.names = [...new Set([BASE, ...entriesAt(root, 'variants').keys()])];
  }

  parentOf(name: string): string | null {
    return name === BASE ? null : (textAt(this.root, 'variants', name, 'extends') ?? BASE);
  }

  /** Null when its line of `extends` never reaches the base. */
  resolve(name: string, report: Report, heirs: readonly string[] = []): MapNode | null {
    const root = this.resolved.get(name) ?? this.writeOut(name, report, heirs);
    this.resolved.set(name, root);
    return root;
  }

  private writeOut(name: string, report: Report, heirs: readonly string[]): MapNode | null {
    const parent = this.parentOf(name);
    if (parent === null) return without(this.root, 'variants');
    const line = [...heirs, name];
    const place = placeAt(this.root, 'variants', name, 'extends');
    if (!this.names.includes(parent)) {
      const others = this.names.filter((other) => other !== name);
      report(place, unknown('variant', parent, others));
    } else if (line.includes(parent)) {
      const circle = [...line.slice(line.indexOf(parent)), parent];
      report(place, `variants extend each other in a circle: ${circle.join(' → ')}`);
    } else {
      const inherited = this.resolve(parent, report, line);
      return inherited && this.extend(inherited, name, report);
    }
    return null;
  }

  change(root: MapNode, changes: Iterable<[string, Entry]>, report: Report): MapNode {
    let changed = root;
    for (const [path, entry] of changes) changed = this.layouts.inline(applyChange(changed, path, entry, report));
    return changed;
  }

  private extend(inherited: MapNode, name: string, report: Report): MapNode {
    const variant = nodeAt(this.root, 'variants', name);
    let root = this.change(inherited, entriesAt(variant, 'set'), report);
    for (const key of ['events', 'tags']) {
      const added = nodeAt(variant, key);
      if (added?.kind === 'list')
        root = withEntry(root, key, { ...added, items: [...itemsAt(root, key), ...added.items] });
    }
    const expect = nodeAt(variant, 'expect');
    return expect?.kind === 'list' ? withEntry(root, 'expect', expect) : root;
  }
}
