import * as z from 'zod';
import { distance, flag, length, orOff, period, probability, quantity, speed, time } from './fields.ts';

const factor = z.number().min(0.1).max(2);
const reaction = z.enum(['trip', 'service-brake', 'none']).default('service-brake');

/** The defaults are those of SUBSET-026, but for T_NVCONTACT and its reaction: it must be shorter than the mute timer. */
export const nationalValuesSchema = z.strictObject({
  V_NVSHUNT: speed.default(30).describe('The speed limit in Shunting.'),
  V_NVSTFF: speed.default(40).describe('The speed limit in Staff Responsible.'),
  V_NVONSIGHT: speed.default(30).describe('The speed limit in On Sight.'),
  V_NVREL: distance.max(100).default(40).describe('The national release speed.'),
  D_NVROLL: distance.default(2).describe('How far a train may roll unasked before it is braked.'),
  D_NVSTFF: orOff(length).default(false).describe('How far a train may run in Staff Responsible after an override.'),
  D_NVOVTRP: distance.default(200).describe('How far an override lets a train run to pass its End of Authority.'),
  T_NVOVTRP: time.default(60).describe('And for how long.'),
  D_NVPOTRP: distance.default(200).describe('How far a train may move back in Post Trip.'),
  Q_NVLOCACC: quantity('length')
    .int()
    .min(0)
    .max(63)
    .default(12)
    .describe('The accuracy of a balise group that is not linked.'),
  T_NVCONTACT: orOff(period).default(20).describe('How old the last message from the trackside may be.'),
  M_NVCONTACT: reaction.describe('The reaction when it is older.'),
  M_NVKVINT: factor.default(0.7).describe('Kv, for the emergency deceleration of a lambda train.'),
  M_NVKRINT: factor.default(0.9).describe('Kr, for the same.'),
  M_NVKTINT: factor.default(1.1).describe('Kt, for its emergency brake build-up time.'),
  M_NVAVADH: probability.default(0).describe('The weight of dry rails in the adhesion of a gamma train.'),
});

