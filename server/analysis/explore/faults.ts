/** The faults that a campaign draws from. Each is plain scenario: events, and values that are set. */

import { lengthOf } from '../../../shared/track/extent.ts';
import { pointsOn } from '../../../shared/track/features.ts';
import type { Railway } from '../../../shared/track/railway.ts';
import { type Millimetres, type TrainId, toMetres, toMillimetres } from '../../../shared/units.ts';
import type { Course } from './course.ts';
import { Dice } from './dice.ts';
import type { Mover, Written } from './ground.ts';
import { placeOn } from './traffic.ts';

const FAULT_LEVELS = ['none', 'safe', 'all'] as const;
export type FaultLevel = (typeof FAULT_LEVELS)[number];

interface Effect {
  readonly events?: readonly Written[];
  readonly set?: Written;
  /** The train that it befalls, without which it means nothing. */
  readonly train?: TrainId;
  /** That train is not expected to arrive. */
  readonly disables?: true;
  /** In seconds: by when it has healed, if it is tied to the clock. */
  readonly until?: number;
}

export type Fault = Effect & { readonly kind: string };

interface Scene {
  readonly dice: Dice;
  readonly railway: Railway;
  readonly train: TrainId;
  readonly length: number;
  readonly course: Course;
  readonly at: number;
  /** The train passes a place on its way. */
  readonly when: Written | null;
}

/** Null where the layout or the train has no place for it. */
type Kind = (scene: Scene) => Effect | null;

/** Assumed: how many faults of a kind a run has on average. Each run draws one of these for each kind. */
const RATES = { safe: [0, 0, 0.3, 1], wrongSide: [0, 0, 0, 1] } as const;
/** In seconds. The longest outlasts a session. */
const SPELLS = [8, 25, 25, 60, 60, 120, 330];
/** Assumed, in m/s: to tell how long the traffic lasts. */
const MEAN_SPEED = 20;
const JUST_BEFORE: Millimetres = 150_000;

/** A train that leaves before its fault has healed cannot clear its own area any more. */
const CURE_AFTER_LEAVING = { 'dispatcher.sweepsAfterLeaving': true };

function spell({ dice, at }: Scene, begins: Written, ends: Written): Effect {
  const until = at + dice.pick(SPELLS);
  return {
    events: [
      { at, ...begins },
      { at: until, ...ends },
    ],
    until,
  };
}

function parting({ dice, train, length, when }: Scene, more: Written, say: string): Effect | null {
  const behind = dice.between(Math.ceil(length / 4), Math.floor(length * 0.75));
  return when && { train, disables: true, events: [{ when, do: 'part-train', train, behind, ...more, say }] };
}

function stuckSection(scene: Scene, shows: string): Effect | null {
  const sections = [...scene.railway.sections.keys()];
  if (sections.length === 0) return null;
  const section = scene.dice.pick(sections);
  const say = `Section ${section} sticks at ${shows}.`;
  return spell(
    scene,
    { do: 'fail-ttd', section, shows, say },
    { do: 'repair-ttd', section, say: `${section} works again.` },
  );
}

/** Against a train that is about to pass them, or is on them. */
function pointsCommand({ dice, railway, train, length, course }: Scene, override: boolean, say: string): Effect | null {
  const ahead = pointsOn(railway, course.route).filter(({ at }) => course.from < at && at < course.to);
  if (ahead.length === 0) return null;
  const { points, lie, at } = dice.pick(ahead);
  const passes = placeOn(dice, {
    ...course,
    from: Math.max(at - JUST_BEFORE, course.from),
    to: at + toMillimetres(length),
  });
  const command = { do: 'move-points', points: points.id, to: lie === 'normal' ? 'reverse' : 'normal' };
  const event = { when: { train, passes }, ...command, ...(override && { override }), say: `${say} ${points.id}.` };
  return passes === null ? null : { events: [event] };
}

