/** `l3sim risk tree`. */
import { TooComplex } from '../../../shared/safety/fault-tree/diagrams.ts';
import { type Solution, solve } from '../../../shared/safety/fault-tree/solve.ts';
import { basicEventsOf, type FaultTree, inferredIn, topOf } from '../../../shared/safety/fault-tree/tree.ts';
import { FORMAT } from '../../../shared/scenario/scenario.ts';
import { InputError } from '../../scenario/index.ts';
import { counted } from '../check/words.ts';
import { paint, type Terminal } from '../terminal.ts';
import { ETCS_FAULT_TREE, loadFaultTree, type TreeInput } from './tree-input.ts';

export interface TreeFlags extends TreeInput {
  readonly list: number;
  readonly json?: boolean;
}

const MOST_NAMED = 5;

function solved(tree: FaultTree, list: number, files: string): Solution {
  try {
    return solve(tree, list);
  } catch (error) {
    if (!(error instanceof TooComplex)) throw error;
    throw new InputError(`${files}: the tree is too complex: ${error.message}. Solve a part of it with --top.`);
  }
}

function probabilityLine({ probability, withoutProbability: lacking }: Solution, missionTime: number | null): string {
  if (probability !== null) {
    const when = missionTime === null ? '' : `, at a mission time of ${missionTime} h`;
    const figure = probability > 0 && probability < 1e-3 ? probability.toExponential(5) : +probability.toPrecision(6);
    return `Probability: ${figure}, exact for independent events${when}`;
  }
  const names = `${lacking.slice(0, MOST_NAMED).join(', ')}${lacking.length > MOST_NAMED ? ', …' : ''}`;
  return `Probability: unknown, as there is none for ${counted(lacking.length, 'basic event')} (${names}).
Give them with --probability, --probabilities or --default-probability.`;
}

function countLine({ count, byOrder }: Solution): string {
  const parts = byOrder.map((each) => `${each.count} of order ${each.order}`);
  const rest = Number(count) - byOrder.reduce((sum, each) => sum + each.count, 0);
  if (rest > Number(count) * Number.EPSILON * byOrder.length) parts.push('others larger');
  return `Minimal cut sets: ${count}${count === 0n ? ', so the top event cannot occur' : ` (${parts.join(', ')})`}`;
}

function listLines(tree: FaultTree, { count, cutSets, probability }: Solution): string[] {
  if (cutSets.length === 0) return [];
  const labels = new Map(basicEventsOf(tree).map(({ id, label }) => [id, label]));
  const first = probability === null ? 'smallest' : 'most probable';
  const heading = cutSets.length < count ? `The ${cutSets.length} ${first} (--list for more):` : `The ${first} first:`;
  const lines = cutSets.map(({ events, probability }) => {
    const words = events.length <= 2 ? events.flatMap((id) => labels.get(id) || []).join(' + ') : '';
    const set = events.join(' + ') || 'no event at all: the top event is certain';
    return `  ${probability === null ? '' : `${probability.toExponential(3).padEnd(10)} `}${set.padEnd(18)}  ${words}`;
  });
  return ['', heading, ...lines.map((line) => line.trimEnd())];
}

export function tree(named: readonly string[], flags: TreeFlags, terminal: Terminal): void {
  const files = named.length > 0 ? named : [ETCS_FAULT_TREE];
  const { tree, missionTime, warnings } = loadFaultTree(files, flags);
  const solution = solved(tree, flags.list, files.join(', '));
  const { count, byOrder, cutSets, probability, withoutProbability } = solution;
  const top = topOf(tree);
  const gates = tree.filter((node) => node.kind === 'gate').filter(({ id }) => id);
  const basicEvents = basicEventsOf(tree).length;
  const { type, inputs } = inferredIn(tree);
  if (flags.json) {
    terminal.json({
      format: FORMAT,
      top: top.id,
      gates: gates.length,
      basicEvents,
      minimalCutSets: Number(count),
      byOrder,
      probability,
      missionTime,
      withoutProbability,
      cutSets,
      inferred: { type, inputs },
      warnings,
    });
    return;
  }
  for (const warning of warnings) terminal.warn(warning);
  terminal.say(
    [paint('bold', top.id), top.label && `: ${top.label}`],
    `${counted(gates.length, 'gate')} and ${counted(basicEvents, 'basic event')}`,
  );
  if (named.length === 0) terminal.say('Model-transcribed from a poor scan of SUBSET-088-2 Part 1.');
  if (type.length + inputs.length > 0) {
    terminal.say(`Inferred: the type of ${counted(type.length, 'gate')}, and the inputs of ${inputs.length}.`);
  }
  terminal.say('', countLine(solution), probabilityLine(solution, missionTime), listLines(tree, solution).join('\n'));
}
