import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { l3sim, project, SOON, startRedis, worker } from './rig.ts';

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
