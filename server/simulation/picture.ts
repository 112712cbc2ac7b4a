import { MESSAGE_NAMES } from '../../shared/etcs/messages.ts';
import type { MessagePicture, OnboardPicture, Picture, TrainBelief } from '../../shared/frame.ts';
import type { Parts } from './parts.ts';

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
  return {
    bodies: world.state.bodies.map((body) => world.pictureOf(body)),
    onboards,
    points: Object.fromEntries(
      [...railway.points.keys()].map((id) => [id, { lie: world.lie(id) ?? 'moving', locked: trackside.isLocked(id) }]),
    ),
    sections: Object.fromEntries(
      [...railway.sections.keys()].map((id) => [id, world.showsOccupied(id) ? 'occupied' : 'clear']),
    ),
    areas: Object.fromEntries(trackside.areas().map((area) => [area.id, area])),
    beliefs,
    messages: Object.fromEntries(messages),
    discrepancies: monitor.state.discrepancies,
    accidents: monitor.state.findings.filter(({ kind }) => kind === 'collision' || kind === 'derailment'),
  };
}
