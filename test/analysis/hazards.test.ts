import { beforeAll, describe, expect, test } from 'vitest';
import { outcomeTable } from '../../server/analysis/index.ts';
import { Run } from '../../server/scenario/index.ts';
import { must } from '../../shared/assert.ts';
import { HAZARDS, type Hazard } from '../../shared/hazards.ts';
import type { OutcomeTable } from '../../shared/outcome-table.ts';
import { builtIn } from '../live/watch.ts';
import { hazardsPage } from './hazards-page.ts';

const tables = new Map<string, OutcomeTable>();
const tableOf = ({ id }: Hazard): OutcomeTable => must(tables.get(id), id);

beforeAll(async () => {
  for (const { id } of HAZARDS) tables.set(id, await outcomeTable(await builtIn(`hazards/${id}`)));
}, 600_000);

test('Part 6 has 22 hazards and 69 mitigations', () => {
  expect(new Set(HAZARDS.map(({ id }) => id)).size).toBe(22);
  expect(HAZARDS.flatMap(({ mitigations }) => [...new Set(mitigations)])).toHaveLength(69);
});

describe.each(HAZARDS)('$id', (hazard) => {
  test('has a variant for each mitigation, and tells what each row is', () => {
    const { rows } = tableOf(hazard);
    const staged = rows.filter(({ kind }) => kind === 'mitigation').map(({ name }) => name);
    expect(staged.toSorted()).toEqual(hazard.mitigations.toSorted());
    expect(rows.filter(({ name, title, summary }) => title === name || summary === '')).toEqual([]);
  });

  test('reaches its accident within 90 s of watching', async () => {
    const run = new Run(await builtIn(`hazards/${hazard.id}`));
    while (!run.done && run.simulation.time < 90_000 * run.plan.pace) run.step();
    const result = run.result();
    expect(result.hazard).toBe(hazard.id);
    expect(result.outcome).toMatch(/collision|derailment/);
    expect(result.outcome).toBe(tableOf(hazard).rows[0]?.outcome);
  });
});

test('the page of hazards says what the runs show', async () => {
  await expect(hazardsPage(tableOf)).toMatchFileSnapshot('../../docs/hazards.md');
});
