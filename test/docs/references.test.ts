/** What the manual names must exist, and what exists must be in the manual. */
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { expect, test } from 'vitest';
import { GLOSSARY } from '../../client/look/glossary.ts';
import { MODE_NAMES } from '../../shared/etcs/modes.ts';
import { helpOf } from '../cli/help.ts';
import { blocksOf, commandsIn, PAGES, proseOf, ROOT, textOf } from './manual.ts';

const HELP = await helpOf();
const bare = (flags: readonly string[]): string[] => flags.map((flag) => flag.split(' ')[0]);
const found = (text: string, pattern: RegExp): string[] => [...text.matchAll(pattern)].map(([, part]) => part);

/** As GitHub makes them. */
const anchorsOf = (page: string): string[] =>
  found(proseOf(page), /^#+ (.*)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );

test.each(PAGES)('the links, paths, scripts and flags of %s exist', (page) => {
  const prose = proseOf(page);
  const links = found(prose, /\]\((?!https?:)([^)]+)\)/g).filter((link) => {
    const [file, anchor] = link.split('#');
    const target = file ? path.posix.join(path.posix.dirname(page), file) : page;
    return !existsSync(ROOT + target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  const paths = found(prose, /`((?:server|shared|client|test|scenarios|docs)\/[\w./-]*)`/g).filter(
    (name) => ![name, `${name}.test.ts`, `dist/${name}`].some((each) => existsSync(ROOT + each)),
  );
  const { scripts } = createRequire(ROOT)('./package.json');
  const unknownScripts = found(textOf(page), /npm run ([\w:]+)/g).filter((name) => !scripts[name]);
  const commands = commandsIn([...found(prose, /`([^`]+)`/g), ...blocksOf(page).map(({ text }) => text)].join('\n'));
  const flags = commands.flatMap((words) => {
    const own = HELP.filter(({ command }) => `${words.join(' ')} `.startsWith(command && `${command} `));
    const known = ['--help', ...own.flatMap((help) => bare(help.flags))];
    return words.filter((word) => /^--?[a-z]/.test(word) && !known.includes(word));
  });
  expect([...links, ...paths, ...unknownScripts, ...flags]).toEqual([]);
});

test('the README leads to every page', () => {
  expect(PAGES.slice(1).filter((page) => !textOf('README.md').includes(`](${page})`))).toEqual([]);
});

test.each(HELP.filter(({ command, flags }) => command && flags.length > 0))(
  'the list of commands leads to every flag of $command',
  ({ command, flags }) => {
    const list = 'docs/command-line.md';
    const row = new RegExp(`^\\| \\[\`l3sim ${command.replace(' ', ' \\S*')}.*?\`\\]\\(([^#)]*)`, 'm').exec(
      textOf(list),
    );
    const text = textOf(row[1] ? `docs/${row[1]}` : list);
    expect(bare(flags).filter((flag) => !new RegExp(`[\` ]${flag}(?![\\w-])`).test(text))).toEqual([]);
  },
);

test('the glossary has every abbreviation that the page explains', () => {
  const text = textOf('docs/level-3.md');
  const terms = found(text, /^\| (.*?) \|/gm).flatMap((cell) => cell.split(', '));
  expect(terms).toEqual(expect.arrayContaining(Object.keys(GLOSSARY)));
  for (const [mode, name] of Object.entries(MODE_NAMES)) expect(text).toContain(`| ${mode} | ${name} |`);
});

test('the table of folders has the walls that are enforced', () => {
  const { forbidden } = createRequire(ROOT)('./.dependency-cruiser.cjs');
  const walls = forbidden.filter(({ name, to }) => name.startsWith('wall-of-') && to.pathNot);
  expect(walls.length).toBeGreaterThan(10);
  for (const { to } of walls) {
    const [folder, ...allowed] = /\((.*)\)/.exec(to.pathNot)[1].split('|');
    const [cell] = found(
      textOf('docs/architecture.md'),
      new RegExp(`^\\| \`server/${folder}/\` \\|.*\\|(.*)\\|$`, 'gm'),
    );
    expect(found(cell, /`(\w+)`/g).sort(), folder).toEqual(allowed.sort());
  }
});
