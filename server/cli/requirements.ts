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
  if (json) terminal.json(rows);
  else terminal.say(...requirementLines(rows));
  return rows.some(isUnproven) ? EXIT.failed : EXIT.asExpected;
}

const isUnproven = (row: Coverage): boolean => row.modelled && !isShown(row);

export function requirementLines(rows: readonly Coverage[]): string[] {
  const cells = rows.map((row) => [row.id, row.modelled ? String(row.scenarios.length) : '', shownBy(row)]);
  const count = (fits: (row: Coverage) => boolean): number => rows.filter(fits).length;
  const proven = count(({ proofs }) => proofs.length > 0);
  const totals = [
    `${proven} proved by a scenario`,
    `${count(isShown) - proven} by a test`,
    `${count(isUnproven)} unproven`,
    `${count(({ modelled }) => !modelled)} not modelled`,
  ];
  return [
    ...table([['requirement', 'acts in', 'shown by'], ...cells], 'left'),
    '',
    `${rows.length} requirements: ${totals.join(', ')}`,
  ];
}

function shownBy({ modelled, proofs, test }: Coverage): string {
  if (!modelled) return 'not modelled';
  return [...proofs, ...(test ? [test] : [])].join(', ') || 'nothing';
}
