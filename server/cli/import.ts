import { existsSync } from 'node:fs';
import { FORMAT } from '../../shared/scenario/scenario.ts';
import { formatNote, ImportError, type Imported, importLayout } from '../importers/index.ts';
import { InputError, readSource, yamlOf } from '../scenario/index.ts';
import { openForWriting, refuseOverwriting } from './outputs.ts';
import type { Terminal } from './terminal.ts';

export interface ImportFlags {
  readonly output: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

const MOST_MEGABYTES = 64;

function read(file: string): Imported {
  try {
    return importLayout(readSource(file, MOST_MEGABYTES).text);
  } catch (error) {
    if (!(error instanceof ImportError)) throw error;
    throw new InputError(`${file}${error.line === null ? '' : `:${error.line}`}: ${error.message}`);
  }
}

export function importFile(file: string, { output, force, json }: ImportFlags, terminal: Terminal): void {
  refuseOverwriting({ 'the file itself': file, 'the layout': output });
  const { format, layout, length, crossings, notes } = read(file);
  const warnings = notes.map(formatNote);
  const heading = [`Imported from ${format}.`, ...warnings].map(
    (line) => `# ${line.replace(/\p{Cc}|\p{Zl}|\p{Zp}/gu, ' ')}\n`,
  );
  const whole = { format: FORMAT, ...layout };
  const text = /\.json$/i.test(output) ? `${JSON.stringify(whole, null, 2)}\n` : heading.join('') + yamlOf(whole);
  if (!force && existsSync(output) && ![text, ''].includes(readSource(output).text)) {
    throw new InputError(`${output} is there already. Choose another name, or give --force to write over it.`);
  }
  const written = openForWriting(output);
  written.write(text);
  written.close();
  const { tracks, points = [], borders = [], ttd = [] } = layout;
  const counts = {
    length,
    tracks: tracks.length,
    points: points.length,
    crossings,
    borders: borders.length,
    ttd: ttd.length,
  };
  if (json) terminal.json({ format: FORMAT, source: format, ...counts, warnings, notes });
  else {
    const what = `${counts.tracks} tracks, ${counts.points} points, ${crossings} crossings, ${counts.borders} borders`;
    terminal.say(...warnings, '', `${output}: ${Math.round(length)} m in ${what} and ${counts.ttd} TTD sections`);
  }
}
