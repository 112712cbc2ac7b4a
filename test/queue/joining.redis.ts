import { appendFileSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { installation, l3sim, PASSWORD, project, startRedis, worker } from './rig.ts';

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
