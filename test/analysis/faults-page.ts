import {
  BASE_EVENT_IDS,
  BASE_EVENTS,
  type BaseEventId,
  effectOf,
  scenarioOfBaseEvent,
} from '../../shared/base-events.ts';
import type { RunResult } from '../../shared/scenario/result.ts';
import { markdownTable } from '../scenario/settings-tables.ts';

export type ResultOf = (scenario: string, variant: string) => RunResult;

/** The size that each scenario gives its own event, where that is not the default. */
type Sizes = ReadonlyMap<BaseEventId, number | undefined>;

function cellsOf(id: BaseEventId, resultOf: ResultOf, sizes: Sizes): string[] {
  const scenario = scenarioOfBaseEvent(id);
  const { size } = BASE_EVENTS[id];
  const { outcome, faults } = resultOf(scenario, 'base');
  return [
    `[${id}](../scenarios/${scenario}.yaml)`,
    effectOf(id, sizes.get(id)),
    size ? `${size.byDefault} ${size.unit}` : '',
    faults.flatMap(({ fault }) => (fault === id ? [] : [fault])).join(', '),
    outcome === 'safe' ? outcome : `**${outcome}**`,
  ];
}

function delays(resultOf: ResultOf): string {
  const leaves = (variant: string): number =>
    resultOf('faults/immobilising-failure', variant).trains.find(({ id }) => id === 'T3')?.arrived ?? Number.NaN;
  const rows = ['no-fault', 'one-failure', 'base'].map((variant, failures) => [
    String(failures),
    `\`${variant}\``,
    `${Math.round(leaves(variant) - leaves('no-fault'))} s`,
  ]);
  return markdownTable(['failures', 'variant', 'delay to the last train'], rows);
}

export function faultsPage(resultOf: ResultOf, sizes: Sizes): string {
  const groups = [...new Set(BASE_EVENT_IDS.map((id) => BASE_EVENTS[id].group))].map((group) => {
    const rows = BASE_EVENT_IDS.filter((id) => BASE_EVENTS[id].group === group).map((id) =>
      cellsOf(id, resultOf, sizes),
    );
    return `### ${group}\n\n${markdownTable(['event', 'in its scenario', 'default `size`', 'staged with', 'outcome'], rows)}\n`;
  });
  return `# Faults

${BASE_EVENT_IDS.length} base events of the ETCS fault tree (SUBSET-088-2 Part 1) can be injected into a train, from
[Intervene](controls.md#intervene) or from a scenario:

\`\`\`yaml
events:
  - { at: 20, do: inject-fault, train: T1, fault: ODO-4, size: 10 }
  - { at: 80, do: repair-fault, train: T1, fault: ODO-4 }
\`\`\`

The source only names each event. The way it goes wrong here, and its size, are our assumptions. A fault acts in one
part of the model, and no other part is told of it.

- DRV-3 and MMI-3 act when train data are entered, and stay in those data after a repair.
- KERNEL-11, TRANS-OB/RADIO-1 and the errors of engineering data act from the next authority on.
- An error of engineering data is only in what that one train is sent.

## The base events

Each has a scenario that shows either the hazard or the barrier that holds, and a variant \`no-fault\`, which is safe:

\`\`\`sh
l3sim run odo-4
l3sim run odo-4 --variant no-fault
\`\`\`

A failed protection does nothing until it is needed. So some events are staged with a second one, and others with a
demand such as brakes that come off on a gradient. An outcome is that of one staged case, and no measure of risk.

MMI-2A.1 shows that a failure of the display alone does no harm while supervision works. Its variant
\`supervision-fails\` fails both.

${groups.join('\n')}
## An immobilising failure

\`fail-onboard\` puts a unit in System Failure: it applies the emergency brake and falls silent. After \`isolate\` the train
can be driven on sight. In [\`immobilising-failure\`](../scenarios/faults/immobilising-failure.yaml), it is driven out of
the area over Unknown track, and a second unit fails meanwhile.

${delays(resultOf)}

Most of the delay is the time for which the trackside keeps a silent train's session and reservation.
`;
}