const SAFE: Readonly<Record<string, Kind>> = {
  'lost radio': (scene) => {
    const { train } = scene;
    const fails = { do: 'cut-radio', train, say: `The radio of ${train} fails.` };
    return {
      train,
      set: CURE_AFTER_LEAVING,
      ...spell(scene, fails, { do: 'restore-radio', train, say: 'Its radio works again.' }),
    };
  },
  'poor radio': ({ dice }) => {
    const share = dice.pick([0.02, 0.05, 0.1]);
    return { set: { 'radio.loss': share, 'radio.duplication': share, 'radio.reordering': share } };
  },
  'failed TIMS': (scene) => {
    const { train, dice } = scene;
    const fails = { do: 'fail-tims', train, shows: dice.pick(['lost', 'nothing']), say: `The TIMS of ${train} fails.` };
    return {
      train,
      set: CURE_AFTER_LEAVING,
      ...spell(scene, fails, { do: 'repair-tims', train, say: 'Its TIMS works again.' }),
    };
  },
  'detected parting': (scene) =>
    scene.dice.chance(0.3) ? parting(scene, {}, `${scene.train} parts, and both parts brake.`) : null,
  'section stuck occupied': (scene) => stuckSection(scene, 'occupied'),
  'trackside restart': ({ dice, at }) => {
    const outage = dice.pick([0, 5, 30]);
    const until = at + outage + dice.pick([8, 25, 60]);
    const restart = { at, do: 'restart-trackside', outage, say: 'The trackside restarts.' };
    return {
      events: [restart, { at: until, do: 'confirm-initialisation', say: 'Initialisation is confirmed.' }],
      until,
    };
  },
  'untimely points command': (scene) => pointsCommand(scene, false, 'The dispatcher tries to move points'),
};

const WRONG_SIDE: Readonly<Record<string, Kind>> = {
  'section stuck clear': (scene) => stuckSection(scene, 'clear'),
  'driver confirms a parted train': (scene) => {
    const { train } = scene;
    const parts = parting(scene, { brakes: 'rear' }, `${train}, which has no TIMS, parts unnoticed.`);
    const when = { train, stopped: true };
    const confirms = { when, after: 1, do: 'confirm-integrity', train, say: 'Its driver confirms that it is whole.' };
    const set = { [`trains.${train}.tims`]: false, 'trackside.acceptDriverIntegrity': true };
    return parts && { ...parts, events: [...(parts.events ?? []), confirms], set };
  },
  'lost part without brakes': (scene) =>
    parting(scene, { brakes: 'front' }, `${scene.train} parts, and the brakes of its rear fail.`),
  'wrong train length': ({ dice, train, length }) => ({
    train,
    set: {
      [`trains.${train}.lengthSource`]: 'external',
      [`trains.${train}.offeredLength`]: Math.round(length * dice.pick([0.3, 0.5, 0.7])),
    },
  }),
  'odometer out of tolerance': ({ dice, train }) => ({
    train,
    set: { [`trains.${train}.odometryError`]: dice.pick([-20, -10, 10]) },
  }),
  'weak brakes': ({ dice, train, when }) =>
    when && {
      train,
      events: [{ when, do: 'fail-brakes', train, share: dice.pick([0.2, 0.5]), say: `The brakes of ${train} weaken.` }],
    },
  'isolated on-board': ({ train, when }) =>
    when && {
      train,
      disables: true,
      events: [{ when, do: 'isolate', train, say: `The driver of ${train} isolates ETCS.` }],
    },
  'points lock overridden': (scene) => pointsCommand(scene, true, 'The dispatcher overrides the lock of points'),
  'occupied track declared clear': ({ railway, train, when }) => {
    const over = railway.area.map(({ track }) => track);
    const ends = { when, do: 'end-mission', train, say: `${train} ends its mission.` };
    const say = 'The dispatcher removes all Unknown track.';
    const removes = { when, after: 90, do: 'remove-unknown', over, override: true, say };
    return when && { train, disables: true, events: [ends, removes] };
  },
};

export function drawFaults(seed: number, level: FaultLevel, railway: Railway, trains: readonly Mover[]): Fault[] {
  if (level === 'none' || trains.length === 0) return [];
  const longest = Math.max(...trains.map(({ course }) => toMetres(lengthOf(course.over))));
  const busy = Math.round(120 + longest / MEAN_SPEED);
  const kinds = [
    ...Object.entries(SAFE).map(([kind, make]) => ({ kind, make, rates: RATES.safe })),
    ...Object.entries(level === 'all' ? WRONG_SIDE : {}).map(([kind, make]) => ({
      kind,
      make,
      rates: RATES.wrongSide,
    })),
  ];
  return kinds.flatMap(({ kind, make, rates }) => {
    // A stream for each kind, so that a new kind leaves the others as they were.
    const dice = new Dice(seed, kind);
    return Array.from({ length: dice.poisson(dice.pick<number>(rates)) }, () => {
      const { id: train, written, course } = dice.pick(trains);
      const passes = placeOn(dice, course);
      const when = passes === null ? null : { train, passes };
      const effect = make({
        dice,
        railway,
        train,
        course,
        length: Number(written.length),
        at: dice.between(10, busy),
        when,
      });
      return effect ? [{ kind, ...effect }] : [];
    }).flat();
  });
}
