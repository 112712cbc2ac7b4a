import { type Coverage, coverageOf, evidenceFrom, isShown } from '../analysis/index.ts';
import { BUILT_IN_SCENARIOS } from '../scenario/index.ts';
import { table } from './table.ts';
import { EXIT, type ExitStatus, type Terminal } from './terminal.ts';

export interface RequirementFlags {
  readonly json?: boolean;
}

export async function requirements({ json }: RequirementFlags, terminal: Terminal): Promise<ExitStatus> {
  const evidence = await evidenceFrom(BUILT_IN_SCENARIOS, (name) => terminal.warn(`Ran ${name}`));
  const rows = coverageOf(evidence);
  const modelled = rows.filter((row) => row.modelled);
  const count = (fits: (row: Coverage) => boolean): number => modelled.filter(fits).length;
  const unproven = count((row) => !isShown(row));
  if (json) terminal.json(rows);
  else {
    const cells = rows.map((row) => [row.id, row.modelled ? String(row.scenarios.length) : '', shownBy(row)]);
    const proven = count(({ proofs }) => proofs.length > 0);
    terminal.say(
      ...table([['requirement', 'acts in', 'shown by'], ...cells], 'left'),
      '',
      `${rows.length} requirements: ${proven} proved by a scenario, ${count(isShown) - proven} by a test, ` +
        `${unproven} unproven, ${rows.length - modelled.length} not modelled`,
    );
  }
  return unproven === 0 ? EXIT.asExpected : EXIT.failed;
}

function shownBy({ modelled, proofs, test }: Coverage): string {
  if (!modelled) return 'not modelled';
  return [...proofs, ...(test ? [test] : [])].join(', ') || 'nothing';
}
