/** What can be said of a run at one step. Events wait for these, and expectations judge them. */
import { z } from 'zod';
import { TRACK_STATUSES, UNKNOWN_REASONS, type UnknownReason } from '../belief.ts';
import { MODES } from '../etcs/modes.ts';
import { FINDING_KINDS } from '../findings.ts';
import { RULES, type RuleId } from '../rules.ts';
import { distance, lie, pointsId, position, ranges, trainId } from './fields.ts';

const rule = z.enum(Object.keys(RULES) as RuleId[]);

/** Each kind is named after the one key that no other kind has. */
const SIMPLE = {
  passes: z.strictObject({ train: trainId, passes: position }),
  stopped: z.strictObject({ train: trainId, stopped: z.boolean() }),
  arrived: z.strictObject({ train: trainId, arrived: z.boolean() }),
  mode: z.strictObject({ train: trainId, mode: z.enum(MODES) }),
  status: z.strictObject({ track: ranges, status: z.enum(TRACK_STATUSES) }),
  position: z.strictObject({ points: pointsId, position: z.enum([...lie.options, 'moving']) }),
  finding: z.strictObject({ finding: z.enum(FINDING_KINDS), train: trainId.optional() }),
  rule: z.strictObject({ rule, train: trainId.optional() }),
  alert: z.strictObject({ alert: rule, train: trainId.optional() }),
  refusal: z.strictObject({ refusal: rule, train: trainId.optional() }),
  cabShows: z.strictObject({ train: trainId, cabShows: z.string().min(1) }),
  front: z.strictObject({ train: trainId, front: ranges }),
  fasterThan: z.strictObject({ train: trainId, fasterThan: distance.max(500) }),
  session: z.strictObject({ train: trainId, session: z.boolean() }),
  located: z.strictObject({ train: trainId, located: z.boolean() }),
  locationFront: z.strictObject({ train: trainId, locationFront: ranges }),
  locationRear: z.strictObject({ train: trainId, locationRear: ranges }),
  integrity: z.strictObject({ train: trainId, integrity: z.enum(['unconfirmed', 'confirmed', 'lost']) }),
  authorised: z.strictObject({ train: trainId, authorised: z.boolean() }),
  endOfAuthority: z.strictObject({ train: trainId, endOfAuthority: ranges }),
  dangerPoint: z.strictObject({ train: trainId, dangerPoint: ranges }),
  onSight: z.strictObject({ train: trainId, onSight: ranges }),
  reserved: z.strictObject({ track: ranges, reserved: z.boolean(), train: trainId.optional() }),
  recordedLength: z.strictObject({ track: ranges, recordedLength: distance }),
  sweepable: z.strictObject({ track: ranges, sweepable: z.boolean() }),
  reason: z.strictObject({ track: ranges, reason: z.enum(Object.keys(UNKNOWN_REASONS) as UnknownReason[]) }),
  locked: z.strictObject({ points: pointsId, locked: z.boolean() }),
};

export type SimpleKind = keyof typeof SIMPLE;
export type ConditionOf<Kind extends SimpleKind> = z.output<(typeof SIMPLE)[Kind]>;
export type Condition = ConditionOf<SimpleKind> | { all: Condition[] } | { any: Condition[] } | { not: Condition };

export const SIMPLE_KINDS = Object.keys(SIMPLE) as SimpleKind[];

export const conditionSchema: z.ZodType<Condition> = z.lazy(() =>
  z.union([
    ...Object.values(SIMPLE),
    z.strictObject({ all: z.array(conditionSchema).min(1) }),
    z.strictObject({ any: z.array(conditionSchema).min(1) }),
    z.strictObject({ not: conditionSchema }),
  ]),
);
