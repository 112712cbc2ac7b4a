import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { pathsOf } from '../../server/analysis/index.ts';
import { fileNamed, loadScenario, Run } from '../../server/scenario/index.ts';
import { SWEEPS_ROUTE } from '../../shared/protocol.ts';
import { connect, scratch, TOKEN, workshop } from '../live/client.ts';

const scenario = 'hazards/H-Movements-001';
const margins = (...values: unknown[]) => ({ path: 'trackside.l3Margin', values });
const headers = { authorization: `Bearer ${TOKEN}` };

const post = ({ url }: { url: string }, request: object, init: RequestInit = {}): Promise<Response> =>
  fetch(url + SWEEPS_ROUTE, { method: 'POST', headers, body: JSON.stringify(request), ...init });

test('the presenter gets the plan and then the runs, and nobody else gets anything', async () => {
  const server = await workshop();
  const request = { scenario, vary: [margins(0, 50)] };
  const text = await (await post(server, request)).text();
  expect(
    text
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { plan: { planned: 2, seeds: [1] } },
    { run: { value: 0, outcome: 'collision' } },
    { run: { value: 50, outcome: 'hazardous' } },
  ]);
  expect((await post(server, request, { headers: {} })).status).toBe(401);
  const paths = `${server.url}${SWEEPS_ROUTE}/paths?scenario=${scenario}&variant=l3-margin`;
  expect((await fetch(paths)).status).toBe(401);
  expect(await (await fetch(paths, { headers })).text()).toContain('{"path":"trackside.l3Margin","value":50}');
});

test.each([
  [{ scenario: 'scenarios/hazards/H-Movements-001.yaml', vary: [margins(0)] }, 'There is no scenario'],
  [{ scenario, vary: [{ path: 'layout', values: ['other.yaml'] }] }, 'cannot name another layout'],
  [{ scenario, vary: [margins(0)], set: { layout: 'other.yaml' } }, 'Unrecognized key'],
  [{ scenario, vary: [margins(0, 1, 2)], seeds: 1000 }, 'the most is 2000'],
  [{ scenario, vary: [margins(0, 0)] }, 'the same value twice'],
  [{ scenario, vary: [margins(0, -1)] }, 'cannot run with trackside.l3Margin=-1'],
  [{ scenario, vary: [] }, 'vary'],
])('%j is refused', async (request, cause) => {
  const response = await post(await workshop(), request);
  expect([response.status, await response.text()]).toEqual([400, expect.stringContaining(cause)]);
});

test.each(['H-Movements-001', 'junction'])('every path that is suggested for %s can be set', async (name) => {
  const loaded = await loadScenario(await fileNamed(name));
  const { paths } = pathsOf(loaded, undefined);
  const set = Object.fromEntries(paths.map(({ path, value }) => [path, value]));
  expect(paths.length).toBeGreaterThan(100);
  expect(new Run(loaded, { set }).plan.setup).toEqual(new Run(loaded).plan.setup);
});

test('the compiled server answers its rooms during a long run, takes one sweep at a time, and can cancel', async () => {
  const child = spawn(process.execPath, ['dist/server/cli/main.js', 'serve', '--port', '0', '--data-dir', scratch()]);
  onTestFinished(() => void child.kill());
  const [url = ''] = /http:\/\/[\d.:]+/.exec(String(await once(child.stdout, 'data'))) ?? [];
  const cancel = new AbortController();
  // In the server's own thread, nothing else could happen until the first of these runs had ended.
  const week = { scenario, vary: [{ path: 'duration', values: [604_800] }], seeds: 100 };
  const long = await post({ url }, week, { signal: cancel.signal });
  const received: string[] = [];
  void long.body
    ?.pipeThrough(new TextDecoderStream())
    .pipeTo(new WritableStream({ write: (text) => void received.push(text) }))
    .catch(() => {});

  const page = await connect({ url });
  await page.must('room:create', {});
  await page.advance(await page.show({ scenario }), 10_000);
  const short = { scenario, vary: [margins(0)] };
  expect((await post({ url }, short)).status).toBe(409);
  expect(received.join('')).toMatch(/^\{"plan":.*\n$/);

  cancel.abort();
  expect(await (await post({ url }, short)).text()).toContain('"outcome":"collision"');
});
