import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { scratch } from '../live/client.ts';
import { installation, l3sim, PASSWORD, SOON, startRedis } from './rig.ts';

const line = (length: number): string => `format: 1
tracks: [{ id: line, length: ${length} }]
borders: [{ id: W, at: line.start }, { id: E, at: line.end }]`;

/** The coordinator's folder. Workers stand in empty ones, where its paths lead nowhere. */
function project(length = 1500): { cwd: string } {
  const cwd = scratch();
  writeFileSync(path.join(cwd, 'short.yaml'), line(length));
  writeFileSync(path.join(cwd, 'long.yaml'), line(2 * length));
  const train = '{ id: T1, length: 200, front: line@500, to: E }';
  writeFileSync(path.join(cwd, 'trip.yaml'), `format: 1\nlayout: short.yaml\ntrains: [${train}]`);
  return { cwd };
}

const worker = (url: string, options = {}) => l3sim(`worker --queue ${url} --workers 1`, options);

function failuresIn({ cwd }: { cwd: string }): string[][] {
  const folder = path.join(cwd, 'l3sim-failures');
  return readdirSync(folder).map((name) => [name, readFileSync(path.join(folder, name), 'utf8')]);
}

test('with a worker killed while it holds a batch, a campaign gives the local result and the same failures', async () => {
  const redis = await startRedis();
  const [here, there] = [project(), project()];
  const campaign = 'explore trip.yaml short.yaml --runs 12 --faults all --json';
  const coordinator = l3sim(`${campaign} --queue ${redis.url}`, there);
  const victim = worker(redis.url);
  await coordinator.says(/^2 of 12 runs/m);
  // It is frozen for each look, so that it cannot finish the batch between the look and its death.
  do {
    victim.signal('SIGCONT');
    await expect.poll(redis.held, SOON).toHaveLength(1);
    victim.signal('SIGSTOP');
    await setTimeout(50);
  } while ((await redis.held()).length === 0);
  await victim.signal('SIGKILL');

  const heir = worker(redis.url);
  const [local, spread] = await Promise.all([l3sim(`${campaign} --workers 1`, here).ended, coordinator.ended]);
  const { runs, failures } = JSON.parse(spread.out);
  expect([runs, failures[0].shrunk]).toEqual([12, true]);
  expect([spread.status, spread.out]).toEqual([0, local.out]);
  expect(failuresIn(there)).toEqual(failuresIn(here));
  expect(await redis.leftovers()).toEqual([]);
  const left = await heir.signal('SIGTERM');
  expect(left.status).toBe(0);
  expect(spread.err + left.err).not.toContain('sesame');
});

test('one worker serves coordinators whose files have the same names, and are gone from the disk', async () => {
  const redis = await startRedis();
  const commands = [
    ['sweep trip.yaml --vary layout=short.yaml,long.yaml --seeds 2', 1500],
    ['explore short.yaml --runs 2 --faults none', 1500],
    ['explore short.yaml --runs 2 --faults none', 4000],
  ] as const;
  const cases = await Promise.all(
    commands.map(async ([command, length]) => {
      const folder = project(length);
      const { out } = await l3sim(`${command} --json`, folder).ended;
      const coordinator = l3sim(`${command} --json --queue ${redis.url}`, folder);
      await coordinator.says(/Waiting up to 300 s for a worker/);
      for (const name of readdirSync(folder.cwd)) rmSync(path.join(folder.cwd, name));
      return { out, coordinator };
    }),
  );
  worker(`redis://127.0.0.1:${redis.port}`, { env: { L3SIM_QUEUE_PASSWORD: PASSWORD } });
  expect(new Set(cases.map(({ out }) => out)).size).toBe(3);
  for (const { out, coordinator } of cases) expect(await coordinator.ended).toMatchObject({ status: 0, out });

  const bad = await l3sim(`sweep trip.yaml --vary trains.T1.length=-5,200 --queue ${redis.url}`, project()).ended;
  expect(bad).toMatchObject({ status: 2, err: expect.stringContaining('cannot run with trains.T1.length') });
  expect(await redis.leftovers()).toEqual([]);
});

