import * as z from 'zod';
import {
  borderId,
  destination,
  distance,
  facing,
  flag,
  id,
  length,
  period,
  position,
  probability,
  quantity,
  speed,
  speedOrRest,
  time,
  trainId,
} from './fields.ts';

const deceleration = quantity('acceleration').min(0.1).max(3);
const factor = z.number().min(0.1).max(1.6);

const trainInterface = {
  rotatingMass: quantity('percentage')
    .min(0)
    .max(50)
    .optional()
    .describe('In per cent; unknown to the on-board if left out.'),
  tractionCutOff: time.max(30).default(1),
  serviceBrakeInterface: z.boolean().default(true),
  cutOffInterface: z.boolean().default(true),
};

const lambdaBrakes = z.strictObject({
  percentage: quantity('percentage').min(30).max(250).default(150),
  position: z.enum(['passenger-p', 'freight-p', 'freight-g']).default('passenger-p'),
  ...trainInterface,
});

const gammaBrakes = z.strictObject({
  emergency: deceleration,
  service: deceleration,
  emergencyBuildUp: period.max(60).default(2.5),
  serviceBuildUp: period.max(60).default(2.5),
  kDry: factor.default(1),
  kWet: factor.default(1),
  ...trainInterface,
});

const driver = z.strictObject({
  startsMission: z.boolean().default(true).describe('If false, the train stands in SB until start-mission.'),
  reactionTime: period.max(30).default(1.5),
  dataEntryTime: time.default(2).describe('From opening the desk to validated train data.'),
  repeatsAcknowledgement: z
    .boolean()
    .default(true)
    .describe('If false, the driver does not release the brake again once ETCS has stopped a roll.'),
  powersOffAfterMission: z.boolean().default(false),
  validatesLength: flag(false, 'The driver checks a length from an external system against the train.'),
  updatesLengthAtStart: flag(true, 'If false, the driver accepts the length on the screen at Start of Mission.'),
  updatesLengthAfterJoining: flag(true, 'If false, the driver validates the old length after a join.'),
  updatesLengthAfterSplitting: flag(true, 'If false, the driver validates the old length after a split.'),
  inspectsBeforeConfirming: flag(false, 'On confirm-integrity, the driver first walks to the rear and back.'),
  checksTimsCoverage: flag(false, 'The driver isolates a TIMS that does not cover the whole train.'),
  stopsAtShuntingLimit: flag(true, 'The driver stops at the end of a shunting area, wherever the move was to go.'),
  mistakesEtcsAspect: flag(false, 'The driver takes an aspect that is meant for ETCS trains as a proceed aspect.'),
  leavesRadioHoles: flag(true, 'Stranded in a radio hole, the driver gets protection and draws out of it in SR.'),
  unreportedMoves: z
    .enum(['unannounced', 'announced', 'protected'])
    .default('unannounced')
    .describe('Before a move in NP, SB, IS or UN: say nothing, tell the dispatcher, or also wait for protection.'),
});

const stop = z.strictObject({
  at: position,
  dwell: time.default(30),
  departs: time.optional().describe('Its time in the timetable, from the start of the run. It does not leave earlier.'),
});

export const trainSchema = z.strictObject({
  id,
  length: length.min(10).max(4095),
  front: position.optional().describe('Where a placed train stands. Or give "enter" or "coupledTo".'),
  facing,
  coupledTo: trainId.optional().describe('Sleeps at the rear of that placed train, facing the same way.'),
  enter: z.strictObject({ border: borderId, at: time.default(0), speed: speedOrRest.default(0) }).optional(),
  maxSpeed: speed.default(160),
  stops: z.array(stop).default([]),
  to: destination.optional(),
  dispatching: z
    .enum(['automatic', 'manual'])
    .default('automatic')
    .describe('A manual train waits for request-path. Its driver still needs "to", or send.'),
  etcs: z
    .enum(['level-3', 'level-0', 'none'])
    .default('level-3')
    .describe('A "level-0" train reads balises but has no radio. It and one with "none" are driven on sight, in UN.'),
  lengthSource: z
    .enum(['driver', 'external', 'safe'])
    .default('driver')
    .describe('Where L_TRAIN comes from. A safe system is always right, and cannot be overruled.'),
  offeredLength: length
    .max(4095)
    .optional()
    .describe('What an external system gives, or what is on the screen at the first start. Else the true length.'),
  runningNumber: z.int().min(1).max(99_999_999).optional().describe('NID_OPERATIONAL.'),
  brakes: z.union([lambdaBrakes, gammaBrakes]).prefault({}).describe('What the on-board is told of the brakes.'),
  brakeEfficiency: quantity('share').min(0).max(2).default(1).describe('The real brakes, as a share of their rating.'),
  acceleration: deceleration.default(0.7).describe('From rest on the level, in m/s².'),
  power: quantity('power').min(0.5).max(50).default(12).describe('At the wheels, in kW per tonne.'),
  odometryError: quantity('percentage')
    .min(-50)
    .max(50)
    .optional()
    .describe('Pins the error in per cent, positive when it over-reads. Else it drifts, from the seed.'),
  tims: z.boolean().default(true),
  timsCycle: period.default(1).describe('The time between two checks by the TIMS.'),
  timsCovers: z
    .enum(['train', 'own-unit'])
    .default('train')
    .describe('With "own-unit", the TIMS notices nothing of what is coupled on.'),
  cmd: z.boolean().default(true).describe('Cold movement detection.'),
  cmdTolerance: distance.default(2).describe('A smaller movement in No Power goes unnoticed.'),
  cmdMisses: probability.default(0).describe('The chance that the detector misses a movement: a wrong-side failure.'),
  cmdFalseAlarms: probability.default(0).describe('The chance that it reports a movement that was none.'),
  position: z.enum(['valid', 'invalid', 'unknown']).default('valid').describe('What a placed on-board starts with.'),
  keepsLinkedAccuracy: z.boolean().default(false).describe('CR1318: the accuracy from linking outlasts the mission.'),
  driver: driver.prefault({}),
});

export type TrainSpec = z.output<typeof trainSchema>;
export type Brakes = TrainSpec['brakes'];
