/** `l3sim risk`: the figures of the safety case. */
import type { Command } from 'commander';
import type { Figures } from '../../../shared/safety/figures.ts';
import { FREQUENCIES, SEVERITIES } from '../../../shared/safety/matrix.ts';
import { conflictIn, MTBIF_INPUTS, type MtbifValues, mtbifFigures, mtbifOf } from '../../../shared/safety/mtbif.ts';
import { catalogueFigures, ratedSystemHazards } from '../../../shared/safety/system-hazards.ts';
import { THR_INPUTS, type ThrValues, thrFigures, thrOf } from '../../../shared/safety/thr.ts';
import { FORMAT } from '../../../shared/scenario/scenario.ts';
import { InputError } from '../../scenario/index.ts';
import { addWord, wholeNumber } from '../arguments.ts';
import { workersOption } from '../pool-arguments.ts';
import type { Terminal } from '../terminal.ts';
import { addEstimate } from './estimates.ts';
import { figureLines, withInputs } from './figures.ts';
import type { MatrixFlags } from './matrix.ts';
import type { TreeFlags } from './tree.ts';

type Flags<Values> = Values & { readonly json?: boolean };

export function addRisk(program: Command, terminal: Terminal): void {
  const risk = program.command('risk').description('the figures of the safety case');
  risk.helpCommand(false);
  const show = <Result>(result: Result, figuresOf: (result: Result) => Figures[], json = false): void =>
    json ? terminal.json(result) : terminal.say(...figureLines(figuresOf(result)));

  withInputs(risk.command('hazards'), THR_INPUTS)
    .description('list the system hazards with their tolerable rates, and a scenario that shows each')
    .action(({ json, ...inputs }: Flags<ThrValues>) =>
      show(
        { format: FORMAT, hazards: ratedSystemHazards(thrOf(inputs)) },
        ({ hazards }) => catalogueFigures(hazards),
        json,
      ),
    );

  withInputs(risk.command('thr'), THR_INPUTS)
    .description('derive the tolerable hazard rates and their SIL bands')
    .action(({ json, ...inputs }: Flags<ThrValues>) => show(thrOf(inputs), thrFigures, json));

  risk
    .command('matrix')
    .description("rate each hazard's risk, and run it with each of its mitigations")
    .argument('[file|hazard...]', 'only these hazards, or your own scenarios of them (default: all)')
    .option('--severity <hazard=level>', `${SEVERITIES.join(', ')}; may be repeated`, addEstimate(SEVERITIES))
    .option('--frequency <hazard=level>', `${FREQUENCIES.join(', ')}; may be repeated`, addEstimate(FREQUENCIES))
    .option('--csv <file>', 'write the hazard log')
    .addOption(workersOption())
    .option('--json', 'print the hazard log as JSON')
    .action(async (names: string[], flags: MatrixFlags) =>
      (await import('./matrix.ts')).matrix(names, flags, terminal),
    );

  withInputs(risk.command('mtbif'), MTBIF_INPUTS)
    .description('derive the mean time between immobilising failures, and check it by simulation')
    .action(({ json, ...inputs }: Flags<MtbifValues>) => {
      const conflict = conflictIn(inputs);
      if (conflict) throw new InputError(`--events: ${conflict}`);
      show(mtbifOf(inputs), mtbifFigures, json);
    });

  risk
    .command('tree')
    .description('the minimal cut sets of a fault tree, and the exact probability of its top event')
    .argument('[file...]', 'one model in the Open-PSA format (default: the tree under the ETCS Core Hazard)')
    .option('--top <gate>', 'the gate to solve (default: the one that feeds no other)')
    .option('--probability <id=p>', "a basic event's probability, such as ODO-4=1e-6; may be repeated", addWord)
    .option('--probabilities <file>', 'a CSV file of ids and their probabilities')
    .option('--default-probability <p>', 'for each basic event that has no other')
    .option('--mission-time <hours>', 'for failure rates in the file (default: 8760)')
    .option('--list <n>', 'how many cut sets to list, the most probable or else the smallest', wholeNumber(1e6), 20)
    .option('--json', 'print the result as JSON')
    .action(async (files: string[], flags: TreeFlags) => (await import('./tree.ts')).tree(files, flags, terminal));
}
