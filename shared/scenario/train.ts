import { z } from 'zod';
import { borderId, destination, distance, id, length, period, position, speed, time } from './fields.ts';

const deceleration = z.number().min(0.1).max(3);
const factor = z.number().min(0.1).max(1.6);

const trainInterface = {
  rotatingMass: z.number().min(0).max(50).optional().describe('In per cent; unknown to the on-board if left out.'),
  tractionCutOff: time.max(30).default(1),
  serviceBrakeInterface: z.boolean().default(true),
  cutOffInterface: z.boolean().default(true),
};

const lambdaBrakes = z.strictObject({
  percentage: z.number().min(30).max(250).default(150),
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
  repeatsAcknowledgement: z
    .boolean()
    .default(true)
    .describe('If false, the driver does not release the brake again once ETCS has stopped a roll.'),
  powersOffAfterMission: z.boolean().default(false),
});

export const trainSchema = z.strictObject({
  id,
  length: length.min(10).max(4095),
  front: position.optional().describe('Where a placed train stands. A train has either this or "enter".'),
  facing: z.enum(['up', 'down']).default('up'),
  enter: z.strictObject({ border: borderId, at: time.default(0), speed: distance.max(500).default(0) }).optional(),
  maxSpeed: speed.default(160),
  stops: z.array(z.strictObject({ at: position, dwell: time.default(30) })).default([]),
  to: destination.optional(),
  brakes: z.union([lambdaBrakes, gammaBrakes]).prefault({}).describe('What the on-board is told of the brakes.'),
  brakeEfficiency: z.number().min(0).max(2).default(1).describe('The real brakes, as a share of their rating.'),
  acceleration: deceleration.default(0.7).describe('From rest on the level, in m/s².'),
  power: z.number().min(0.5).max(50).default(12).describe('At the wheels, in kW per tonne.'),
  odometryError: z
    .number()
    .min(-50)
    .max(50)
    .optional()
    .describe('Pins the error in per cent, positive when it over-reads. Else it drifts, from the seed.'),
  tims: z.boolean().default(true),
  cmd: z.boolean().default(true).describe('Cold movement detection.'),
  driver: driver.prefault({}),
});

export type TrainSpec = z.output<typeof trainSchema>;
export type Brakes = TrainSpec['brakes'];
export type DriverSpec = TrainSpec['driver'];
