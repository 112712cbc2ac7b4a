/** A Redis server of the test's own, and the compiled command as real processes around it. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { Redis } from 'ioredis';
import { expect, onTestFinished } from 'vitest';
import { scratch } from '../live/client.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const PASSWORD = 'sesame/4711';
export const SOON = { timeout: 20_000, interval: 20 };

function start(program: string, words: readonly string[], cwd: string, env = {}) {
  const child = spawn(program, words, { cwd, env: { ...process.env, L3SIM_QUEUE_PASSWORD: undefined, ...env } });
  const written = { out: '', err: '' };
  child.stdout.on('data', (text) => (written.out += text));
  child.stderr.on('data', (text) => (written.err += text));
  const ended = once(child, 'close').then(([status]) => ({ status, ...written }));
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await ended;
  });
  return {
    ended,
    says: (words: RegExp) => expect.poll(() => written.out + written.err, SOON).toMatch(words),
    signal(name: NodeJS.Signals) {
      child.kill(name);
      return ended;
    },
  };
}

/** By default in an empty folder. */
export const l3sim = (words: string, { cwd = scratch(), root = ROOT, env = {} } = {}) =>
  start(process.execPath, [path.join(root, 'dist/server/cli/main.js'), ...words.split(' ')], cwd, env);

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export async function startRedis(again?: number) {
  const port = again ?? (await freePort());
  const words = ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '', '--requirepass', PASSWORD];
  const server = start('redis-server', words, scratch());
  await Promise.race([server.says(/Ready to accept/), server.ended.then(({ out }) => expect.fail(out))]);
  const client = new Redis({ host: '127.0.0.1', port, password: PASSWORD, retryStrategy: null });
  client.on('error', () => {});
  onTestFinished(() => client.disconnect());
  const keys = (pattern: string): Promise<string[]> => client.keys(`l3sim:${pattern}`);
  return {
    port,
    url: `redis://:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}`,
    kill: () => server.signal('SIGKILL'),
    jobs: async () => (await keys('runs-*:*-*-*')).filter((key) => !key.endsWith(':lock')),
    held: () => keys('*:lock'),
    /** All but BullMQ's few keys for the queue itself, and the roll. */
    leftovers: async () => (await keys('*')).filter((key) => !/:(meta|id|events|marker|stalled.*|roll)$/.test(key)),
  };
}

/** The package in another place, without some of its libraries. */
export function installation(without: readonly string[] = []): string {
  const root = scratch();
  for (const name of ['dist/server', 'dist/shared', 'package.json']) {
    cpSync(path.join(ROOT, name), path.join(root, name), { recursive: true });
  }
  mkdirSync(path.join(root, 'node_modules'));
  for (const name of readdirSync(path.join(ROOT, 'node_modules')).filter((each) => !without.includes(each))) {
    symlinkSync(path.join(ROOT, 'node_modules', name), path.join(root, 'node_modules', name));
  }
  return root;
}

const line = (length: number): string => `format: 1
tracks: [{ id: line, length: ${length} }]
borders: [{ id: W, at: line.start }, { id: E, at: line.end }]`;

/** The coordinator's folder. Workers stand in empty ones, where its paths lead nowhere. */
export function project(length = 1500): { cwd: string } {
  const cwd = scratch();
  writeFileSync(path.join(cwd, 'short.yaml'), line(length));
  writeFileSync(path.join(cwd, 'long.yaml'), line(2 * length));
  const train = '{ id: T1, length: 200, front: line@500, to: E }';
  writeFileSync(path.join(cwd, 'trip.yaml'), `format: 1\nlayout: short.yaml\ntrains: [${train}]`);
  return { cwd };
}

export const worker = (url: string, options = {}) => l3sim(`worker --queue ${url} --workers 1`, options);
