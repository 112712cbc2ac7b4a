/** Conditions on true speeds, distances and times. */
import type { SimpleKind } from '../../../shared/scenario/condition.ts';
import { toKmh, toMetres, toSeconds } from '../../../shared/units.ts';
import type { Passing } from './history.ts';
import { boundsText, type Evaluators, type Moment, measured, within } from './probe.ts';

export const MEASURE_EVALUATORS = {
  speed({ train, speed }) {
    const kmh = ({ simulation }: Moment): number => Number(toKmh(simulation.whereabouts(train)?.speed ?? 0).toFixed(6));
    return {
      text: `the speed of ${train} is ${boundsText(speed, 'km/h')}`,
      holds: (moment) => within(kmh(moment), speed),
      observe: (moment) =>
        `the speed of ${train} is ${measured(kmh(moment), speed, 'km/h')} (it ${moment.simulation.describe(train)})`,
    };
  },

  gap: ({ train, gap, to }) => ({
    text: `the gap ${to ? `between ${train} and ${to}` : `ahead of ${train}`} is ${boundsText(gap, 'm')}`,
    holds: ({ simulation }) => within(toMetres(simulation.separation(train, to)?.distance ?? Infinity), gap),
    observe({ simulation }) {
      const found = simulation.separation(train, to);
      const where = `(${train} ${simulation.describe(train)})`;
      if (!found) return `the track leads from ${train} to ${to ? `no part of ${to}` : 'no vehicle ahead'} ${where}`;
      return `${train} is ${measured(toMetres(found.distance), gap, 'm')} from ${to ?? found.from} ${where}`;
    },
  }),

  headway({ headway, at, train }) {
    const between = (before: Passing, after: Passing): number => toSeconds(after.time - before.time);
    return {
      text: `${train ?? 'a train'} passes ${at} ${boundsText(headway, 's')} after the train before`,
      holds({ history, simulation }) {
        const passings = history.passingsAt(at);
        const [before, now] = [passings.at(-2), passings.at(-1)];
        if (!before || now?.time !== simulation.time || (train && now.train !== train)) return false;
        return within(between(before, now), headway);
      },
      observe({ history }) {
        const passings = history.passingsAt(at);
        const told = passings.map((each, i) => {
          const before = passings[i - 1];
          return `${each.train} at ${toSeconds(each.time)} s${before ? ` (${between(before, each)} s after ${before.train})` : ''}`;
        });
        return told.length === 0
          ? `no train has passed ${at}`
          : `${at} was last passed by ${told.slice(-4).join(', ')}`;
      },
    };
  },
} satisfies Partial<Evaluators<SimpleKind>>;
