/** The connection to Redis, and the one place where the optional libraries are loaded. */
import type { Redis } from 'ioredis';
import type { Milliseconds } from '../../shared/units.ts';
import { unlessAborted } from '../analysis/index.ts';
import { InputError } from '../scenario/index.ts';
import { addressOf } from './address.ts';
import { type Build, thisBuild } from './build.ts';

export interface Link {
  readonly bullmq: typeof import('bullmq');
  /** While the server is away, commands wait for it. */
  readonly redis: Redis;
  /** The address, as it may be printed. */
  readonly shown: string;
  readonly build: Build;
  tell(line: string): void;
  close(): void;
}

const CONNECTING: Milliseconds = 10_000;
const RETRYING: Milliseconds = 500;

const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/ECONNREFUSED/, 'nothing listens there'],
  [/ENOTFOUND|EAI_AGAIN/, 'the host is not known'],
  [/ETIMEDOUT/, 'there is no answer'],
  [/NOAUTH/, 'it asks for a password. Give it in the address, or in L3SIM_QUEUE_PASSWORD'],
  [/WRONGPASS/, 'it refuses the user or the password'],
  [/Protocol error|EPIPE|ECONNRESET/, 'what listens there is not Redis, or wants TLS (rediss://)'],
  // Such an answer repeats the command, which may be the one with the password.
  [/unknown command/, 'it does not know a command that the queue needs'],
];

export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES.find(([sign]) => sign.test(`${code} ${message}`))?.[1] ?? (message || code);
}

async function libraries(): Promise<[typeof import('bullmq'), { Redis: typeof Redis }]> {
  try {
    return await Promise.all([import('bullmq'), import('ioredis')]);
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).code?.endsWith('MODULE_NOT_FOUND')) throw error;
    throw new InputError(
      'A queue needs the optional packages bullmq and ioredis, which are not installed. ' +
        'Install l3sim again with --include=optional, or beside it: npm install bullmq ioredis',
    );
  }
}

/** A server that cannot be used at the start is bad input. One that is lost later is tried again and again. */
export async function connect(url: string, tell: Link['tell']): Promise<Link> {
  const { shown, options } = addressOf(url);
  const [bullmq, { Redis }] = await libraries();
  let closed = false;
  const retryStrategy = (): number | null => (closed ? null : RETRYING);
  const redis = new Redis({ ...options, maxRetriesPerRequest: null, retryStrategy });
  // BullMQ waits for jobs on a copy. If that is closed while the server is away, it connects again, with no listener.
  redis.duplicate = (more) => new Redis({ ...redis.options, ...more }).on('error', () => {});
  function close(): void {
    closed = true;
    redis.disconnect();
  }
  const trouble = new Promise<false | string>((resolve) => {
    redis.once('ready', () => resolve(false));
    redis.on('error', (error) => resolve(causeOf(error)));
  });
  const cause = (await unlessAborted(trouble, AbortSignal.timeout(CONNECTING))) ?? 'there is no answer';
  if (cause !== false) {
    close();
    throw new InputError(`Cannot use Redis at ${shown}: ${cause}.`);
  }
  const onLoss = (): void => {
    tell(`Lost Redis at ${shown}. Trying again.`);
    redis.once('ready', () => {
      tell('Redis is back.');
      redis.once('reconnecting', onLoss);
    });
  };
  redis.once('reconnecting', onLoss);
  return { bullmq, redis, shown, build: thisBuild(), tell, close };
}
