/** Trains must fit where they stand, and be able to get where they are sent. */
import type { Command } from '../../../shared/scenario/command.ts';
import type { ScenarioData } from '../../../shared/scenario/scenario.ts';
import type { TrainSpec } from '../../../shared/scenario/train.ts';
import { intersection, lengthOf, overlaps } from '../../../shared/track/extent.ts';
import { destinationNamed, findWay, type Way } from '../../../shared/track/find-route.ts';
import { formatExtent, formatLength, formatPosition, parsePosition } from '../../../shared/track/notation.ts';
import { type Railway, trackOf, waysOn, withFouling } from '../../../shared/track/railway.ts';
import { coordinateOn, firstLeg, legOn } from '../../../shared/track/route.ts';
import { flankContact, placedExtents } from '../../simulation/index.ts';
import type { Path } from '../read/tree.ts';
import type { ReportAt } from './layout.ts';

const STARTS = ['front', 'enter', 'coupledTo'] as const;
/** After one of these, a train may get to track that lay behind it. */
const TURNING: readonly (Command['do'] | undefined)[] = ['change-ends', 'reverse', 'shunt', 'haul'];

export function checkStarts(trains: readonly TrainSpec[], report: ReportAt): void {
  for (const [i, train] of trains.entries()) {
    const [first, second] = STARTS.filter((key) => train[key]);
    if (second) report(['trains', i, second], `train ${train.id} has both "${first}" and "${second}". Keep one`);
    else if (!first) report(['trains', i], `train ${train.id} needs "front" or "enter"`);
    else if (first === 'coupledTo' && !leaderOf(train, trains).front) {
      report(['trains', i, first], `train ${train.id} must be coupled behind a train that has a "front"`);
    }
    const rival = train.coupledTo && trains.find(({ coupledTo }) => coupledTo === train.coupledTo);
    if (rival && rival !== train) {
      report(['trains', i, 'coupledTo'], `train ${train.id} overlaps train ${rival.id}, which is coupled there too`);
    }
    for (const [j, { departs }] of train.stops.entries()) {
      if (departs !== undefined && departs < (train.stops[j - 1]?.departs ?? train.enter?.at ?? 0)) {
        report(
          ['trains', i, 'stops', j, 'departs'],
          `train ${train.id} departs here earlier than from the place before`,
        );
      }
    }
  }
}

/** The first of the trains that start coupled together; in a circle of couplings, any of them. */
export function leaderOf(train: TrainSpec, trains: readonly TrainSpec[]): TrainSpec {
  const line = new Set([train]);
  if (train.coupledTo === undefined) return train;
  const byId = new Map<string | undefined, TrainSpec>(trains.map((each) => [each.id, each]));
  for (const each of line) line.add(byId.get(each.coupledTo) ?? each);
  return [...line].at(-1) ?? train;
}

export function checkPlaces(railway: Railway, trains: TrainSpec[], report: ReportAt): void {
  const placed = placedExtents(railway, trains);
  for (const [i, { train, length, over, missing }] of placed.entries()) {
    const path = ['trains', trains.findIndex(({ id }) => id === train), 'front'];
    if (missing > 0) report(path, `the rear of train ${train} hangs ${formatLength(missing)} off the track`);
    else if (lengthOf(over) < length) report(path, `train ${train} is longer than the ring on which it stands`);
    const near = withFouling(railway, over);
    for (const other of placed.slice(0, i).filter((each) => overlaps(near, each.over))) {
      const flank = flankContact(railway, over, other.over) ?? flankContact(railway, other.over, over);
      const common = intersection(over, other.over);
      if (common.length > 0) report(path, `train ${train} overlaps train ${other.train} on ${formatExtent(common)}`);
      else if (flank)
        report(path, `train ${train} overlaps train ${other.train} from the side, at ${formatPosition(flank)}`);
    }
  }
}

export function checkJourneys(railway: Railway, { trains, events }: ScenarioData, report: ReportAt): void {
  for (const [i, train] of trains.entries()) {
    const start = startOf(railway, leaderOf(train, trains));
    const turns =
      train.coupledTo !== undefined ||
      events.some((event) => TURNING.includes(event.do) && 'train' in event && event.train === train.id);
    const connected = turns ? tracksJoinedTo(railway, firstLeg(start.route).track) : null;
    const goOn = (from: Way, to: string, path: Path): Way => {
      const position = destinationNamed(railway, to);
      const way = connected ? (connected.has(position.track) ? from : null) : findWay(railway, from, position);
      const why = turns ? 'since no track leads there' : 'without reversing. Check "facing", its stops and the layout';
      if (!way) report(path, `train ${train.id} cannot reach ${to}${turns ? ',' : ''} ${why}`);
      return way ?? from;
    };
    const lastStop = train.stops.reduce((from, { at }, j) => goOn(from, at, ['trains', i, 'stops', j, 'at']), start);
    if (train.to) goOn(lastStop, train.to, ['trains', i, 'to']);
    // Wherever the train is by then, it got there from its start.
    for (const [j, event] of events.entries()) {
      if (event.do === 'send' && event.train === train.id) goOn(start, event.to, ['events', j, 'to']);
    }
  }
}

export function startOf(railway: Railway, { front, facing, enter }: TrainSpec): Way {
  if (enter) {
    const leg = legOn(railway, destinationNamed(railway, enter.border).track, -1);
    return { route: [leg], to: leg.end };
  }
  const { track, offset } = parsePosition(front ?? '');
  const leg = legOn(railway, track, facing === 'up' ? 1 : -1);
  return { route: [leg], to: coordinateOn(leg, offset) };
}

/** When and where a train turns or is uncoupled is only known in the run, so it is given the benefit of the doubt. */
function tracksJoinedTo(railway: Railway, first: string): Set<string> {
  const reached = new Set([first]);
  for (const track of reached) {
    for (const { to } of Object.values(trackOf(railway, track).joints).flatMap(waysOn)) reached.add(to.track);
  }
  return reached;
}
