import * as z from 'zod';
import { OUTCOMES } from '../findings.ts';
import { conditionSchema as condition } from './condition.ts';
import { time } from './fields.ts';
import { keyedUnion } from './keyed-union.ts';

const title = z.string().min(1).optional().describe('Shown in place of the generated wording.');
const window = { from: time.optional(), until: time.optional() };

export const expectationSchema = keyedUnion([
  z.strictObject({ outcome: z.enum(OUTCOMES), title }),
  z.strictObject({ holds: condition, at: time, title }),
  z.strictObject({ eventually: condition, by: time.optional(), title }),
  z.strictObject({ always: condition, ...window, title }),
  z.strictObject({ never: condition, ...window, title }),
  z.strictObject({ sequence: z.array(condition).min(1), title }),
]);

export type Expectation = z.output<typeof expectationSchema>;
