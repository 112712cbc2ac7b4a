/** Who is at a Redis server. Every version reads this, to say whom it refuses: add to it, and change nothing. */
import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import type { Milliseconds } from '../../shared/units.ts';
import { unlessAborted } from '../analysis/index.ts';
import { PREFIX } from './batch.ts';
import type { Build } from './build.ts';
import type { Link } from './link.ts';

export interface Member extends Build {
  readonly id: string;
  readonly role: 'coordinator' | 'worker';
  /** Its host and process. */
  readonly name: string;
  readonly threads: number;
}

export interface Changes {
  readonly present: readonly Member[];
  readonly come: readonly Member[];
  readonly gone: readonly Member[];
}

const KEY = `${PREFIX}:roll`;
const CALL_EVERY: Milliseconds = 500;
/** Whoever is silent for so long is taken for dead. */
export const SILENCE: Milliseconds = 5000;

/** Keeps this process on the roll until the signal is aborted, and gives those of the other role at each call. */
export async function* attend(
  { redis, build }: Link,
  { role, threads }: Pick<Member, 'role' | 'threads'>,
  signal: AbortSignal,
): AsyncGenerator<Changes> {
  const me: Member = { ...build, id: randomUUID(), role, name: `${hostname()}/${process.pid}`, threads };
  const entry = JSON.stringify(me);
  async function call(): Promise<Member[]> {
    // The server's clock, since those of two machines differ.
    const [seconds, microseconds] = await redis.time();
    const now = 1000 * Number(seconds) + Number(microseconds) / 1000;
    const [entries] = await Promise.all([
      redis.zrangebyscore(KEY, now, '+inf'),
      redis.zremrangebyscore(KEY, 0, now),
      redis.zadd(KEY, now + SILENCE, entry),
      redis.pexpire(KEY, SILENCE),
    ]);
    return entries.map((each): Member => JSON.parse(each)).filter((other) => other.role !== role);
  }
  let before: readonly Member[] = [];
  while (!signal.aborted) {
    const present = await unlessAborted(call(), signal);
    if (!present) break;
    yield { present, come: without(present, before), gone: without(before, present) };
    before = present;
    await unlessAborted(setTimeout(CALL_EVERY), signal);
  }
  await redis.zrem(KEY, entry);
}

function without(members: readonly Member[], others: readonly Member[]): Member[] {
  const ids = new Set(others.map(({ id }) => id));
  return members.filter(({ id }) => !ids.has(id));
}
