import path from 'node:path';
import type { Coverage } from '../../server/analysis/index.ts';
import { markdownTable } from '../scenario/settings-tables.ts';

/** By the middle of an id, in the order of the page. */
const CHAPTERS: Record<string, string> = {
  TrainLoc: 'Train Location',
  TrackStatus: 'Track Status Areas',
  FVB: 'Fixed virtual blocks',
  TTD: 'Trackside Train Detection',
  Reserved: 'Reservations',
  MA: 'Movement Authorities',
  EoAExclusionArea: 'EoA exclusion areas',
  PTS: 'Points and crossings',
  SoM: 'Start of Mission',
  TMS: 'Positions from the dispatcher',
  MovSR: 'Staff Responsible',
  EoM: 'End of Mission',
  LossComms: 'Lost communication',
  RecoveryMgmt: 'Recovery',
  RadioHole: 'Radio holes',
  LossTI: 'Lost integrity',
  Rev: 'Reversing',
  SH: 'Shunting',
  LevelTrans: 'Borders',
  HO: 'Handover',
  TrackInit: 'Initialisation',
};

function shownBy({ modelled, proofs, test }: Coverage): string {
  if (!modelled) return 'Not modelled';
  const files = [...proofs.map((name) => `scenarios/${name}`), ...(test ? [test] : [])];
  return files.map((file) => `[${path.posix.basename(file, '.yaml')}](../${file})`).join(', ');
}

function chapter([key, title]: [string, string], rows: readonly Coverage[]): string {
  const cells = rows
    .filter(({ id }) => id.startsWith(`REQ-${key}-`))
    .map((row) => [row.id, row.text, row.setting ? `\`${row.setting}\`` : '', shownBy(row)]);
  return `## ${title}\n\n${markdownTable(['id', 'in l3sim', 'setting', 'shown by'], cells)}\n`;
}

export function requirementsPage(rows: readonly Coverage[]): string {
  const proven = rows.filter(({ proofs }) => proofs.length > 0).length;
  const tested = rows.filter(({ proofs, test }) => proofs.length === 0 && test).length;
  return `# Trackside requirements

The ${rows.length} requirements of X2Rail-5 D4.1 Part 3, System Specification, in our own words: each line says how l3sim
reads the requirement, and is no substitute for its text. A scenario proves ${proven} of them, and a test covers ${tested} that
only store or report. **Handover between two tracksides (REQ-HO-1 and REQ-HO-2) is not modelled**, since l3sim has one.

A scenario under \`scenarios/rules/\` proves a requirement when all of these hold:

- It lists the id under \`related\`.
- The requirement acts in one of its runs, and that run has an expectation whose title begins with the id. That
  expectation is about the effect on the track, the authority or the dispatcher.
- All of its variants pass.

To watch one, pick it on the page or give its name to \`l3sim run\`. \`l3sim requirements --json\` also lists every other
scenario in which a requirement acts.

The setting in a row switches the requirement off, or chooses among its options. Part 3 gives no number but the session
timeout of five minutes, so every margin, timer and minimum in [Settings](settings.md#trackside) is our assumption.

This page is made by running the scenarios. After changing one, run \`npx vitest run test/analysis/requirements -u\`.

${Object.entries(CHAPTERS)
  .map((each) => chapter(each, rows))
  .join('\n')}`;
}
