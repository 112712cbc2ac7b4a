import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Reader } from '../../client/player/reader.ts';
import { readRecording } from '../../server/recording/index.ts';
import { BUILT_IN_SCENARIOS, InputError } from '../../server/scenario/index.ts';
import { RecordingReader } from '../../shared/recording-reader.ts';
import { l3sim } from '../cli/l3sim.ts';
import { fileWith, folderWith, JOURNEY } from '../scenario/files.ts';

let made: string[] | undefined;

/** Twelve seconds, in which a train starts its mission and is authorised. */
async function linesOfARun(): Promise<string[]> {
  if (made) return made;
  const file = fileWith(JOURNEY);
  await l3sim('run', file, '--set', 'duration=12', '--record', `${file}.l3rec`);
  made = gunzipSync(readFileSync(`${file}.l3rec`))
    .toString()
    .trimEnd()
    .split('\n');
  return made;
}

const packed = (lines: readonly string[]): Buffer => gzipSync(`${lines.join('\n')}\n`, { level: 1 });

/** What is accepted can be played to its end. Says whether it was. */
async function readsOrRefuses(bytes: Uint8Array): Promise<boolean> {
  const read = await readRecording('r', bytes).catch((error: unknown) => error);
  if (read instanceof Error) {
    expect(read).toBeInstanceOf(InputError);
    return false;
  }
  const reader = new Reader(read.batch.frames);
  for (let time = 50; time < 12_000; time += 500)
    expect(reader.at(time).bodies.map(({ head }) => head)).not.toContain(NaN);
  return true;
}

test.each([
  ['"mode":"SB"', '"mode":"XX"', /frame at 0 s is damaged, at onboards\.T1\.mode/],
  [
    '"track":"west"',
    '"track":"gone"',
    /frame at 0 s is damaged, at bodies\.0\.route\.0\.track: the layout has no such track/,
  ],
  ['"path":["', '"path":["no","such","', /patch that does not fit/],
  ['"motion":[', '"motion":[1,', /do not fit its trains/],
  ['"log":[', '"log":[null,', /damaged, at log\.0/],
  ['"toe":"west.end"', '"toe":"gone.end"', /first line is damaged, in the layout/],
])('with %s changed to %s, the error says where', async (sound, damaged, why) => {
  const text = (await linesOfARun()).join('\n').replace(sound, damaged);
  await expect(readRecording('r', packed([text]))).rejects.toThrow(why);
});

function placesIn(value: unknown): [holder: object, key: string][] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => [[value, key], ...placesIn(inner)]);
}

test('any value in any place gives a recording that plays, or a clean error', async () => {
  const lines = await linesOfARun();
  const rich = [...lines.keys()].filter((i) => !lines[i].endsWith(']}') || lines[i].includes('"patches"'));
  const nonsense = fc.oneof(
    fc.constantFrom(null, undefined, -1, 1e308, '__proto__', 'length', [], {}, [null]),
    fc.jsonValue({ maxDepth: 2 }),
  );
  const verdicts = new Set<boolean>();
  const property = fc.asyncProperty(fc.constantFrom(...rich), fc.nat(), nonsense, async (index, which, value) => {
    const line = JSON.parse(lines[index]);
    const places = placesIn(line);
    const [holder, key] = places[which % places.length];
    Object.assign(holder, { [key]: value });
    verdicts.add(await readsOrRefuses(packed(lines.with(index, JSON.stringify(line)))));
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.L3SIM_RANDOM_RUNS ?? 200) });
  expect(verdicts).toEqual(new Set([true, false]));
});

test('so do any bytes in any place', async () => {
  const bytes = packed(await linesOfARun());
  const property = fc.asyncProperty(fc.nat(bytes.length), fc.nat(20), fc.uint8Array(), async (at, cut, noise) => {
    await readsOrRefuses(Buffer.concat([bytes.subarray(0, at), noise, bytes.subarray(at + cut)]));
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test('the reader that an exported page uses gives up on an endless line', () => {
  const reader = new RecordingReader();
  const piece = 'x'.repeat(2 ** 20);
  expect(() => Array.from({ length: 17 }, () => reader.add(piece))).toThrow('a line of more than 16 MB');
});

test('bombs are refused within 256 MB of memory', async () => {
  const [opening] = await linesOfARun();
  const after = (megabytes: number, text: string): Buffer => {
    const member = gzipSync(text.repeat(2 ** 20 / text.length));
    return Buffer.concat([packed([opening]), ...Array(megabytes).fill(member), packed([''])]);
  };
  const folder = folderWith({ huge: after(401, '\n'), long: after(17, 'x'), dense: after(15, '[{},{}],') });
  const library = pathToFileURL(path.join(BUILT_IN_SCENARIOS, '../dist/server/recording/index.js'));
  const script = `import { readFileSync } from 'node:fs';
    import { readRecording } from '${library}';
    for (const name of ['huge', 'long', 'dense']) await readRecording(name, readFileSync(name)).catch((error) => console.log(error.message));`;
  const words = ['--max-old-space-size=256', '--input-type=module', '-e', script];
  const out = await new Promise((resolve) =>
    execFile(process.execPath, words, { cwd: folder }, (_, out) => resolve(out)),
  );
  expect(out).toMatch(
    /^huge: .*more than 400 MB\nlong: .*line of more than 16 MB\ndense: .*more memory than Node allows/,
  );
});
