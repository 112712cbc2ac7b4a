import { must } from '../../../shared/assert.ts';
import {
  hazardLogCsv,
  type LoggedHazard,
  logged,
  RESIDUAL_RISK,
  runFigures,
} from '../../../shared/safety/hazard-log.ts';
import { type Estimates, matrixFigures, ratingsOf } from '../../../shared/safety/matrix.ts';
import { FORMAT } from '../../../shared/scenario/scenario.ts';
import { CORES, Workers } from '../../analysis/index.ts';
import { BUILT_IN_SCENARIOS, EXTENSION, fileNamed, InputError, loadScenario } from '../../scenario/index.ts';
import { refuseOverwriting, refuseUnwritable, writeWhole } from '../files.ts';
import type { Terminal } from '../terminal.ts';
import { figureLines } from './figures.ts';

export interface MatrixFlags extends Estimates {
  readonly csv?: string;
  readonly json?: boolean;
  readonly workers?: number;
}

/** The file to run for each hazard: all the built-in ones, or only those named. */
async function filesOf(names: readonly string[]): Promise<Map<string, string>> {
  if (names.length === 0) return new Map(ratingsOf().map(({ id }) => [id, `${BUILT_IN_SCENARIOS}/hazards/${id}.yaml`]));
  const files = new Map<string, string>();
  for (const name of names) {
    const file = await fileNamed(name);
    const { hazard } = await loadScenario(file);
    if (!hazard) throw new InputError(`${file}: it names no hazard. Add one, such as "hazard: H-Movements-001"`);
    if (files.has(hazard)) throw new InputError(`${file}: ${hazard} already has a scenario, ${files.get(hazard)}`);
    files.set(hazard, file);
  }
  return files;
}

export async function matrix(names: readonly string[], flags: MatrixFlags, terminal: Terminal): Promise<void> {
  const files = await filesOf(names);
  const ratings = ratingsOf(flags).filter(({ id }) => files.has(id));
  const inputs = ratings.map(({ id }) => ({ file: must(files.get(id), 'scenario') }));
  for (const { file } of inputs) refuseOverwriting({ 'a scenario': file, 'the hazard log': flags.csv });
  // In `--csv *.yaml`, the first scenario would be taken for the log.
  if (EXTENSION.test(flags.csv ?? '')) {
    throw new InputError(`${flags.csv}: this is the name of a scenario. Give the hazard log one that ends in .csv`);
  }
  refuseUnwritable(flags.csv);
  const workers = new Workers(Math.min(flags.workers ?? CORES, inputs.length));
  const hazards: LoggedHazard[] = [];
  try {
    for await (const table of workers.each('outcomes', inputs)) {
      hazards.push(logged(must(ratings[hazards.length], 'rating'), table));
      terminal.progress(hazards.length, inputs.length, 'hazards');
    }
  } finally {
    await workers.close();
  }
  if (flags.csv !== undefined) writeWhole(flags.csv, hazardLogCsv(hazards));
  if (flags.json) terminal.json({ format: FORMAT, hazards });
  else terminal.say(...figureLines([matrixFigures(ratings), ...hazards.map(runFigures)]), '', RESIDUAL_RISK);
}
