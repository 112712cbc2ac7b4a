/**
 * Lists the scenarios that ship with l3sim from their headings alone. Checking all their variants takes seconds, and
 * the tests have done it; one that is opened is checked all the same.
 */
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { parse } from 'yaml';
import { z } from 'zod';
import type { CatalogueEntry } from '../../shared/protocol.ts';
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

/** Throws if the file cannot be read so simply. */
export async function headingOf(file: string): Promise<Heading> {
  const written = headingSchema.parse(parse(await readFile(file, 'utf8')));
  const { title = path.parse(file).name, summary, hazard, related, assumed } = written;
  const others = Object.entries(written.variants).map(([name, each]) => ({ ...each, name, title: each.title ?? name }));
  const variants = [{ name: BASE, title, summary, extends: null }, ...others];
  return { title, hazard, summary, related, assumed, variants, error: null };
}
