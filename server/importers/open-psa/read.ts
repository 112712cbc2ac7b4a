/** A fault tree from files in the Open-PSA Model Exchange Format. What would change the result is read or refused. */
import type { FaultTree, TreeNode } from '../../../shared/safety/fault-tree/tree.ts';
import type { Reserve } from '../limits.ts';
import { ImportError } from '../survey.ts';
import { child, parseXml } from '../xml.ts';
import { Definitions, inOrderOfUse, ModelError, refuse } from './definitions.ts';
import { Expressions } from './expressions.ts';
import { type Term, termsOf } from './formulas.ts';

/** A year, in hours. */
const MISSION_TIME = 8760;

interface ModelFile {
  readonly file: string;
  readonly text: string;
}

interface TreeOptions {
  /** Needed if several gates feed no other. */
  readonly top?: string | undefined;
  readonly missionTime?: number | undefined;
  /** By id, in place of the files' own. */
  readonly probabilities?: ReadonlyMap<string, number>;
  /** For an event that is left with none. */
  readonly defaultProbability?: number | null;
  readonly reserve?: Reserve;
}

export interface ReadTree {
  readonly tree: FaultTree;
  /** The ids of all that the files define, under the top gate or not. */
  readonly basicEvents: readonly string[];
  /** Null if no probability depends on it. */
  readonly missionTime: number | null;
  readonly warnings: readonly string[];
}

const attributeOf = ({ element }: Term, name: string): string =>
  child(element, 'attributes')?.children.find(({ attributes }) => attributes.name === name)?.attributes.value ?? '';
const idOf = (term: Term): string => attributeOf(term, 'source-id') || term.name;

function topAmong(terms: readonly Term[], wanted: string | undefined, files: string): Term {
  const used = new Set(terms.flatMap(({ inputs }) => inputs));
  const gates = terms.filter(({ kind, name }) => kind === 'gate' && name);
  const tops = gates.filter((gate) => (wanted === undefined ? !used.has(gate) : idOf(gate) === wanted));
  const [top, other] = tops;
  if (top && !other) return top;
  if (!top) throw new ModelError(`${files}: no gate ${wanted === undefined ? '' : `"${wanted}" `}is defined`);
  const names = `${tops.slice(0, 20).map(idOf).join(', ')}${tops.length > 20 ? ', …' : ''}`;
  throw new ModelError(`${files}: ${tops.length} gates feed no other. Choose one with --top: ${names}`);
}

function refuseSharedIds(terms: readonly Term[]): void {
  const ids = new Set<string>();
  for (const term of terms) {
    if (ids.has(idOf(term))) refuse(term.file, term.element, `another event has the id "${idOf(term)}" too`);
    ids.add(idOf(term));
  }
}

/** Throws a `ModelError`. */
export function readFaultTree(files: readonly ModelFile[], options: TreeOptions = {}): ReadTree {
  const { missionTime = MISSION_TIME, probabilities, defaultProbability = null, reserve = () => {} } = options;
  const definitions = new Definitions();
  for (const { file, text } of files) {
    try {
      definitions.add(file, parseXml(text, reserve, ['label']));
    } catch (error) {
      throw error instanceof ImportError ? new ModelError(error.in(file)) : error;
    }
  }
  const defined = termsOf(definitions);
  refuseSharedIds(defined);
  const inputsOf = ({ inputs }: Term): Term[] => inputs;
  const top = topAmong(inOrderOfUse(defined, inputsOf), options.top, files.map(({ file }) => file).join(', '));
  const terms = inOrderOfUse([top], inputsOf);
  const places = new Map(terms.map((term, place) => [term, place]));
  const expressions = new Expressions(definitions, missionTime);

  function nodeOf(term: Term): TreeNode {
    const { kind, min, value } = term;
    const id = idOf(term);
    const label = child(term.element, 'label')?.text?.trim().replace(/\s+/g, ' ') ?? '';
    if (kind === 'house-event') return { kind, id, label, value };
    if (kind === 'basic-event') {
      const probability = probabilities?.get(id) ?? expressions.probabilityOf(term) ?? defaultProbability;
      return { kind, id, label, probability };
    }
    const inferred = (['type', 'inputs'] as const).filter((what) => attributeOf(term, 'inferred').includes(what));
    const inputs = term.inputs.map((input) => places.get(input) ?? 0);
    return { kind: 'gate', id, label, min, inputs, inferred, note: attributeOf(term, 'note') };
  }

  return {
    tree: terms.map(nodeOf),
    basicEvents: defined.filter(({ kind }) => kind === 'basic-event').map(idOf),
    missionTime: expressions.usedMissionTime ? missionTime : null,
    warnings: definitions.warnings,
  };
}
