/** The dispatcher's commands that need no planning. */
import { must } from '../../shared/assert.ts';
import type { TracksideCommand } from '../../shared/tms.ts';
import { difference } from '../../shared/track/extent.ts';
import { formatExtent, parsePosition } from '../../shared/track/notation.ts';
import { extentNamed } from '../../shared/track/railway.ts';
import { coordinatesOf } from '../../shared/track/route.ts';
import { type Millimetres, toMilliseconds } from '../../shared/units.ts';
import { orderStop, revokeStop } from './emergency-stop.ts';
import { confirmInitialisation, restart } from './initialisation.ts';
import { releaseOpen } from './open-reservations.ts';
import { movePoints } from './points.ts';
import { isLocated, note, send } from './records.ts';
import { cancelPath } from './shortening.ts';
import { assignPosition } from './start-of-mission.ts';
import type { Context, TrainRecord } from './state.ts';
import { createUnknown, extendUnknown, removeUnknown } from './tms-areas.ts';
import { setSectionAside } from './ttd-occupancy.ts';
import { switchZone } from './zones.ts';

type ForTrain = Extract<TracksideCommand, { train: unknown }>;

/** Undefined, and a refusal in the log, when the position is not on the train's way. */
function onWayOf(context: Context, train: TrainRecord, text: string): Millimetres | undefined {
  const { location, path } = train;
  const places = location ? coordinatesOf(path?.route ?? location.route, parsePosition(text)) : [];
  const at = places.find((each) => each >= (location?.rear ?? 0));
  if (at === undefined) context.log('refusal', `${text} is not on the way of ${train.id}`, { train: train.id });
  return at;
}

function commandTrain(context: Context, train: TrainRecord, command: ForTrain): void {
  switch (command.do) {
    case 'assign-position':
      assignPosition(context, train, command);
      break;
    case 'end-session':
      train.terminating = true;
      send(context, train.id, { NID_MESSAGE: 24, terminate: true });
      note(context, train, 'notable', 'REQ-SoM-6', `${train.id} is ordered to close its session`);
      break;
    case 'stop-train': {
      const at = command.position === undefined ? null : onWayOf(context, train, command.position);
      if (at !== undefined) orderStop(context, train, at, true);
      break;
    }
    case 'revoke-stop':
      if (!train.stop && !train.held) note(context, train, 'refusal', 'NID_EM', `${train.id} is not being stopped`);
      train.held = false;
      revokeStop(context, train);
      break;
    case 'cancel-path': {
      const beyond = command.beyond === undefined ? null : onWayOf(context, train, command.beyond);
      if (!train.reservation) note(context, train, 'refusal', 'REQ-Reserved-9', `Nothing is reserved for ${train.id}`);
      if (beyond !== undefined && isLocated(train)) cancelPath(context, train, beyond);
      break;
    }
  }
}

function commandTrack(context: Context, command: Exclude<TracksideCommand, ForTrain>): void {
  const { railway, state, log } = context;
  const over = 'over' in command ? extentNamed(railway, command.over) : [];
  switch (command.do) {
    case 'create-unknown':
      createUnknown(context, over, command.sweepable);
      break;
    case 'remove-unknown':
      removeUnknown(context, over, command.override);
      break;
    case 'extend-unknown':
      extendUnknown(context, over);
      break;
    case 'move-points':
      movePoints(context, command);
      break;
    case 'release-path':
      releaseOpen(context, parsePosition(command.position));
      break;
    case 'restrict-speed':
      state.restrictions.push({ over, speed: command.speed });
      log('notable', `${formatExtent(over)} is restricted to ${command.speed} km/h`);
      break;
    case 'lift-restriction':
      state.restrictions = state.restrictions
        .map((each) => ({ ...each, over: difference(each.over, over) }))
        .filter((each) => each.over.length > 0);
      log('notable', `No temporary restriction is left on ${formatExtent(over)}`);
      break;
    case 'activate':
    case 'deactivate':
      switchZone(context, must(railway.zones.get(command.zone), 'zone'), command.do === 'activate');
      break;
    case 'ignore-ttd':
      setSectionAside(context, must(railway.sections.get(command.section), 'section'));
      break;
    case 'restart-trackside':
      restart(context, toMilliseconds(command.outage));
      break;
    case 'confirm-initialisation':
      confirmInitialisation(context);
      break;
  }
}

export function obey(context: Context, command: TracksideCommand): void {
  const { state, log } = context;
  if (state.phase === 'down' && command.do !== 'restart-trackside') {
    log('refusal', `The trackside is down, and takes no ${command.do}`, { rule: 'REQ-TrackInit-1' });
  } else if (!('train' in command)) commandTrack(context, command);
  else {
    const train = state.trains.get(command.train);
    if (train) commandTrain(context, train, command);
    else log('refusal', `${command.train} has no session`, { train: command.train, rule: 'REQ-TrainLoc-1' });
  }
}
