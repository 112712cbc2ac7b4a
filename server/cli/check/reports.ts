/** The files that a check writes. */
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { EXTENSION, InputError, whyNot } from '../../scenario/index.ts';
import { openForWriting, refuseOverwriting } from '../files.ts';
import type { CheckFlags } from './flags.ts';
import { junitOf } from './junit.ts';
import type { Tally } from './tally.ts';

function prepare(file: string): void {
  // In `check --junit *.yaml`, the first scenario would be taken for the report.
  if (EXTENSION.test(file)) {
    throw new InputError(
      `${file}: this is the name of a scenario or layout. Give the report one that ends in .xml or .html`,
    );
  }
  try {
    mkdirSync(path.dirname(file), { recursive: true });
  } catch (error) {
    throw new InputError(`cannot write ${file}: ${whyNot(error)}`);
  }
}

/** They are emptied at once, so that a check which is killed leaves no earlier verdict behind. */
export function openReports({ junit, html }: CheckFlags, inputs: readonly string[]): (tally: Tally) => Promise<void> {
  const reports = { 'the JUnit report': junit, 'the HTML report': html };
  for (const input of ['', ...inputs]) refuseOverwriting({ 'a scenario': input || undefined, ...reports });
  for (const file of [junit, html]) if (file !== undefined) prepare(file);
  const [xml, page] = [junit, html].map((file) => (file === undefined ? null : openForWriting(file)));
  return async (tally) => {
    try {
      xml?.write(junitOf(tally));
      page?.write(await (await import('./html.ts')).htmlOf(tally));
    } finally {
      xml?.close();
      page?.close();
    }
  };
}
