import { expect, test } from 'vitest';
import { DISPATCHER_COMMANDS, DRIVER_COMMANDS, FAULT_COMMANDS } from '../../shared/scenario/command.ts';
import { layoutSchema } from '../../shared/scenario/layout.ts';
import {
  dispatcherSchema,
  nationalValuesSchema,
  radioSchema,
  tracksideSchema,
} from '../../shared/scenario/settings.ts';
import { trainSchema } from '../../shared/scenario/train.ts';
import { commandTable, keyTable } from './settings-tables.ts';

const page = (): string => `# Settings and commands

The keys of a [scenario](scenarios.md)'s [layout](#layout), [trains](#trains), [trackside](#trackside),
[dispatcher](#dispatcher), [national values](#nationalvalues) and [radio](#radio), and the [commands](#commands) of its
events. Lengths are metres, speeds km/h and times seconds. \`a.b\` is the key \`b\` within \`a\`, or within each item of the list \`a\`.

This page is made from the schemas that check scenarios. After changing one, run
\`npx vitest run test/scenario/settings-page -u\`.

## \`layout\`

${keyTable('layout', layoutSchema)}

## \`trains\`

The keys of each train. \`brakes\` holds the keys of either a lambda train, which is the default, or a gamma train.

${keyTable('trains', trainSchema)}

## \`trackside\`

**Every margin, timer and minimum here is our assumption.** X2Rail-5 Part 3 gives no number but the session timeout of
five minutes, which is fixed. Set them to your railway's values before you draw a conclusion from a distance or a time.
\`false\` switches a timer or a limit off. [Requirements](requirements.md) says which requirement a setting governs.

${keyTable('trackside', tracksideSchema)}

## \`dispatcher\`

The operational rules that the automatic dispatcher follows. The times and lengths are our assumptions.

${keyTable('dispatcher', dispatcherSchema)}

## \`nationalValues\`

Names and defaults are those of SUBSET-026, but for T_NVCONTACT and M_NVCONTACT. Those two are our choice, so that a
train which hears nothing brakes before the trackside's mute timer runs out. \`false\` stands for infinite.

${keyTable('nationalValues', nationalValuesSchema)}

## \`radio\`

These values are our assumptions too. They hold for each train, in each direction.

${keyTable('radio', radioSchema)}

## Commands

An event gives one as \`{ at: 60, do: part-train, train: T1, behind: 120 }\`. If the railway refuses it, the log says
why and the run goes on. \`over\` is a range or a list of ranges, and \`behind\` is in metres from the train's front.

### The driver

${commandTable(DRIVER_COMMANDS)}

### The dispatcher

${commandTable(DISPATCHER_COMMANDS)}

### Faults

${commandTable(FAULT_COMMANDS)}
`;

test('the page of settings says what the schemas say', async () => {
  await expect(page()).toMatchFileSnapshot('../../docs/settings.md');
});
