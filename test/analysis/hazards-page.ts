import { HAZARDS, type Hazard } from '../../shared/hazards.ts';
import { NO_COST, type OutcomeRow, type OutcomeTable, rowTitle } from '../../shared/outcome-table.ts';
import { markdownTable } from '../scenario/settings-tables.ts';

/** Words from a scenario must not turn into markup. */
const plain = (text: string): string => text.replace(/[\\`*<>[\]|]/g, '\\$&');

function cellsOf(row: OutcomeRow): string[] {
  const { name, kind, depth, outcome, detail, cost } = row;
  const indent = depth === 0 ? '' : `${'&emsp;'.repeat(depth - 1)}↳ `;
  return [
    `${indent}${plain(rowTitle(row))}${kind === 'variation' ? ' (variation)' : ''}`,
    `\`${name}\``,
    `**${outcome}**${outcome === 'hazardous' ? ':' : ''} ${detail}`.trimEnd(),
    cost?.length === 0 ? NO_COST : plain(cost?.join('; ') ?? ''),
  ];
}

function section({ id, section, title, severity, frequency, risk }: Hazard, { rows }: OutcomeTable): string {
  const rating = risk ? `Severity ${severity}, frequency ${frequency ?? 'not rated'}, risk ${risk}.` : 'Not rated.';
  return `### ${id}: ${title}

${plain(rows[0]?.summary ?? '')}

Section ${section}. ${rating} [Scenario and assumptions](../scenarios/hazards/${id}.yaml).

${markdownTable(['run', 'variant', 'outcome', 'cost'], rows.map(cellsOf))}
`;
}

export function hazardsPage(tableOf: (hazard: Hazard) => OutcomeTable): string {
  const mitigations = HAZARDS.flatMap((hazard) => tableOf(hazard).rows).filter(({ kind }) => kind === 'mitigation');
  const count = (...outcomes: string[]): number => mitigations.filter((row) => outcomes.includes(row.outcome)).length;
  const groups = [...new Set(HAZARDS.map(({ group }) => group))].map((name) => {
    const sections = HAZARDS.filter(({ group }) => group === name).map((hazard) => section(hazard, tableOf(hazard)));
    return `## ${name}\n\n${sections.join('\n')}`;
  });
  return `# Hazards and mitigations

The ${HAZARDS.length} hazards of X2Rail-5 D4.1 Part 6, Safety Analysis, with its ${mitigations.length} mitigations. Of the mitigated runs, ${count('safe')} are safe,
${count('hazardous')} are hazardous and ${count('derailment', 'collision')} still have an accident. Each is one staged case with assumed values: it shows how a
mitigation acts, and is no measure of how much risk it removes. The ratings are those of Part 6, before mitigation.

To watch a row, pick it on the page, or run \`l3sim run H-Movements-001 --variant l3-margin\`.

| column | holds |
|---|---|
| run | A mitigation (↳) stands under the run that it changes. A variation is not one of Part 6's mitigations: it is another cause, a part of the cause alone, or a mitigation under other conditions. |
| outcome | \`safe\`; \`hazardous\`, with the findings; or an accident, with its closing speed or the speed at which the train left the rails. |
| cost | What each train loses against the run that the mitigation changes, from 3 s up: time standing, time on sight and a later arrival. A train that is left waiting has no figure for its wait, which lasts until the run ends. |

A run that still ends in a collision has no cost. Equipment, staff, lost capacity, a halt of up to 5 s and a slower
approach that ends in no wait are not counted.

This page is made by running the scenarios. After changing one, run \`npx vitest run test/analysis/hazards -u\`.

${groups.join('\n')}`;
}