export const tracksideSchema = z.strictObject({
  l3Margin: distance.default(50).describe('Between the End of Authority and a Danger Point at another area.'),
  overlap: distance.default(50).describe('Between the End of Authority and any other Danger Point.'),
  fixedVirtualBlocks: orOff(length.min(20)).default(false).describe('The longest block. Off is full moving block.'),
  releaseSpeed: z
    .union([z.enum(['on-board', 'national']), distance.max(100)])
    .default('on-board')
    .describe('Calculated on board, V_NVREL, or a fixed speed.'),
  maximumAuthority: length.min(100).default(6000).describe('How far ahead of a train track is reserved.'),
  minimumExtension: distance
    .default(20)
    .describe('A smaller extension of an authority is held back, but not the last.'),
  extensionDelay: time.default(10).describe('For how long it is held back.'),
  linking: flag(true, 'Authorities carry linking information.'),
  linkingReaction: reaction.describe('Q_LINKREACTION: what a train does when a linked group is not in its place.'),
  stopAfterLinkingError: flag(false, 'A train that reports a linking error is stopped until revoke-stop.'),
  reportCycle: period.min(1).default(5).describe('T_CYCLOC: the time between position reports.'),
  reportAtBalises: flag(false, 'M_LOC: trains also report at every balise group.'),
  muteTimer: orOff(period).default(30).describe('The silence after which communication counts as lost.'),
  radioHoleTimer: period.default(180).describe('How long a train may take to pass a radio hole.'),
  integrityWaitTimer: orOff(period).default(30).describe('How long reports may come without confirming integrity.'),
  acceptDriverIntegrity: flag(false, "A driver's confirmation of integrity moves the rear of the Train Location."),
  authoriseWithoutIntegrity: flag(true, 'A first authority needs no confirmation by a TIMS.'),
  integrityLossReaction: z
    .enum(['alert', 'trip', 'shorten', 'hold', 'margin', 'adjacent', 'none'])
    .default('alert')
    .describe('What follows lost integrity. All but "none" alert the dispatcher too.'),
  integrityLossMargin: length
    .default(200)
    .describe('How far the "margin" reaction reaches in rear, and the "adjacent" one both ways.'),
  showIntegrityLoss: flag(false, 'The cab shows a loss of integrity, and the driver stops the train.'),
  minimumUnknownLength: distance.default(8).describe('A sweepable area no longer than this is removed.'),
  lengthTolerance: distance.default(2).describe('Two train lengths that differ by no more than this match.'),
  unknownInReservation: z
    .enum(['ask', 'on-sight'])
    .default('ask')
    .describe('When reserved track turns Unknown ahead of the authority: stop short and ask, or go On Sight.'),
  pointsLocking: flag(true, 'Areas and reservations lock points against move-points. If not, only a TTD section does.'),
  unlockAfterSweeping: flag(false, 'Swept points are free, even with Unknown track left in their locking area.'),
  ttdSynchronisation: time.default(10).describe('How long a TTD section and the reports may disagree.'),
  ttdOverhang: distance.default(5).describe('How far a vehicle may reach into a clear section.'),
  ttdProtection: length.default(200).describe('How far Unknown reaches from an unexpected clearance or border entry.'),
  ttdReleasesPoints: flag(true, 'A clear section over points frees them, whatever area lies there.'),
  ttdTrimsRear: flag(true, 'Clear sections move the rear of a location up, beyond the confirmed rear end.'),
  ttdClearsVehicles: flag(true, 'Clear sections take track out of Unknown areas that have a recorded length.'),
  ttdKeepsRecordedLength: flag(true, 'But never so much that the recorded length would not fit.'),
  ttdClearanceReaction: flag(true, 'An unexpected clearance makes the track on either side Unknown.'),
  allowTtdOverride: flag(true, 'The dispatcher may set a faulty section aside.'),
  distrustEndOfMission: flag(true, 'The End of Mission report may widen a Train Location, but never narrow it.'),
  keepSessionAfterMission: flag(false, 'Trains go on reporting in Stand By after End of Mission.'),
  alertWithoutTrainData: flag(true, 'Alert when a train disconnects without having sent train data.'),
  trainDataTimer: orOff(period).default(120).describe('Alert when train data has not come after this long.'),
  announceShuntingArea: flag(true, 'Tell the driver when the train is wholly inside an active shunting area.'),
  stoppingTime: time
    .default(180)
    .describe('For how long after a restart trains may still be running on old authorities.'),
  storedInformation: orOff(time).default(600).describe('The longest outage after which stored information is used.'),
  confirmInitialisation: flag(true, 'A restart needs confirm-initialisation even with valid stored information.'),
});

export const dispatcherSchema = z.strictObject({
  reactionTime: time.max(3600).default(15).describe('From an alert or a call to the action that it needs.'),
  beforeConfirming: z
    .enum(['nothing', 'protect-stabled', 'sweep-line'])
    .default('nothing')
    .describe('Before confirm-initialisation: cover the vehicles that staff find standing, or have all track swept.'),
  removal: z
    .enum(['as-told', 'never-with-length', 'by-sweeping'])
    .default('as-told')
    .describe('What remove-unknown does to an area with a recorded length: obey, refuse, or have it swept instead.'),
  sweepsAfterLeaving: flag(
    false,
    'Unknown track is swept, whatever is recorded there, once its train has left the area.',
  ),
  checksLength: flag(false, 'A train whose length is not the planned one is held, and its driver asked to check.'),
  allowsForPropelling: flag(false, 'The authority of a propelling train ends early by the length that it pushes.'),
  onIntegrityLoss: z
    .array(z.enum(['protect-rear', 'protect-adjacent', 'stop-train']))
    .default([])
    .describe('After that alert: cover the line behind the train, or the tracks beside it, or call the driver.'),
  protectionLength: length.default(1000).describe('How far behind the train, and beside it, that cover reaches.'),
});

export const radioSchema = z.strictObject({
  delay: time.max(60).default(0.5).describe('The least time that a message takes.'),
  jitter: time.max(60).default(0.3).describe('Each message takes up to this much longer.'),
  loss: probability.default(0).describe('The share of messages that never arrive.'),
  duplication: probability.default(0).describe('The share that arrive twice.'),
  reordering: probability.default(0).describe('The share that are held up, so that later ones overtake them.'),
  holdUp: time.max(60).default(6).describe('The most by which such a message, or a duplicate, is late.'),
});

export type NationalValues = z.output<typeof nationalValuesSchema>;
export type TracksideSettings = z.output<typeof tracksideSchema>;
export type RadioSettings = z.output<typeof radioSchema>;
