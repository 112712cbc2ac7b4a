/** Which requirement acts in which scenario, and which scenario checks its effect. */
import path from 'node:path';
import {
  NOT_MODELLED,
  REQUIREMENTS,
  type RequirementId,
  SETTING_OF,
  TEST_OF,
} from '../../shared/requirements/index.ts';
import type { RunResult } from '../../shared/scenario/result.ts';
import { findScenarioFiles, loadScenario, runScenario } from '../scenario/index.ts';

/** One scenario, run in all its variants. */
interface Evidence {
  /** Its path within the folder, with forward slashes. */
  readonly name: string;
  readonly related: readonly string[];
  readonly runs: readonly RunResult[];
}

/** One row of `l3sim requirements --json`. Names here are public. */
export interface Coverage {
  readonly id: RequirementId;
  readonly modelled: boolean;
  /** Those in which it acts, the proofs first. */
  readonly scenarios: readonly string[];
  readonly proofs: readonly string[];
  /** For a requirement that only stores or reports. */
  readonly test: string | null;
  readonly setting: string | null;
  readonly text: string;
}

const PROOFS_FOLDER = 'rules/';

export async function evidenceFrom(folder: string, onRun?: (name: string) => void): Promise<Evidence[]> {
  const evidence: Evidence[] = [];
  for (const file of await findScenarioFiles([folder])) {
    const scenario = await loadScenario(file);
    const name = path.relative(folder, file).replaceAll(path.sep, '/');
    const runs = scenario.variants.map((variant) => runScenario(scenario, { variant: variant.name }));
    evidence.push({ name, related: scenario.related, runs });
    onRun?.(name);
  }
  return evidence;
}

/** REQ-MA-1 does not begin a title about REQ-MA-10. */
const isAbout = (id: RequirementId, title: string | null): boolean => title?.match(/^REQ-\w+-\d+/)?.[0] === id;

/** A mention in the log proves nothing: the run in which the rule acts must also expect something in its name. */
function proves({ name, related, runs }: Evidence, id: RequirementId): boolean {
  const checks = ({ rules, expectations }: RunResult): boolean =>
    rules.includes(id) && expectations.some(({ title }) => isAbout(id, title));
  return (
    name.startsWith(PROOFS_FOLDER) && related.includes(id) && runs.every(({ passed }) => passed) && runs.some(checks)
  );
}

export function coverageOf(evidence: readonly Evidence[]): Coverage[] {
  return (Object.keys(REQUIREMENTS) as RequirementId[]).map((id) => {
    const acting = evidence.filter(({ runs }) => runs.some(({ rules }) => rules.includes(id)));
    const proofs = acting.filter((each) => proves(each, id)).map(({ name }) => name);
    return {
      id,
      modelled: !NOT_MODELLED.includes(id),
      scenarios: [...new Set([...proofs, ...acting.map(({ name }) => name)])],
      proofs,
      test: TEST_OF[id] ?? null,
      setting: SETTING_OF[id] ?? null,
      text: REQUIREMENTS[id],
    };
  });
}

export const isShown = ({ proofs, test }: Coverage): boolean => proofs.length > 0 || test !== null;
