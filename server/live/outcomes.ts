import { stat } from 'node:fs/promises';
import path from 'node:path';
import { HAZARDS } from '../../shared/hazards.ts';
import type { OutcomeTable } from '../../shared/outcome-table.ts';
import { outcomeTable } from '../analysis/index.ts';
import { BUILT_IN_SCENARIOS, loadScenario } from '../scenario/index.ts';

/** The table of each hazard, made when it is first asked for and kept until its file changes. */
export class OutcomeTables {
  private readonly kept = new Map<string, { readonly modified: number; readonly table: Promise<OutcomeTable> }>();
  /** One at a time, so that together they take no more from the rooms than one does. */
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly folder = path.join(BUILT_IN_SCENARIOS, 'hazards')) {}

  /** Null for what is no hazard, or has no scenario. */
  async of(id: string): Promise<OutcomeTable | null> {
    if (!HAZARDS.some((hazard) => hazard.id === id)) return null;
    const file = path.join(this.folder, `${id}.yaml`);
    const modified = (await stat(file).catch(() => null))?.mtimeMs;
    if (modified === undefined) return null;
    const known = this.kept.get(id);
    if (known?.modified === modified) return known.table;
    const table = this.queue.then(async () => outcomeTable(await loadScenario(file)));
    this.kept.set(id, { modified, table });
    this.queue = table.catch(() => this.kept.delete(id));
    return table;
  }
}
