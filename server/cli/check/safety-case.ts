/** The report's safety case: the figures from the sources' own inputs, beside what the runs of this check gave. */
import { OUTCOMES } from '../../../shared/findings.ts';
import { HAZARDS } from '../../../shared/hazards.ts';
import { type Cell, type Figures, marked } from '../../../shared/safety/figures.ts';
import { RESIDUAL_RISK, riskCell } from '../../../shared/safety/hazard-log.ts';
import { defaultsOf } from '../../../shared/safety/inputs.ts';
import { matrixFigures, ratingOf, ratingsOf } from '../../../shared/safety/matrix.ts';
import { MTBIF_INPUTS, mtbifFigures, mtbifOf } from '../../../shared/safety/mtbif.ts';
import { catalogueFigures, foundFigures, ratedSystemHazards } from '../../../shared/safety/system-hazards.ts';
import { THR_INPUTS, thrFigures, thrOf } from '../../../shared/safety/thr.ts';
import type { RunResult } from '../../../shared/scenario/result.ts';
import { BASE } from '../../../shared/scenario/scenario.ts';
import { faultTreeSection } from './fault-tree.ts';
import { html, type Markup } from './markup.ts';

function cellOf(cell: Cell): Markup {
  const { text, tone, note } = marked(cell);
  return html`<td>${tone ? html`<b class="${tone}">${text}</b>` : text}${note && html` <small>${note}</small>`}</td>`;
}

const tableOf = ({ title, head, rows, notes }: Figures): Markup | false =>
  rows.length > 0 &&
  html`<h4>${title}</h4><div class="scroll" tabindex="0" role="region" aria-label="${title}"><table>
<thead><tr>${head.map((name) => html`<th scope="col">${name}</th>`)}</tr></thead>
<tbody>${rows.map((row) => html`<tr>${row.map(cellOf)}</tr>\n`)}</tbody></table></div>
${notes.map((note) => html`<p class="note">${note}</p>`)}`;

const part = (title: string, figures: readonly Figures[], open = false): Markup =>
  html`<details${open && html` open`}><summary><h3>${title}</h3></summary>${figures.map(tableOf)}</details>\n`;

function hazardsFound(runs: readonly RunResult[]): Figures {
  return foundFigures('Runs', (number) => {
    const count = runs.filter(({ findings }) => findings.some((each) => each.systemHazards.includes(number))).length;
    return count > 0 ? `${count} of ${runs.length}` : null;
  });
}

/** A row for each mitigation that was run, with its worst outcome over all seeds and files. */
function hazardLog(runs: readonly RunResult[]): Figures {
  const rows = HAZARDS.flatMap((hazard) => {
    const rating = ratingOf(hazard);
    const rated = [
      { text: hazard.id, note: hazard.title },
      rating.severity ?? '–',
      rating.frequency ?? '–',
      riskCell(rating),
    ];
    return [BASE, ...hazard.mitigations]
      .flatMap((name) => {
        const own = runs.filter((run) => run.hazard === hazard.id && run.variant === name);
        const worst = OUTCOMES.findLast((outcome) => own.some((run) => run.outcome === outcome));
        return worst ? [[name === BASE ? 'none' : name, { text: worst, tone: worst }]] : [];
      })
      .map((cells, i) => [...(i === 0 ? rated : rated.map(() => '')), ...cells]);
  });
  const head = ['Hazard', 'Severity', 'Frequency', 'Risk before mitigation', 'Mitigation', 'Worst outcome'];
  return { title: 'Hazard log of this check', head, rows, notes: [RESIDUAL_RISK] };
}

export function safetyCaseOf(runs: readonly RunResult[]): Markup {
  const found = hazardsFound(runs);
  const parts = [
    found.rows.length > 0 && part('System hazards in this check', [found], true),
    faultTreeSection(runs),
    part('All system hazards', catalogueFigures(ratedSystemHazards())),
    part('Tolerable rates', thrFigures(thrOf(defaultsOf(THR_INPUTS)))),
    part('Risk matrix', [matrixFigures(ratingsOf()), hazardLog(runs)]),
    part('On-board reliability', mtbifFigures(mtbifOf(defaultsOf(MTBIF_INPUTS)))),
  ];
  return html`<section class="safety"><h2>Safety case</h2>
<p class="note">The figures are derived from the inputs of their sources. <code>l3sim risk</code> takes your own.</p>
${parts}</section>`;
}
