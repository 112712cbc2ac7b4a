/** One evaluator for each kind of condition in shared/scenario/condition.ts. */
import { must } from '../../../shared/assert.ts';
import { TRACK_STATUSES } from '../../../shared/belief.ts';
import type { Finding } from '../../../shared/findings.ts';
import { type Condition, type ConditionOf, SIMPLE_KINDS, type SimpleKind } from '../../../shared/scenario/condition.ts';
import { covers, holds } from '../../../shared/track/extent.ts';
import { formatExtent, parsePosition } from '../../../shared/track/notation.ts';
import { extentNamed, type Railway } from '../../../shared/track/railway.ts';
import { toKmh } from '../../../shared/units.ts';
import type { Simulation } from '../../simulation/index.ts';
import { BELIEF_EVALUATORS } from './belief-conditions.ts';
import { LOG_EVALUATORS } from './log-conditions.ts';
import { MEASURE_EVALUATORS } from './measure-conditions.ts';
import { type Evaluators, named, type Probe } from './probe.ts';

const ofTrain = (train: string, claim: string, test: (simulation: Simulation) => boolean): Probe => ({
  text: `${train} ${claim}`,
  holds: ({ simulation }) => test(simulation),
  observe: ({ simulation }) => `${train} ${simulation.describe(train)}`,
});

const EVALUATORS: Evaluators<SimpleKind> = {
  passes({ train, passes }) {
    const position = parsePosition(passes);
    return ofTrain(train, `passes ${passes}`, (simulation) => simulation.passes(train, position));
  },
  stopped: ({ train, stopped }) =>
    ofTrain(train, stopped ? 'has stopped' : 'has not stopped', (simulation) => simulation.stopped(train) === stopped),
  arrived: ({ train, arrived }) =>
    ofTrain(
      train,
      arrived ? 'has arrived' : 'has not arrived',
      (simulation) => (simulation.arrivedAt(train) !== null) === arrived,
    ),
  mode: ({ train, mode }) => ofTrain(train, `is in ${mode}`, (simulation) => simulation.mode(train) === mode),
  status({ track, status }, railway) {
    const extent = extentNamed(railway, track);
    return {
      text: `${named(track)} is ${status}`,
      holds: ({ simulation }) => covers(simulation.statusOver(extent)[status], extent),
      observe({ simulation }) {
        const parts = simulation.statusOver(extent);
        const present = TRACK_STATUSES.filter((each) => parts[each].length > 0);
        return present.map((each) => `${formatExtent(parts[each])} is ${each}`).join(' and ');
      },
    };
  },
  position: ({ points, position }) => ({
    text: `points ${points} are ${position}`,
    holds: ({ simulation }) => simulation.lie(points) === position,
    observe: ({ simulation }) => `points ${points} are ${simulation.lie(points)}`,
  }),
  finding({ finding, train }) {
    const matches = ({ kind, trains }: Finding): boolean => kind === finding && (!train || trains.includes(train));
    return {
      text: `the monitor finds ${finding}${train ? ` for ${train}` : ''}`,
      holds: ({ findings }) => findings.some(matches),
      observe({ findings, simulation }) {
        const kinds = [...new Set(simulation.findings.map(({ kind }) => kind))];
        return findings.find(matches)?.text ?? `the monitor has found ${kinds.join(', ') || 'nothing'}`;
      },
    };
  },
  front({ train, front }, railway) {
    const extent = extentNamed(railway, front);
    return ofTrain(train, `has its front in ${named(front)}`, (simulation) => {
      const position = simulation.whereabouts(train)?.front;
      return position !== undefined && holds(extent, position);
    });
  },
  fasterThan: ({ train, fasterThan }) =>
    ofTrain(
      train,
      `is faster than ${fasterThan} km/h`,
      (simulation) => toKmh(simulation.whereabouts(train)?.speed ?? 0) > fasterThan,
    ),
  parted: ({ train, parted }) => ({
    text: `${train} has ${parted ? '' : 'not '}parted`,
    holds: ({ simulation }) => simulation.parted(train) === parted,
    observe: ({ simulation }) =>
      `${train} ${simulation.parted(train) ? 'has parted' : 'is whole'}, and ${simulation.describe(train)}`,
  }),
  ...MEASURE_EVALUATORS,
  ...LOG_EVALUATORS,
  ...BELIEF_EVALUATORS,
};

export function probeOf(condition: Condition, railway: Railway): Probe {
  if ('not' in condition) {
    const inner = probeOf(condition.not, railway);
    return { text: `not (${inner.text})`, holds: (moment) => !inner.holds(moment), observe: inner.observe };
  }
  if ('all' in condition) return combined(condition.all, 'and', railway);
  if ('any' in condition) return combined(condition.any, 'or', railway);
  const kind = SIMPLE_KINDS.find((key) => key in condition);
  return evaluate(must(kind, 'kind of condition'), condition, railway);
}

function evaluate<Kind extends SimpleKind>(kind: Kind, condition: ConditionOf<Kind>, railway: Railway): Probe {
  return EVALUATORS[kind](condition, railway);
}

function combined(conditions: readonly Condition[], word: 'and' | 'or', railway: Railway): Probe {
  const parts = conditions.map((each) => probeOf(each, railway));
  return {
    text: `(${parts.map(({ text }) => text).join(` ${word} `)})`,
    holds:
      word === 'and'
        ? (moment) => parts.every((part) => part.holds(moment))
        : (moment) => parts.some((part) => part.holds(moment)),
    observe: (moment) => [...new Set(parts.map((part) => part.observe(moment)))].join('; '),
  };
}
