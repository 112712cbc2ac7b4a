/** One vocabulary for a scenario's events, the page and the library. */
import { z } from 'zod';
import { destination, length, lie, pointsId, ranges, sectionId, trainId } from './fields.ts';

const train = trainId;

export const commandSchema = z.discriminatedUnion('do', [
  z.strictObject({ do: z.literal('send'), train, to: destination }),
  z.strictObject({ do: z.literal('start-mission'), train }),
  z.strictObject({ do: z.literal('end-mission'), train }),
  z.strictObject({ do: z.literal('power-off'), train }),
  z.strictObject({ do: z.literal('power-on'), train }),
  z.strictObject({ do: z.literal('change-ends'), train }),
  z.strictObject({
    do: z.literal('release-brakes'),
    train,
    distance: length.optional().describe('How far the driver means to roll. Without it, until ETCS first brakes.'),
  }),
  z.strictObject({ do: z.literal('overrun-authority'), train }),
  z.strictObject({ do: z.literal('cut-radio'), train }),
  z.strictObject({ do: z.literal('restore-radio'), train }),
  z.strictObject({ do: z.literal('part-train'), train, behind: length.describe('Metres from the front.') }),
  z.strictObject({ do: z.literal('fail-ttd'), section: sectionId, shows: z.enum(['occupied', 'clear']) }),
  z.strictObject({ do: z.literal('repair-ttd'), section: sectionId }),
  z.strictObject({ do: z.literal('create-unknown'), over: ranges, sweepable: z.boolean().default(true) }),
  z.strictObject({ do: z.literal('move-points'), points: pointsId, to: lie, override: z.boolean().default(false) }),
  z.strictObject({ do: z.literal('restart-trackside') }),
  z.strictObject({ do: z.literal('confirm-initialisation') }),
]);

export type Command = z.output<typeof commandSchema>;
export type CommandOf<Name extends Command['do']> = Extract<Command, { do: Name }>;
