/** Files that users already have. A failure here is mended in the code, and never in the folder format-1. */
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { Timeline } from '../../client/player/timeline.ts';
import { readRecording } from '../../server/recording/index.ts';
import { failuresOf, loadScenario, Run, runScenario } from '../../server/scenario/index.ts';
import { RECORDINGS_ROUTE } from '../../shared/protocol.ts';
import { asPresenter, presenterOf, workshop } from '../live/client.ts';
import { load } from '../scenario/files.ts';

const fixture = (name: string): string => `test/compatibility/format-1/${name}`;
const written = (name: string) => parse(readFileSync(fixture(name), 'utf8'));
const { format: _, ...LAYOUT } = written('layout.yaml');

test('the layout opens in a new scenario, with every value in it', async () => {
  const scenario = await load('layout: old.yaml', { 'old.yaml': readFileSync(fixture('layout.yaml'), 'utf8') });
  expect(new Run(scenario).plan.setup.layout).toMatchObject(LAYOUT);
});

describe('the scenario', async () => {
  const scenario = await loadScenario(fixture('scenario.yaml'));
  const file = written('scenario.yaml');

  test('opens with every value in it', () => {
    const { title, hazard, summary, related, assumed, seed, nationalValues, trackside, dispatcher, radio, trains } =
      file;
    const { plan } = new Run(scenario);
    expect(scenario).toMatchObject({ title, hazard, summary, related, assumed });
    expect(plan).toMatchObject({ duration: 420_000, pace: 8 });
    expect(plan.setup).toMatchObject({ seed, layout: LAYOUT, nationalValues, trackside, dispatcher, radio, trains });
    expect(plan.events.map(({ event }) => event)).toMatchObject(file.events);
    expect(plan.expect.map(({ expectation }) => expectation)).toMatchObject(file.expect);
  });

  test('has its variants, with their units and what they inherit', () => {
    expect(scenario.variants).toMatchObject([
      { name: 'base', tags: ['fixture'] },
      { name: 'slow', title: 'A slower express', summary: 'Its values have units.', tags: ['fixture', 'units'] },
      { name: 'parting', extends: 'slow' },
    ]);
    const { plan } = new Run(scenario, { variant: 'parting' });
    expect(plan.setup.trains[1]).toMatchObject({ maxSpeed: 72, stops: [{ departs: 270 }] });
    expect(plan.setup.layout.tracks[3]).toMatchObject({ id: 'yard', length: 800 });
    expect(plan.events.map(({ event }) => event)).toMatchObject([file.events[0], ...file.variants.parting.events]);
    expect(plan.expect.map(({ expectation }) => expectation)).toEqual(file.variants.parting.expect);
  });

  test.each(['base', 'parting'])('meets the expectations of %s', (variant) => {
    expect(failuresOf(runScenario(scenario, { variant }))).toEqual([]);
  });
});

describe('the recording', () => {
  const bytes = readFileSync(fixture('recording.l3rec'));
  const [opening, ...lines] = gunzipSync(bytes)
    .toString()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

  test('opens with every line in it', async () => {
    const recording = await readRecording('recording.l3rec', bytes);
    expect(recording.opening).toMatchObject(opening);
    expect(recording.batch.frames).toHaveLength(751);
    expect(recording.batch).toMatchObject({
      frames: lines.filter((line) => 'time' in line),
      interventions: [{ time: 60_100, command: { do: 'cut-radio', train: 'Express' } }],
      expectations: [{ text: 'eventually, Goods has its integrity lost', state: 'passed' }],
      end: lines.at(-1).end,
    });
    expect(recording.batch.unfinished).toBeUndefined();
  });

  test('shows its run in the player, between keyframes too', async () => {
    const timeline = new Timeline();
    for (const frame of (await readRecording('recording.l3rec', bytes)).batch.frames) timeline.append(frame);
    expect(timeline.at(24_000).bodies[0]).toMatchObject({ train: 'Goods', length: 250_000 });
    expect(timeline.storyAt(26_000)?.text).toBe('A coupling breaks.');
    const { bodies, picture } = timeline.at(69_900);
    expect(bodies).toMatchObject([
      { train: 'Goods', length: 100_000, head: 1_081_666 },
      { train: null, length: 150_000, brake: 'emergency' },
      { train: 'Express' },
    ]);
    expect(picture.onboards.Express).toMatchObject({ mode: 'FS', radioCut: true, faults: ['ODO-4'] });
    expect(Object.values(picture.areas)).toMatchObject([
      { status: 'unknown', reasons: ['integrity-lost'], recordedLength: 250_000 },
      { status: 'occupied', trains: ['Express'] },
    ]);
  });

  test('can be dropped on the page, and branched', async () => {
    const server = await workshop();
    const entry = await (await asPresenter(server, RECORDINGS_ROUTE, { method: 'POST', body: bytes })).json();
    expect(entry).toMatchObject({ state: 'complete', duration: 75_000, variant: 'parting', outcome: 'hazardous' });
    const page = await presenterOf(server);
    const { run } = await page.must('run:branch', { run: await page.show({ recording: entry.id }), at: 65_000 });
    await page.must('run:watch', { run, from: 0 });
    expect(await page.finish(run)).toMatchObject({ interventions: [{ time: 60_100 }], end: { passed: true } });
  });
});
