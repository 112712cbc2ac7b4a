import { expect, test } from 'vitest';
import { addressOf } from '../../server/queue/address.ts';
import { l3sim } from '../cli/l3sim.ts';

test('an address is taken apart, and shown without user and password', () => {
  expect(addressOf('rediss://me:a%2Fb@[::1]:7000/3')).toEqual({
    shown: 'rediss://[::1]:7000/3',
    options: { host: '::1', port: 7000, db: 3, username: 'me', password: 'a/b', tls: {} },
  });
  expect(addressOf('redis://queue', 'given').options).toMatchObject({ port: 6379, db: 0, password: 'given' });
});

test.each([
  'queue:6379',
  'http://:sesame@queue',
  'redis://me:12/sesame@queue',
  'redis://me:12#sesame@queue',
  'redis://:%sesame@queue',
  'redis://queue?password=sesame',
])('%s is refused without being repeated', (text) => {
  expect(() => addressOf(text)).toThrow(/^--queue: expected redis:(?!.*sesame)/);
});

test.each(['explore H-Movements-001 --qeue=URL', 'explore URL', 'explore H-Movements-001 --runs URL'])(
  'the complaint about "%s" leaves out the password',
  async (words) => {
    const { status, err } = await l3sim(...words.replace('URL', 'redis://:sesame@queue').split(' '));
    expect([status, err.includes('redis://***@queue'), err.includes('sesame')]).toEqual([2, true, false]);
  },
);
