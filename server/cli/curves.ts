import { type CurveOptions, curvesOf, fileNamed, loadScenario } from '../scenario/index.ts';
import { table } from './table.ts';
import type { Terminal } from './terminal.ts';

export interface CurveFlags extends CurveOptions {
  readonly json?: boolean;
}

const LIMITS = ['EBD', 'SBD', 'EBI', 'SBI1', 'SBI2', 'W', 'P', 'I'] as const;

export async function curves(name: string, flags: CurveFlags, terminal: Terminal): Promise<void> {
  const rows = curvesOf(await loadScenario(await fileNamed(name)), flags);
  if (flags.json) {
    // To the millimetre: the digits beyond are those of the search, not of the curve.
    const limitsOf = (row: (typeof rows)[number]): [string, number][] =>
      LIMITS.map((limit) => [limit, Number(row[limit].toFixed(3))]);
    terminal.json(rows.map((row) => ({ speed: row.speed, ...Object.fromEntries(limitsOf(row)) })));
    return;
  }
  const cells = rows.map((row) => [String(row.speed), ...LIMITS.map((limit) => row[limit].toFixed(1))]);
  terminal.say(
    `Supervision limits of ${flags.train}, in metres before a stop at ${flags.target}`,
    '',
    ...table([['km/h', ...LIMITS], ...cells], 'right'),
  );
}
