/** The report's tables: hazards against their mitigations, and the other scenarios. */
import { OUTCOMES } from '../../../shared/findings.ts';
import { HAZARDS } from '../../../shared/hazards.ts';
import type { RunResult } from '../../../shared/scenario/result.ts';
import { BASE } from '../../../shared/scenario/scenario.ts';
import type { CheckError, Checked } from '../../analysis/index.ts';
import type { Scenario, Variant } from '../../scenario/index.ts';
import { mark } from '../report.ts';
import { fileLabel } from './failure.ts';
import { html, type Markup } from './markup.ts';

type Row = Checked & { readonly scenario: Scenario };

/** The attributes of a link to what went wrong. */
export type LinkTo = (wrong: RunResult | CheckError) => Markup;

const mitigationsOf = ({ scenario }: Row): readonly string[] =>
  HAZARDS.find(({ id }) => id === scenario.hazard)?.mitigations ?? [];

/** One variant, with all its seeds. Null if it was not run. */
function cell(row: Row, variant: Variant | undefined, linkTo: LinkTo): Markup | null {
  const runs = row.runs.filter((run) => run.variant === variant?.name);
  const errors = row.errors.filter((error) => error.variant === variant?.name);
  const all = runs.length + errors.length;
  if (!variant || all === 0) return null;
  const wrong = [...runs.filter(({ passed }) => !passed), ...errors];
  const outcomes = OUTCOMES.toReversed().flatMap((outcome) => {
    const count = runs.filter((run) => run.outcome === outcome).length;
    return count === 0 ? [] : html` <b class="${outcome}">${outcome}${count < all && ` ×${count}`}</b>`;
  });
  const verdict = wrong.length === 0 ? 'passed' : errors.length > 0 ? 'error' : 'failed';
  const share = wrong.length > 0 && html` <em>${verdict}${all > 1 && ` in ${wrong.length} of ${all}`}</em>`;
  const parent = variant.extends !== null && variant.extends !== BASE && html`<small>on ${variant.extends}</small>`;
  const content = html`<span>${variant.name}</span>${parent}<span><i role="img" aria-label="${verdict}">${mark(wrong.length === 0)}</i>${outcomes}${share}</span>`;
  return wrong[0]
    ? html`<a class="cell failed" title="${variant.title}" ${linkTo(wrong[0])}>${content}</a>`
    : html`<div class="cell" title="${variant.title}">${content}</div>`;
}

const heading = ({ file, scenario }: Row): Markup =>
  html`<th scope="row">${scenario.hazard && html`<code>${scenario.hazard}</code> `}${scenario.title}<small>${fileLabel(file)}</small></th>`;

const table = (title: string, note: string, head: Markup, rows: readonly Markup[]): Markup | false =>
  rows.length > 0 &&
  html`<h2>${title}</h2><p class="note">${note}</p>
<div class="scroll" tabindex="0" role="region" aria-label="${title}"><table><thead><tr>${head}</tr></thead><tbody>
${rows}</tbody></table></div>`;

function hazardTable(rows: readonly Row[], linkTo: LinkTo): Markup | false {
  const cellOf = (row: Row, name: string | undefined): Markup | null =>
    cell(
      row,
      row.scenario.variants.find((variant) => variant.name === name),
      linkTo,
    );
  const width = Math.max(0, ...rows.map((row) => mitigationsOf(row).findLastIndex((name) => cellOf(row, name)) + 1));
  const columns = Array.from({ length: width }, (_, i) => i);
  const place = ({ scenario }: Row): number => HAZARDS.findIndex(({ id }) => id === scenario.hazard);
  const lines = rows
    .toSorted((a, b) => place(a) - place(b))
    .map((row) => {
      const mitigations = mitigationsOf(row);
      const others = row.scenario.variants.filter(({ name }) => name !== BASE && !mitigations.includes(name));
      return html`<tr>${heading(row)}<td>${cellOf(row, BASE)}</td>${columns.map((i) => html`<td>${cellOf(row, mitigations[i])}</td>`)}<td class="others"><div class="cells">${others.map((variant) => cell(row, variant, linkTo))}</div></td></tr>\n`;
    });
  const head = html`<th scope="col">Hazard</th><th scope="col">No mitigation</th>${columns.map((i) => html`<th scope="col">Mitigation ${i + 1}</th>`)}<th scope="col">Other variants</th>`;
  const note =
    '✓ is as expected, which a collision may be. The mitigations are those of X2Rail-5 Part 6, in its order.';
  return table('Hazards and mitigations', note, head, lines);
}

export function tablesOf(files: readonly Checked[], linkTo: LinkTo): Markup {
  const rows = files.filter((each): each is Row => each.scenario !== null);
  const ofHazards = rows.filter(({ scenario }) => scenario.hazard);
  const others = rows
    .filter(({ scenario }) => !scenario.hazard)
    .map(
      (row) =>
        html`<tr>${heading(row)}<td><div class="cells">${row.scenario.variants.map((variant) => cell(row, variant, linkTo))}</div></td></tr>\n`,
    );
  const head = html`<th scope="col">Scenario</th><th scope="col">Variants</th>`;
  const title = ofHazards.length > 0 ? 'Other scenarios' : 'Scenarios';
  return html`${hazardTable(ofHazards, linkTo)}${table(title, '✓ is as expected, whatever the outcome.', head, others)}`;
}
