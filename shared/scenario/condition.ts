/** What can be said of a run at one step. Events wait for these, and expectations judge them. */
import { z } from 'zod';
import { TRACK_STATUSES } from '../belief.ts';
import { MODES } from '../etcs/modes.ts';
import { FINDING_KINDS } from '../findings.ts';
import { RULES, type RuleId } from '../rules.ts';
import { lie, pointsId, position, ranges, trainId } from './fields.ts';

/** Each kind is named after the one key that no other kind has. */
const SIMPLE = {
  passes: z.strictObject({ train: trainId, passes: position }),
  stopped: z.strictObject({ train: trainId, stopped: z.boolean() }),
  arrived: z.strictObject({ train: trainId, arrived: z.boolean() }),
  mode: z.strictObject({ train: trainId, mode: z.enum(MODES) }),
  status: z.strictObject({ track: ranges, status: z.enum(TRACK_STATUSES) }),
  position: z.strictObject({ points: pointsId, position: z.enum([...lie.options, 'moving']) }),
  finding: z.strictObject({ finding: z.enum(FINDING_KINDS), train: trainId.optional() }),
  rule: z.strictObject({ rule: z.enum(Object.keys(RULES) as RuleId[]), train: trainId.optional() }),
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
