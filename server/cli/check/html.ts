/** A check as one page that needs nothing else. It holds the player only when there is a failure to replay. */
import { gzipSync } from 'node:zlib';
import type { RunResult } from '../../../shared/scenario/result.ts';
import type { CheckError } from '../../analysis/index.ts';
import { pageAround } from '../../recording/index.ts';
import { commandFor } from '../command-for.ts';
import { plain } from '../terminal.ts';
import { type Reason, reasonsOf, runLabel } from './failure.ts';
import { RECORDING_GOES_HERE, SCRIPT, STYLE } from './html-assets.ts';
import { html, type Markup } from './markup.ts';
import { type LinkTo, tablesOf } from './matrix.ts';
import { type Replay, replaysOf } from './replays.ts';
import { safetyCaseOf } from './safety-case.ts';
import type { Tally } from './tally.ts';
import { counted, ERROR_WORDS, errorBody, summaryLine } from './words.ts';

/** Nothing is fetched. The player's frame inherits this, and adds its own stricter policy. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; font-src data:; img-src data:; frame-src blob:";

/** More failures than this would push the matrix out of sight. */
const MOST_UNFOLDED = 5;

function replayLink(id: string, replay: Replay | undefined, moment: number | null): Markup | null {
  const there = replay && 'packed' in replay && (moment ?? 0) <= replay.seconds;
  return there ? html`href="#${id}" data-replay="${id}" data-time="${moment ?? 0}"` : null;
}

function reasonBlock({ place, title, expected, actual, moment, source }: Reason, id: string, replay?: Replay): Markup {
  const link = replayLink(id, replay, moment);
  const why = replay && 'lacking' in replay ? replay.lacking : 'the moment is too late in the run';
  const button = link
    ? html`<a class="button" ${link}>▶ Replay ${moment === null ? 'from the start' : `at ${moment} s`}</a>`
    : html`<small>No replay: ${why}.</small>`;
  return html`<div class="reason"><p><span><code>${place}</code> ${title}</span>${button}</p>
<dl><dt>expected</dt><dd>${expected}</dd><dt>instead</dt><dd>${actual}</dd></dl>
${source.length > 0 && html`<pre>${source.join('\n')}</pre>`}</div>`;
}

export async function htmlOf(tally: Tally): Promise<string> {
  const { failed, errors, seeded } = tally;
  const replays = await replaysOf(tally);
  const idOf = (wrong: RunResult | CheckError): string =>
    'kind' in wrong ? `error-${errors.indexOf(wrong) + 1}` : `failure-${failed.indexOf(wrong) + 1}`;
  const linkTo: LinkTo = (wrong) =>
    ('kind' in wrong ? null : replayLink(idOf(wrong), replays.get(wrong), reasonsOf(wrong)[0]?.moment ?? null)) ??
    html`href="#${idOf(wrong)}"`;

  const failures = failed.map(
    (run) => html`<article id="${idOf(run)}"><h3>${runLabel(run, seeded)}</h3>
${reasonsOf(run).map((reason) => reasonBlock(reason, idOf(run), replays.get(run)))}
<pre class="command">${commandFor(run)}</pre></article>\n`,
  );
  const troubles = errors.map(
    (error) => html`<article id="${idOf(error)}"><h3>${runLabel(error, seeded)}: ${ERROR_WORDS[error.kind]}</h3>
<pre>${errorBody(error).map(plain).join('\n')}</pre></article>\n`,
  );
  const recordings = [...replays].flatMap(([run, replay]) =>
    'packed' in replay ? html`<script type="text/plain" id="${idOf(run)}-recording">${replay.packed}</script>\n` : [],
  );
  const player =
    recordings.length > 0 &&
    html`<dialog aria-labelledby="replayed"><form method="dialog"><strong id="replayed"></strong><button>Close</button></form></dialog>
<script type="text/plain" id="player">${gzipSync(await pageAround('Replay', RECORDING_GOES_HERE)).toString('base64')}</script>
${recordings}<script>${{ markup: SCRIPT }}</script>`;
  const wrong = [failed.length > 0 && `${failed.length} failed`, errors.length > 0 && counted(errors.length, 'error')];
  const verdict = wrong.filter(Boolean).join(', ') || 'all passed';

  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>l3sim check: ${verdict}</title>
<style>${{ markup: STYLE }}</style>
</head>
<body>
<main>
<h1>l3sim check: <span class="${wrong.some(Boolean) ? 'bad' : 'good'}">${verdict}</span></h1>
<p class="note">${plain(summaryLine(tally))} · ${tally.startedAt.toISOString().slice(0, 16).replace('T', ' ')} UTC</p>
${troubles.length > 0 && html`<h2>Errors</h2>\n${troubles}`}
${failures.length > 0 && html`<details${failures.length <= MOST_UNFOLDED && html` open`}><summary><h2>${counted(failures.length, 'failure')}</h2></summary>\n${failures}</details>`}
${tablesOf(tally.files, linkTo)}
${safetyCaseOf(tally.runs)}
</main>
${player}
</body>
</html>
`.markup;
}
