/** The part of the address after # says what is shown, so that a link leads back to it. */
import { signal } from '@preact/signals';
import { type Milliseconds, toMilliseconds, toSeconds } from '../../shared/units.ts';

export interface Address {
  readonly scenario: string;
  readonly variant: string | undefined;
  /** With a time, the run opens there, paused. */
  readonly time: Milliseconds | null;
}

function read(): Address | null {
  const query = new URLSearchParams(location.hash.slice(1));
  const scenario = query.get('scenario');
  const seconds = Number.parseFloat(query.get('t') ?? '');
  const time = Number.isFinite(seconds) && seconds >= 0 ? toMilliseconds(seconds) : null;
  return scenario ? { scenario, variant: query.get('variant') ?? undefined, time } : null;
}

/** Null on the front page. */
export const address = signal(read());

addEventListener('hashchange', () => {
  address.value = read();
});

export function linkTo(scenario: string, variant?: string, time: Milliseconds | null = null): string {
  const query = new URLSearchParams({ scenario });
  if (variant !== undefined) query.set('variant', variant);
  if (time !== null) query.set('t', toSeconds(time).toFixed(1));
  return `#${query.toString().replaceAll('%2F', '/')}`;
}
