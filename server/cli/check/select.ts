/** Which files, and which of their variants, a check is about. */
import path from 'node:path';
import { type Checked, errorIn } from '../../analysis/index.ts';
import {
  builtInFiles,
  fileNamed,
  findScenarioFiles,
  InputError,
  type Scenario,
  unknown,
  type Variant,
} from '../../scenario/index.ts';
import type { Filters } from './flags.ts';

const KINDS = ['hazard', 'variant', 'tag'] as const;
type Kind = (typeof KINDS)[number];

/** A word of the command line that names nothing goes into the reports like a file that cannot be read. */
const refused = (word: string, cause: unknown): Checked => ({
  file: word,
  scenario: null,
  runs: [],
  errors: [errorIn(word, cause)],
});

export async function filesIn(paths: readonly string[]): Promise<{ files: string[]; missing: Checked[] }> {
  if (paths.length === 0) return { files: await builtInFiles(), missing: [] };
  const files = new Map<string, string>();
  const missing: Checked[] = [];
  for (const each of paths) {
    try {
      for (const file of await findScenarioFiles([await fileNamed(each)])) files.set(path.resolve(file), file);
    } catch (cause) {
      missing.push(refused(each, cause));
    }
  }
  return { files: [...files.values()], missing };
}

function wordsOf(kind: Kind, { hazard }: Scenario, { name, tags }: Variant): readonly string[] {
  if (kind === 'hazard') return hazard ? [hazard] : [];
  return kind === 'tag' ? tags : [name];
}

/** `H-Movements` stands for all its hazards. */
const fits = (kind: Kind, wanted: string, word: string): boolean =>
  kind === 'hazard' ? `${word}-`.toLowerCase().startsWith(`${wanted}-`.toLowerCase()) : word === wanted;

export const isFiltered = (filters: Filters): boolean => KINDS.some((kind) => filters[kind]);

/** Those that fit one value of each kind of filter. */
export function variantsChosen(scenario: Scenario, filters: Filters): Variant[] {
  const passes = (kind: Kind, variant: Variant): boolean =>
    filters[kind]?.some((wanted) => wordsOf(kind, scenario, variant).some((word) => fits(kind, wanted, word))) ?? true;
  return scenario.variants.filter((variant) => KINDS.every((kind) => passes(kind, variant)));
}

/** A slip in a filter must not make for a check that passes with less in it. */
export function idleFilters(scenarios: readonly Scenario[], filters: Filters): Checked[] {
  const idle = KINDS.flatMap((kind) => {
    const words = new Set(
      scenarios.flatMap((each) => each.variants.flatMap((variant) => wordsOf(kind, each, variant))),
    );
    return (filters[kind] ?? [])
      .filter((wanted) => ![...words].some((word) => fits(kind, wanted, word)))
      .map((wanted) => {
        const cause = `--${kind} matches nothing in these scenarios: ${unknown(kind, wanted, [...words])}`;
        return refused(`--${kind} ${wanted}`, new InputError(cause));
      });
  });
  if (idle.length > 0 || scenarios.some((each) => variantsChosen(each, filters).length > 0)) return idle;
  const all = KINDS.flatMap((kind) => (filters[kind] ?? []).map((wanted) => `--${kind} ${wanted}`)).join(' ');
  return [refused(all, new InputError(`No variant matches all of ${all}.`))];
}
