/** Each page's examples, in their order, in a folder of their own. docs/developing.md has the conventions. */
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { failuresOf, loadScenario, runScenario } from '../../server/index.ts';
import { l3sim } from '../cli/l3sim.ts';
import { RAILML_2 } from '../importers/samples.ts';
import { folderWith, JOURNEY, LAYOUT, refusalOf } from '../scenario/files.ts';
import { blocksOf, commandsIn, PAGES, ROOT } from './manual.ts';

/** These have tests of their own: test/cli/check, test/package/install, test/sweep/example and test/queue. */
const TESTED_ELSEWHERE = ['docs/checking.md', 'docs/sweep.md', 'docs/queue.md'];

const TWO_TRAINS = blocksOf('docs/scenarios.md')[0].text;

/** The files that the examples take for granted. */
const GIVEN = {
  'two.yaml': TWO_TRAINS,
  'my-station.yaml': stringify(parse(LAYOUT).layout),
  'station.railml': RAILML_2,
  'ours.csv': 'ODO-4,1e-6',
  'plant.xml': `<opsa-mef><define-fault-tree name="Plant"><define-gate name="Top">
    <or><basic-event name="A"/><basic-event name="B"/></or></define-gate></define-fault-tree></opsa-mef>`,
  'data.xml': `<opsa-mef><model-data><define-basic-event name="A"><float value="0.1"/></define-basic-event>
    <define-basic-event name="B"><float value="0.2"/></define-basic-event></model-data></opsa-mef>`,
  'DIR/.keep': '',
  'l3sim-failures/.keep': '',
  'node_modules/.keep': '',
};

const holder = createServer();
beforeAll(() => once(holder.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => void holder.close());

/** What makes a command cheap. A server is given a taken port, so it gets as far as listening and no further. */
function economies([command, second]: readonly string[]): string[] {
  const { port } = holder.address() as AddressInfo;
  if (command === 'serve') return ['--host', '127.0.0.1', '--port', String(port), '--data-dir', 'data'];
  if (command === 'explore') return ['--runs', '1'];
  if (command === 'check' && !second) return ['--hazard', 'H-Points-001', '--variant', 'base'];
  if (second === 'matrix') return ['H-Points-001'];
  return [];
}

async function expectToWork(words: readonly string[]): Promise<string> {
  const { status, out, err } = await l3sim(...words, ...economies(words));
  if (words[0] === 'serve') expect(err).toMatch(/^Port \d+ is taken/);
  else expect(status, `l3sim ${words.join(' ')}\n${err}${out}`).toBe(0);
  return out;
}

/** Times and places move whenever the model is tuned. */
const numberless = (text: string): string[] =>
  text.split('\n').map((line) =>
    line
      .replace(/(?<![\w-])\d+(\.\d+)?/g, '#')
      .replace(/ +/g, ' ')
      .trim(),
  );

async function expectScenario(page: string, text: string): Promise<void> {
  const [, adding, file] = /^# (Add to )?(\S+\.yaml)\n/.exec(text) ?? [];
  if (file) (adding ? appendFileSync : writeFileSync)(file, text);
  const keys = parse(file ? readFileSync(file, 'utf8') : text);
  const around = parse(page === 'docs/scenarios.md' ? TWO_TRAINS : JOURNEY);
  const part = keys.tracks ? { layout: file } : { ...around, expect: [], ...keys };
  writeFileSync('example.yaml', stringify(keys.layout ? keys : part));
  const scenario = await loadScenario('example.yaml');
  if (keys.expect) expect(failuresOf(runScenario(scenario))).toEqual([]);
}

const RUNNERS: Record<string, (page: string, text: string) => unknown> = {
  yaml: expectScenario,
  async sh(_page, text) {
    for (const words of commandsIn(text)) await expectToWork(words);
  },
  async console(_page, text) {
    const printed = numberless(await expectToWork(commandsIn(text)[0]));
    const shown = numberless(text).slice(1);
    expect(shown.filter((line) => line !== '…' && !printed.includes(line))).toEqual([]);
  },
  ts(_page, text) {
    symlinkSync(ROOT, 'node_modules/l3sim', 'junction');
    writeFileSync('example.mjs', text);
    expect(execFileSync(process.execPath, ['example.mjs'], { encoding: 'utf8' })).toMatch(/^(\S+ safe true\n)+$/);
  },
};

const hasExamples = (page: string): boolean =>
  blocksOf(page).some(({ language, text }) => (language === 'sh' ? commandsIn(text).length > 0 : language in RUNNERS));

test.each(PAGES.filter((page) => hasExamples(page) && !TESTED_ELSEWHERE.includes(page)))(
  'the examples of %s work',
  async (page) => {
    process.chdir(folderWith(GIVEN));
    try {
      for (const { language, text } of blocksOf(page)) await RUNNERS[language]?.(page, text);
    } finally {
      process.chdir(ROOT);
    }
  },
);

test('bad input is told as docs/scenarios.md shows', async () => {
  const { text } = blocksOf('docs/scenarios.md').find((block) => block.text.includes('unknown track'));
  const message = await refusalOf(TWO_TRAINS.replace('line@900', 'lien@900'));
  expect(message.replace('s.yaml', 'two.yaml')).toBe(text.trimEnd());
});
