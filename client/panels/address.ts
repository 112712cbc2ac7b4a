/** The part of the address after # says what is shown, so that a link leads back to it. */
import type { RunRequest } from '../../shared/protocol.ts';
import { type Milliseconds, toMilliseconds, toSeconds } from '../../shared/units.ts';
import type { Selection } from '../scene/index.ts';

export interface Address {
  readonly scenario?: string | undefined;
  readonly variant?: string | undefined;
  readonly seed?: number | undefined;
  /** In place of a scenario. */
  readonly recording?: string | undefined;
  /** A second variant. */
  readonly compare?: string | undefined;
  /** With a time, the run opens there, paused. */
  readonly time?: Milliseconds | undefined;
  readonly selection?: Selection | undefined;
}

export const RECORDINGS_LINK = '#recordings';

export function readAddress(hash: string): Address {
  const query = new URLSearchParams(hash.slice(1));
  const word = (name: string): string | undefined => query.get(name) || undefined;
  const number = (name: string): number | undefined => {
    const value = Number(word(name));
    return Number.isFinite(value) && value >= 0 ? value : undefined;
  };
  const seconds = number('t');
  const [, kind, id] = word('select')?.match(/^(\w+):(.+)$/) ?? [];
  return {
    scenario: word('scenario'),
    variant: word('variant'),
    seed: number('seed'),
    recording: word('recording'),
    compare: word('compare'),
    time: seconds === undefined ? undefined : toMilliseconds(seconds),
    // One of an unknown kind selects nothing.
    selection: id === undefined ? undefined : ({ kind, id } as Selection),
  };
}

export function hashOf({ scenario, variant, seed, recording, compare, time, selection }: Address): string {
  const t = time === undefined ? undefined : (Math.floor(toSeconds(time) * 10 + 1e-6) / 10).toFixed(1);
  const select = selection && `${selection.kind}:${selection.id}`;
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries({ scenario, recording, variant, compare, seed, t, select })) {
    if (value !== undefined) query.set(name, String(value));
  }
  return `#${query.toString().replaceAll('%2F', '/').replaceAll('%3A', ':')}`;
}

export const linkTo = (scenario: string, variant?: string): string => hashOf({ scenario, variant });

export function requestsOf({ scenario, variant, seed, recording, compare }: Address): RunRequest[] {
  if (recording !== undefined) return [{ recording }];
  if (scenario === undefined) return [];
  return [{ scenario, variant, seed }, ...(compare === undefined ? [] : [{ scenario, variant: compare, seed }])];
}