test('a huge campaign holds few jobs, outlives a restart of Redis, and after Ctrl-C keeps its runs and leaves nothing', async () => {
  const first = await startRedis();
  const coordinator = l3sim(`explore trip.yaml --runs 1000000000 --json --queue ${first.url}`, project());
  worker(first.url);
  /** Jobs are numbered, so this says that so many have been collected. */
  async function passes(redis: typeof first, count: number): Promise<void> {
    const oldest = async (): Promise<number> => {
      const numbers = (await redis.jobs()).map((key) => Number(key.split('-').at(-1)));
      most = Math.max(most, numbers.length);
      return numbers.length > 0 ? Math.min(...numbers) : 0;
    };
    await expect.poll(oldest, SOON).toBeGreaterThanOrEqual(count);
  }
  let most = 0;
  await passes(first, 2);
  await first.kill();
  await coordinator.says(/Lost Redis/);
  const second = await startRedis(first.port);
  await passes(second, 11);

  const { status, out, err } = await coordinator.signal('SIGINT');
  expect(await second.leftovers()).toEqual([]);
  expect(most).toBe(8);
  const kept = JSON.parse(out);
  expect(err).toContain(`Interrupted after ${kept.runs} of 1000000000 runs`);
  expect(kept.runs).toBeGreaterThan(11);
  const local = await l3sim(`explore trip.yaml --runs ${kept.runs} --workers 1 --json`, project()).ended;
  expect([status, kept]).toEqual([local.status, { ...JSON.parse(local.out), interrupted: true }]);
});

test('when the last worker has left, the coordinator gives up and keeps its runs', async () => {
  const redis = await startRedis();
  const only = worker(redis.url);
  await only.says(/Working for/);
  const coordinator = l3sim(`explore trip.yaml --runs 100000 --json --queue ${redis.url} --queue-timeout 2`, project());
  await expect.poll(redis.held, SOON).toHaveLength(1);
  await only.signal('SIGINT');
  const { status, out, err } = await coordinator.ended;
  expect([status, JSON.parse(out).interrupted, JSON.parse(out).runs > 0]).toEqual([2, true, true]);
  expect(err).toMatch(/Worker \S+ has gone.*Gave up after 2 s with no worker/s);
  expect(await redis.leftovers()).toEqual([]);
});

test('a worker of the same version with other code is refused, and both ends say so', async () => {
  const redis = await startRedis();
  const root = installation();
  appendFileSync(path.join(root, 'dist/server/world/motion.js'), '\nexport const changed = true;');
  const stranger = worker(redis.url, { root });
  await stranger.says(/Working for/);
  const coordinator = l3sim(`explore trip.yaml --runs 1 --queue ${redis.url} --queue-timeout 1`, project());
  const builds = String.raw`it runs l3sim (\S+) \(build (\w+)\), and this is l3sim \1 \(build (?!\2)`;
  await stranger.says(new RegExp(`Refused by \\S+ ${builds}`));
  expect(await coordinator.ended).toMatchObject({ status: 2, out: '' });
  await coordinator.says(new RegExp(`is refused: ${builds}.*Gave up after 1 s with no worker of this build`, 's'));
});

test('without the optional packages, only a queue is refused', async () => {
  const redis = await startRedis();
  const options = { ...project(), root: installation(['bullmq', 'ioredis']) };
  const [local, spread] = await Promise.all([
    l3sim('explore trip.yaml --runs 1', options).ended,
    worker(redis.url, options).ended,
  ]);
  expect(local.status).toBe(0);
  expect(spread).toMatchObject({ status: 2, err: expect.stringContaining('npm install bullmq ioredis') });
});

test('a server that cannot be used is named with the cause, and never with the password', async () => {
  const redis = await startRedis();
  const orphan = worker(redis.url);
  const place = `127.0.0.1:${redis.port}`;
  async function expectRefusal(url: string, cause: string): Promise<void> {
    const { status, err } = await l3sim(`explore trip.yaml --queue ${url}`, project()).ended;
    expect([status, err]).toEqual([2, `Cannot use Redis at redis://${place}: ${cause}.\n`]);
  }
  await Promise.all([
    expectRefusal(`redis://:not-sesame@${place}`, 'it refuses the user or the password'),
    expectRefusal(`redis://${place}`, 'it asks for a password. Give it in the address, or in L3SIM_QUEUE_PASSWORD'),
  ]);
  await orphan.says(/Working for/);
  await redis.kill();
  await expectRefusal(redis.url, 'nothing listens there');
  const { status, err } = await orphan.signal('SIGINT');
  expect([status, err.split('\n').slice(1)]).toEqual([0, [`Lost Redis at redis://${place}. Trying again.`, '']]);
});
