import { BASE_EVENT_IDS } from '../../shared/base-events.ts';
import { MESSAGE_NAMES } from '../../shared/etcs/messages.ts';
import {
  type Gauges,
  type MessagePicture,
  NO_TARGET,
  type OnboardPicture,
  type Picture,
  type TrainBelief,
} from '../../shared/frame.ts';
import type { Brakes } from '../../shared/scenario/train.ts';
import { toKmh } from '../../shared/units.ts';
import type { Parts, Train } from './parts.ts';

const isFreight = (brakes: Brakes): boolean => 'position' in brakes && brakes.position !== 'passenger-p';

function onboardPicture({ onboard, faults }: Train, radioCut: boolean): OnboardPicture {
  const { mode, session, intervention, acknowledge, trainLength } = onboard.display();
  const { position, coldMovement } = onboard.state;
  return {
    mode,
    session,
    radioCut,
    lrbg: onboard.claim()?.lrbg ?? null,
    intervention,
    acknowledge,
    L_TRAIN: trainLength,
    position: position.status,
    coldMovement,
    curves: onboard.curves(),
    ...(Object.keys(faults).length > 0 && { faults: BASE_EVENT_IDS.filter((id) => faults[id]) }),
  };
}

export function gaugesOf({ trains }: Parts): Gauges {
  // An object, so that the order is that of the picture even where ids look like numbers.
  const present = Object.fromEntries([...trains].filter(([, train]) => train.present));
  return Object.values(present).flatMap(({ onboard }) => {
    const { speed, permitted, ceiling, toEndOfAuthority } = onboard.display();
    const tenths = [speed, permitted, ceiling].map((each) => Math.round(toKmh(each) * 10));
    return [...tenths, toEndOfAuthority === null ? NO_TARGET : Math.round(toEndOfAuthority)];
  });
}

export function pictureOf({ railway, world, trains, radio, trackside, monitor }: Parts): Picture {
  const onboards: Record<string, OnboardPicture> = {};
  const beliefs: Record<string, TrainBelief> = {};
  for (const [id, train] of trains) {
    if (train.present) onboards[id] = onboardPicture(train, radio.state.cut.has(id));
    const belief = trackside.beliefOf(id);
    if (belief) beliefs[id] = belief;
  }
  const messages = radio.inFlight.map(({ serial, from, message, sentAt, arrivesAt }): [string, MessagePicture] => {
    const { NID_ENGINE: train, NID_MESSAGE } = message;
    return [`${serial}`, { train, from, NID_MESSAGE, name: MESSAGE_NAMES[NID_MESSAGE], sentAt, arrivesAt }];
  });
  const zones = [...railway.zones.values()];
  return {
    bodies: world.state.bodies.map((body) => world.pictureOf(body)),
    freight: world.state.bodies.filter(({ type }) => isFreight(type.brakes)).map(({ id }) => id),
    onboards,
    points: Object.fromEntries(
      [...railway.points.keys()].map((id) => [id, { lie: world.lie(id) ?? 'moving', locked: trackside.isLocked(id) }]),
    ),
    signals: { ...world.state.signals },
    sections: Object.fromEntries(
      [...railway.sections.keys()].map((id) => [id, world.showsOccupied(id) ? 'occupied' : 'clear']),
    ),
    failedSections: [...railway.sections.keys()].filter((id) => world.state.sections[id]?.stuck !== null),
    areas: Object.fromEntries(trackside.areas().map((area) => [area.id, area])),
    beliefs,
    openReservations: trackside.reservations().flatMap(({ train, over }) => (train === null ? [over] : [])),
    activeZones: zones
      .filter(({ id, temporary }) => !temporary || trackside.state.activeZones.includes(id))
      .map(({ id }) => id),
    uncoveredZones: zones
      .filter(({ id, kind, temporary }) => kind === 'radio-hole' && (!temporary || radio.state.uncovered[id]))
      .map(({ id }) => id),
    restrictions: trackside.state.restrictions.map(({ over, speed }) => ({ over, speed })),
    trackside: trackside.state.phase,
    messages: Object.fromEntries(messages),
    discrepancies: monitor.state.discrepancies,
    accidents: monitor.state.findings.filter(({ kind }) => kind === 'collision' || kind === 'derailment'),
  };
}
