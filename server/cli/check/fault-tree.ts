/** The ETCS fault tree in the report: sheet by sheet, and beside the checked runs that inject its base events. */
import { drawingOf } from '../../../shared/safety/fault-tree/drawing.ts';
import { type Branch, sheetsOf } from '../../../shared/safety/fault-tree/sheet.ts';
import { KEY } from '../../../shared/safety/fault-tree/symbols.ts';
import { type FaultTree, nodeAt, occurring } from '../../../shared/safety/fault-tree/tree.ts';
import { cutSetsOf, inferenceOf, provenanceOf } from '../../../shared/safety/fault-tree/words.ts';
import type { RunResult } from '../../../shared/scenario/result.ts';
import { markupOf, shape } from '../../../shared/shapes.ts';
import { ETCS_FAULT_TREE, loadFaultTree } from '../risk/tree-input.ts';
import { html, type Markup } from './markup.ts';

const ROOM = { columns: 6, levels: 4 };
const WIDTH = 1200;

function sheetMarkup(tree: FaultTree, sheet: Branch): Markup {
  const { shapes, places, width, height } = drawingOf(tree, sheet, { width: WIDTH });
  const { id, label } = nodeAt(tree, sheet.place);
  const links = places.flatMap(({ node, branch, box }) => {
    if (node.kind !== 'gate') return [];
    const area = { ...box, fill: 'transparent' };
    const title = shape('title', {}, `${node.id}. ${inferenceOf(node)}`);
    return branch.inputs.length > 0
      ? shape('rect', { ...area, id: `gate-${node.id}`, style: 'scroll-margin: 2rem' }, title)
      : shape('a', { href: `#gate-${node.id}` }, shape('rect', area, title));
  });
  const svg = shape('svg', { width, height, role: 'group', 'aria-label': `${id}: ${label}` }, ...shapes, ...links);
  return html`<div class="scroll" tabindex="0" style="margin: 1.5rem 0">${{ markup: markupOf(svg) }}</div>\n`;
}

/** Faults on different trains do not make a cut set. */
function injectedRows(tree: FaultTree, runs: readonly RunResult[]): Markup[] {
  const byEvents = new Map<string, Map<RunResult['outcome'], number>>();
  for (const { faults, outcome } of runs) {
    const onTrain = (train: string): string[] => faults.flatMap((each) => (each.train === train ? each.fault : []));
    for (const events of new Set(faults.map(({ train }) => [...new Set(onTrain(train))].sort().join(' + ')))) {
      const outcomes = byEvents.get(events) ?? new Map<RunResult['outcome'], number>();
      byEvents.set(events, outcomes.set(outcome, (outcomes.get(outcome) ?? 0) + 1));
    }
  }
  return [...byEvents]
    .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
    .map(([events, outcomes]) => {
      const reaches = occurring(tree, events.split(' + ')).at(-1);
      const counts = [...outcomes].map(
        ([name, count], i) => html`${i > 0 && ', '}<span class="${name}">${count} ${name}</span>`,
      );
      return html`<tr><th scope="row">${events}</th><td>${reaches ? 'can reach the core hazard' : 'no cut set'}</td><td>${counts}</td></tr>\n`;
    });
}

export function faultTreeSection(runs: readonly RunResult[]): Markup {
  const { tree } = loadFaultTree([ETCS_FAULT_TREE]);
  const rows = injectedRows(tree, runs);
  const table = html`<table><thead><tr><th scope="col">Injected on one train</th><th scope="col">By the tree</th><th scope="col">In the runs</th></tr></thead>
<tbody>${rows}</tbody></table>
<p class="note">The tree takes the worst case of each base event. A run has one size of it, and may hold causes that are no base event.</p>`;
  return html`<h3>Fault tree</h3>
<p class="note">${provenanceOf(tree)} ${cutSetsOf(tree)}</p>
${rows.length > 0 && table}
<details><summary>The tree, sheet by sheet</summary><p class="note">${KEY} A triangle leads to where its gate is drawn.</p>
${sheetsOf(tree, ROOM).map((sheet) => sheetMarkup(tree, sheet))}</details>`;
}
