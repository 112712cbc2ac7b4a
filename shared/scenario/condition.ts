/** What can be said of a run at one step. Events wait for these, and expectations judge them. */
import * as z from 'zod';
import { TRACK_STATUSES, UNKNOWN_REASONS, type UnknownReason } from '../belief.ts';
import { MESSAGE_NAMES } from '../etcs/messages.ts';
import { MODES } from '../etcs/modes.ts';
import { FINDING_KINDS } from '../findings.ts';
import { RULES, type RuleId } from '../rules.ts';
import { distance, lie, pointsId, position, ranges, speedOrRest, time, trainId } from './fields.ts';
import { keyedUnion } from './keyed-union.ts';

const rule = z.enum(Object.keys(RULES) as RuleId[]);
const ruleOrAny = z.union([rule, z.literal(true)]);
const train = trainId.describe('The train that it is about.');
const onlyTrain = trainId.optional().describe('Only for this train.');
const track = ranges.describe('A track, a range such as main@100..300, or a list of those.');
const points = pointsId.describe('The points that it is about.');
const saying = z.string().min(1).optional().describe('Only one whose text contains these words.');

/** Both ends count. */
export interface Bounds {
  readonly atLeast?: number | undefined;
  readonly atMost?: number | undefined;
}

const bounds = (value: z.ZodNumber): z.ZodType<Bounds> =>
  z
    .strictObject({
      atLeast: value.optional().describe('The lowest value that counts.'),
      atMost: value.optional().describe('The highest value that counts.'),
    })
    .refine(({ atLeast, atMost }) => (atLeast ?? atMost) !== undefined, 'expected "atLeast", "atMost" or both')
    .refine(({ atLeast = 0, atMost = Infinity }) => atLeast <= atMost, '"atLeast" is more than "atMost"')
    .meta({ minProperties: 1 });

const MESSAGE_NUMBERS = new Map(Object.entries(MESSAGE_NAMES).map(([number, name]) => [name, Number(number)]));
/** SUBSET-026 numbers the messages of the track below this, and those of the train above. */
const TRAIN_MESSAGES_ABOVE = 128;

export const messageNumber = (message: number | string): number =>
  MESSAGE_NUMBERS.get(String(message)) ?? Number(message);

/** One that names the wrong direction could never hold, and so would pass every `never`. */
const message = z
  .strictObject({
    message: z
      .union([z.enum([...MESSAGE_NUMBERS.keys()]), z.literal([...MESSAGE_NUMBERS.values()])])
      .describe('In the step in which a radio message of this name or NID_MESSAGE is sent.'),
    from: trainId.optional().describe('Only from this train.'),
    to: trainId.optional().describe('Only to this train.'),
    received: z.boolean().optional().describe('If true, in the step in which it arrives, which a lost one never does.'),
  })
  .refine(({ message, to }) => !to || messageNumber(message) < TRAIN_MESSAGES_ABOVE, {
    error: 'a train sends this message, so name it with "from"',
    path: ['to'],
  })
  .refine(({ message, from }) => !from || messageNumber(message) > TRAIN_MESSAGES_ABOVE, {
    error: 'the trackside sends this message, so name the train with "to"',
    path: ['from'],
  });

const yes = (meaning: string): z.ZodBoolean => z.boolean().describe(meaning);

