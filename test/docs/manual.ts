import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const names = readdirSync(`${ROOT}docs`).filter((name) => name.endsWith('.md'));
export const PAGES: readonly string[] = ['README.md', ...names.map((name) => `docs/${name}`)];

const FENCED = /^```(\w*)\n(.*?)^```/gms;

export const textOf = (page: string): string => readFileSync(ROOT + page, 'utf8').replaceAll('\r', '');

export const proseOf = (page: string): string => textOf(page).replace(FENCED, '');

export const blocksOf = (page: string): { language: string; text: string }[] =>
  [...textOf(page).matchAll(FENCED)].map(([, language, text]) => ({ language, text }));

/** The words after `l3sim` in each line of a shell's input that has some. */
export const commandsIn = (text: string): string[][] =>
  [...text.replaceAll('\\\n', '').matchAll(/^(?:\$ )?l3sim ([^#\n]+)/gm)].map(([, line]) => line.trim().split(/ +/));
