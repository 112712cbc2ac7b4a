import { existsSync } from 'node:fs';
import { FORMAT } from '../../shared/scenario/scenario.ts';
import { formatNote, headingOf, ImportError, type Imported, importLayout, MOST_MEGABYTES } from '../importers/index.ts';
import { InputError, readSource, reserveMemory, yamlOf } from '../scenario/index.ts';
import { refuseOverwriting, writeWhole } from './files.ts';
import type { Terminal } from './terminal.ts';

export interface ImportFlags {
  readonly output: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

function read(file: string): Imported {
  try {
    return importLayout(readSource(file, MOST_MEGABYTES).text, (bytes) => reserveMemory(file, bytes));
  } catch (error) {
    throw error instanceof ImportError ? new InputError(error.in(file)) : error;
  }
}

export function importFile(file: string, { output, force, json }: ImportFlags, terminal: Terminal): void {
  refuseOverwriting({ 'the file itself': file, 'the layout': output });
  const imported = read(file);
  const { format, layout, length, crossings, notes } = imported;
  const warnings = notes.map(formatNote);
  const whole = { format: FORMAT, ...layout };
  const text = /\.json$/i.test(output) ? `${JSON.stringify(whole, null, 2)}\n` : headingOf(imported) + yamlOf(whole);
  if (!force && existsSync(output) && ![text, ''].includes(readSource(output).text)) {
    throw new InputError(`${output} is there already. Choose another name, or give --force to write over it.`);
  }
  writeWhole(output, text);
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
