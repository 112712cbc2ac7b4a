/** The ETCS fault tree in the report: sheet by sheet, and beside the checked runs that inject its base events. */
import { drawingOf } from '../../../shared/safety/fault-tree/drawing.ts';
import { type Branch, sheetOf, sheetsOf } from '../../../shared/safety/fault-tree/sheet.ts';
import { KEY } from '../../../shared/safety/fault-tree/symbols.ts';
import { type FaultTree, nodeAt, occurring } from '../../../shared/safety/fault-tree/tree.ts';
import { cutSetsOf, inferenceOf, provenanceOf } from '../../../shared/safety/fault-tree/words.ts';
import type { RunResult } from '../../../shared/scenario/result.ts';
import { markupOf, shape } from '../../../shared/shapes.ts';
import { ETCS_FAULT_TREE, loadFaultTree } from '../risk/tree-input.ts';
import { html, type Markup } from './markup.ts';

const ROOM = { columns: 6, levels: 4 };
const WIDTH = 1200;

function sheetMarkup(tree: FaultTree, sheet: Branch, linked: boolean): Markup {
  const { shapes, places, width, height } = drawingOf(tree, sheet, { width: WIDTH });
  const { id, label } = nodeAt(tree, sheet.place);
  const links = places.flatMap(({ node, branch, box }) => {
    if (node.kind !== 'gate' || !linked) return [];
    const area = { ...box, fill: 'transparent' };
    const title = shape('title', {}, `${node.id}. ${inferenceOf(node)}`);
    return branch.inputs.length > 0
      ? shape('rect', { ...area, id: `gate-${node.id}`, style: 'scroll-margin: 2rem' }, title)
      : shape('a', { href: `#gate-${node.id}` }, shape('rect', area, title));
  });
  const svg = shape('svg', { width, height, role: 'group', 'aria-label': `${id}: ${label}` }, ...shapes, ...links);
  return html`<div class="scroll" tabindex="0">${{ markup: markupOf(svg) }}</div>\n`;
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
      return html`<tr><th scope="row">${events}</th><td>${reaches ? 'can reach the core hazard' : 'not a whole cut set'}</td><td>${counts}</td></tr>\n`;
    });
}

export function faultTreeSection(runs: readonly RunResult[]): Markup {
  const { tree } = loadFaultTree([ETCS_FAULT_TREE]);
  const rows = injectedRows(tree, runs);
  // The whole tree is ten times the size of a plain report.
  const whole = rows.length > 0;
  const sheets = whole ? sheetsOf(tree, ROOM) : [sheetOf(tree, tree.length - 1, { ...ROOM, levels: 2 })];
  const rest = whole
    ? 'A triangle leads to where its gate is drawn.'
    : 'A check that injects base events has the whole tree.';
  const table = html`<table><thead><tr><th scope="col">Injected on one train</th><th scope="col">By the tree</th><th scope="col">In the runs</th></tr></thead>
<tbody>${rows}</tbody></table>
<p class="note">The tree takes the worst case of each base event. A run has one size of it, and may hold causes that are no base event.</p>`;
  return html`<details><summary><h3>Fault tree</h3></summary>
<p class="note">${provenanceOf(tree)} ${cutSetsOf(tree)}</p>
${whole && table}
<p class="note">${KEY} ${rest}</p>
<div class="sheets">${sheets.map((sheet) => sheetMarkup(tree, sheet, whole))}</div></details>\n`;
}