/** Each kind is named after the one key that no other kind has. */
const SIMPLE = {
  passes: z.strictObject({ train, passes: position.describe('In the step in which its true front passes there.') }),
  stopped: z.strictObject({ train, stopped: yes('While it is at rest, once it has moved.') }),
  arrived: z.strictObject({ train, arrived: yes('Once it has reached its destination, or left over its border.') }),
  mode: z.strictObject({ train, mode: z.enum(MODES).describe('While its on-board unit is in this mode.') }),
  status: z.strictObject({ track, status: z.enum(TRACK_STATUSES).describe('While all of it has this status.') }),
  position: z.strictObject({ points, position: z.enum([...lie.options, 'moving']).describe('While they lie so.') }),
  finding: z.strictObject({
    finding: z.enum(FINDING_KINDS).describe('In the step in which the monitor raises it.'),
    train: onlyTrain,
  }),
  rule: z.strictObject({ rule: rule.describe('In a step in which the log names this rule.'), train: onlyTrain }),
  alert: z.strictObject({
    alert: ruleOrAny.describe('In a step in which this rule, or with true anything, alerts the dispatcher.'),
    train: onlyTrain,
    saying,
  }),
  refusal: z.strictObject({
    refusal: ruleOrAny.describe('In a step in which this rule, or with true anything, refuses a command.'),
    train: onlyTrain,
    saying,
  }),
  message,
  cabShows: z.strictObject({ train, cabShows: z.string().min(1).describe('When its on-board logs these words.') }),
  front: z.strictObject({ train, front: ranges.describe('While its true front is in the range.') }),
  fasterThan: z.strictObject({ train, fasterThan: speedOrRest.describe('While its true speed is above this.') }),
  speed: z.strictObject({ train, speed: bounds(speedOrRest).describe('While its true speed is within these km/h.') }),
  gap: z
    .strictObject({
      train,
      gap: bounds(distance).describe('While the next vehicle ahead is so many metres away. With none, it is endless.'),
      to: trainId.optional().describe('Measures to this train instead, whether it is ahead or behind.'),
    })
    .refine(({ train, to }) => train !== to, { error: 'a gap needs two different trains', path: ['to'] }),
  headway: z.strictObject({
    headway: bounds(time).describe('In the step in which a front passes, so many seconds after the one before.'),
    at: position.describe('Where the headway is measured.'),
    train: onlyTrain,
  }),
  parted: z.strictObject({ train, parted: yes('While vehicles that have truly come off it are apart from it.') }),
  session: z.strictObject({ train, session: yes('While the trackside has a session with it.') }),
  located: z.strictObject({ train, located: yes('While it has a Train Location.') }),
  locationFront: z.strictObject({ train, locationFront: ranges.describe('While its located front is in the range.') }),
  locationRear: z.strictObject({ train, locationRear: ranges.describe('While its located rear is in the range.') }),
  integrity: z.strictObject({
    train,
    integrity: z.enum(['unconfirmed', 'confirmed', 'lost']).describe('While the trackside holds it to be so.'),
  }),
  authorised: z.strictObject({ train, authorised: yes('While it has been sent an authority.') }),
  endOfAuthority: z.strictObject({ train, endOfAuthority: ranges.describe('While its authority ends in the range.') }),
  dangerPoint: z.strictObject({ train, dangerPoint: ranges.describe('While its Danger Point is in the range.') }),
  authorityLength: z.strictObject({
    train,
    authorityLength: bounds(distance).describe('While its authority ends so many metres beyond its located front.'),
  }),
  onSight: z.strictObject({ train, onSight: ranges.describe('While its authority is On Sight over all the range.') }),
  reserved: z.strictObject({ track, reserved: yes('While all of it is reserved, or else none.'), train: onlyTrain }),
  recordedLength: z.strictObject({
    track,
    recordedLength: z.union([distance, bounds(distance)]).describe('While areas that record this length cover it.'),
  }),
  sweepable: z.strictObject({ track, sweepable: yes('While Unknown areas that are so cover it.') }),
  reason: z.strictObject({
    track,
    reason: z.enum(Object.keys(UNKNOWN_REASONS) as UnknownReason[]).describe('While it is Unknown for this reason.'),
  }),
  locked: z.strictObject({ points, locked: yes('While they are locked.') }),
};

export type SimpleKind = keyof typeof SIMPLE;
export type ConditionOf<Kind extends SimpleKind> = z.output<(typeof SIMPLE)[Kind]>;
export type Condition = ConditionOf<SimpleKind> | { all: Condition[] } | { any: Condition[] } | { not: Condition };

export const SIMPLE_KINDS = Object.keys(SIMPLE) as SimpleKind[];

export const conditionSchema: z.ZodType<Condition> = z.lazy(() =>
  keyedUnion([
    ...Object.values(SIMPLE),
    z.strictObject({ all: z.array(conditionSchema).min(1).describe('While each of these holds.') }),
    z.strictObject({ any: z.array(conditionSchema).min(1).describe('While one of these holds.') }),
    z.strictObject({ not: conditionSchema }),
  ]),
);
