import { MESSAGE_NAMES } from '../../shared/etcs/messages.ts';
import type { MessagePicture, OnboardPicture, Picture, TrainBelief } from '../../shared/frame.ts';
import type { Brakes } from '../../shared/scenario/train.ts';
import type { Parts } from './parts.ts';

const isFreight = (brakes: Brakes | undefined): boolean =>
  brakes !== undefined && 'position' in brakes && brakes.position !== 'passenger-p';

export function pictureOf({ railway, world, trains, radio, trackside, monitor }: Parts): Picture {
  const onboards: Record<string, OnboardPicture> = {};
  const beliefs: Record<string, TrainBelief> = {};
  for (const [id, { onboard, present }] of trains) {
    const { mode, session, intervention } = onboard.display();
    const lrbg = onboard.claim()?.lrbg ?? null;
    if (present) onboards[id] = { mode, session, radioCut: radio.state.cut[id] === true, lrbg, intervention };
    const belief = trackside.beliefOf(id);
    if (belief) beliefs[id] = belief;
  }
  const messages = radio.state.inFlight.map(
    ({ serial, from, message, sentAt, arrivesAt }): [string, MessagePicture] => {
      const { NID_ENGINE: train, NID_MESSAGE } = message;
      return [`${serial}`, { train, from, NID_MESSAGE, name: MESSAGE_NAMES[NID_MESSAGE], sentAt, arrivesAt }];
    },
  );
  const zones = [...railway.zones.values()];
  return {
    bodies: world.state.bodies.map((body) => world.pictureOf(body)),
    freight: world.state.bodies.filter(({ type }) => isFreight(trains.get(type)?.spec.brakes)).map(({ id }) => id),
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
