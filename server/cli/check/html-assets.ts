/** The style and the script of the report. */

export const RECORDING_GOES_HERE = '@l3sim-recording@';

export const STYLE = `
:root { color-scheme: light dark; --page: #fff; --panel: #f2f5f9; --line: #cfd8e3; --text: #16202c; --quiet: #526275;
  --good: #0a6b3d; --warn: #855500; --bad: #b8182b; --bad-panel: #fdecee; --accent: #0b5cad; }
@media (prefers-color-scheme: dark) {
  :root { --page: #0b1016; --panel: #16202c; --line: #2a394b; --text: #e9eff6; --quiet: #9aabbf;
    --good: #3ad492; --warn: #f7bb2e; --bad: #ff8585; --bad-panel: #38161c; --accent: #6cb6ff; }
}
* { box-sizing: border-box; }
body { margin: 0; font: 14px/1.4 system-ui, sans-serif; background: var(--page); color: var(--text); }
main { max-width: 110rem; margin: auto; padding: 1.5rem; }
h1 { margin: 0; } h2 { margin: 1.75rem 0 0; font-size: 1.2rem; } h3 { margin: 0; font-size: 1rem; overflow-wrap: anywhere; }
summary { margin-top: 1.5rem; cursor: pointer; } summary h2 { display: inline; }
.note, small, dt, thead { color: var(--quiet); } .note { margin: .25rem 0 .75rem; }
.good, .safe { color: var(--good); } .hazardous { color: var(--warn); } .bad, .collision, .derailment { color: var(--bad); }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; width: 100%; }
th, td { padding: .25rem .2rem; text-align: left; vertical-align: top; border-bottom: 1px solid var(--line); }
thead th { font-size: .8rem; white-space: nowrap; }
tbody th { font-weight: 400; width: 19rem; min-width: 13rem; padding-right: .75rem; }
tbody th code { display: block; font-weight: 700; } th small { display: block; overflow-wrap: anywhere; }
.cells { display: flex; flex-wrap: wrap; gap: .25rem; } .others { border-left: 1px solid var(--line); min-width: 14rem; }
.cell { display: grid; align-content: start; min-width: 6.5rem; padding: .2rem .45rem; border: 2px solid transparent; border-radius: .4rem;
  background: var(--panel); color: inherit; font-size: .8rem; text-decoration: none; }
.cell > span:last-child { white-space: nowrap; } .cell b { font-weight: 600; } .cell b + b { display: block; }
.cell i, .cell em { font-style: normal; }
.cell.failed { border-color: var(--bad); background: var(--bad-panel); } .cell.failed:hover { border-color: var(--accent); }
.cell em { display: block; font-weight: 700; text-decoration: underline; } [data-replay] em::after { content: " ▶"; }
.safety summary { margin-top: .6rem; } .safety h3 { display: inline; } .safety h4 { margin: .9rem 0 .2rem; }
.sheets { display: flex; flex-wrap: wrap; gap: 2.5rem 2rem; }
.safety table { width: auto; } .safety :is(th, td) { padding-right: 1.5rem; }
.negligible { color: var(--good); } .tolerable { color: var(--accent); } .undesirable { color: var(--warn); } .intolerable { color: var(--bad); }
article { margin: .75rem 0; padding: .75rem 1rem; border: 1px solid var(--line); border-left: 4px solid var(--bad); border-radius: .4rem; }
.reason p { display: flex; flex-wrap: wrap; gap: .25rem 1rem; align-items: center; margin: .6rem 0 .3rem; overflow-wrap: anywhere; }
dl { display: grid; grid-template-columns: auto 1fr; gap: 0 .75rem; margin: 0; } dd { margin: 0; overflow-wrap: anywhere; }
pre { margin: .5rem 0 0; padding: .4rem .6rem; border-radius: .4rem; background: var(--panel); white-space: pre-wrap; overflow-wrap: anywhere; }
.command { user-select: all; } .command::before { content: "$ "; color: var(--quiet); }
.button, button { padding: .2rem .7rem; border: 1px solid var(--accent); border-radius: .4rem; background: none;
  color: var(--accent); font: inherit; text-decoration: none; white-space: nowrap; cursor: pointer; }
dialog { width: 100%; height: 100%; max-width: none; max-height: none; padding: 0; border: 0; background: var(--page); color: inherit; }
dialog[open] { display: grid; grid-template-rows: auto 1fr; }
dialog form { display: flex; gap: 1rem; justify-content: space-between; align-items: center; padding: .4rem 1rem; overflow-wrap: anywhere; }
iframe { width: 100%; height: 100%; border: 0; border-top: 1px solid var(--line); }
`;

/** Puts a recording into the player's page, and shows that in a frame. */
export const SCRIPT = `
const dialog = document.querySelector('dialog');
const textOf = (id) => document.getElementById(id).textContent;
function playerPage() {
  const bytes = Uint8Array.from(atob(textOf('player')), (each) => each.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).text();
}
document.addEventListener('click', async (event) => {
  const link = event.target.closest('[data-replay]');
  if (!link) return;
  event.preventDefault();
  const { replay, time } = link.dataset;
  const page = (await playerPage()).replace('${RECORDING_GOES_HERE}', textOf(replay + '-recording'));
  if (dialog.open) return;
  const address = URL.createObjectURL(new Blob([page], { type: 'text/html' }));
  const frame = Object.assign(document.createElement('iframe'), { title: 'Replay', src: address + '#t=' + time });
  const failure = document.getElementById(replay);
  const instead = (link.closest('.reason') ?? failure).querySelectorAll('dd')[1];
  document.getElementById('replayed').textContent = failure.querySelector('h3').textContent + ': ' + instead.textContent;
  dialog.append(frame);
  dialog.addEventListener('close', () => (frame.remove(), URL.revokeObjectURL(address)), { once: true });
  dialog.showModal();
});
`;
