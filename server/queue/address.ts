import type { RedisOptions } from 'ioredis';
import { InputError } from '../scenario/index.ts';

interface Address {
  /** Without user and password. No message has any other form of it. */
  readonly shown: string;
  readonly options: Pick<RedisOptions, 'host' | 'port' | 'db' | 'username' | 'password' | 'tls'>;
}

const DEFAULT_PORT = 6379;
const EXPECTED =
  '--queue: expected redis://HOST:PORT/DATABASE, or rediss:// for TLS. Port and database may be left out. ' +
  'USER:PASSWORD@ may stand before the host, with signs such as / # ? % percent-encoded.';

export function addressOf(text: string, password = process.env.L3SIM_QUEUE_PASSWORD): Address {
  const url = URL.canParse(text) ? new URL(text) : null;
  // A password with a sign that is not encoded makes parts of it look like a host and a path.
  if (!url?.hostname || !/^rediss?:$/.test(url.protocol) || !/^(\/\d*)?$/.test(url.pathname + url.search + url.hash)) {
    throw new InputError(EXPECTED);
  }
  return {
    shown: `${url.protocol}//${url.host}${url.pathname}`,
    options: {
      host: url.hostname.replace(/^\[|\]$/g, ''),
      port: Number(url.port || DEFAULT_PORT),
      db: Number(url.pathname.slice(1)),
      username: decoded(url.username),
      password: decoded(url.password) || password,
      ...(url.protocol === 'rediss:' && { tls: {} }),
    },
  };
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw new InputError(EXPECTED);
  }
}
