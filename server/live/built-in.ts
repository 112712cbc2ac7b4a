/**
 * Lists the scenarios that ship with l3sim from their headings alone. Checking all their variants takes seconds, and
 * the tests have done it; one that is opened is checked all the same.
 */
import { createHash } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { parse } from 'yaml';
import * as z from 'zod';
import type { CatalogueEntry } from '../../shared/protocol.ts';
import { once } from '../../shared/remember.ts';
import { BASE } from '../../shared/scenario/scenario.ts';

export type Heading = Omit<CatalogueEntry, 'id' | 'folder' | 'builtIn'>;

const words = { title: z.string().optional(), summary: z.string().default('') };
const headingSchema = z.object({
  ...words,
  hazard: z.string().nullable().default(null),
  related: z.array(z.string()).default([]),
  assumed: z.array(z.string()).default([]),
  variants: z.record(z.string(), z.object({ ...words, extends: z.string().default(BASE) })).default({}),
});

/** Parsing them all would hold up the first page for a second, so the build does it. They go by the hash of the text. */
const PREPARED = new URL('headings.json', import.meta.url);
const hashOf = (text: string): string => createHash('sha256').update(text).digest('base64url');
const prepared = once(
  (): Promise<Record<string, unknown>> =>
    readFile(PREPARED, 'utf8')
      .then(JSON.parse)
      .catch(() => ({})),
);

export async function prepareHeadings(files: readonly string[]): Promise<void> {
  const headings: Record<string, unknown> = {};
  for (const file of files) {
    const text = await readFile(file, 'utf8');
    try {
      headings[hashOf(text)] = headingSchema.parse(parse(text));
    } catch {
      // The catalogue will say what is wrong with it.
    }
  }
  await writeFile(PREPARED, JSON.stringify(headings));
}

/** Throws if the file cannot be read so simply. */
export async function headingOf(file: string): Promise<Heading> {
  const text = await readFile(file, 'utf8');
  const written = headingSchema.parse((await prepared())[hashOf(text)] ?? parse(text));
  const { title = path.parse(file).name, summary, hazard, related, assumed } = written;
  const others = Object.entries(written.variants).map(([name, each]) => ({ ...each, name, title: each.title ?? name }));
  const variants = [{ name: BASE, title, summary, extends: null }, ...others];
  return { title, hazard, summary, related, assumed, variants, error: null };
}
