/** The fields of a command that are places on the track. */
import { useLayoutEffect, useRef } from 'preact/hooks';
import { intersection, type Position, union } from '../../../shared/track/extent.ts';
import {
  formatExtent,
  formatPosition,
  POSITION_PATTERN,
  parseExtent,
  parsePosition,
} from '../../../shared/track/notation.ts';
import type { Railway } from '../../../shared/track/railway.ts';
import { type Marks, marks, type Picking, picking } from '../../scene/index.ts';
import { type Field, faultIn } from '../fields.ts';
import type { Typed } from './offers.ts';

export function pickedAs({ names }: Field): Picking['kind'] | null {
  if (names === 'range') return 'extent';
  return names === 'position' || names === 'destination' ? 'position' : null;
}

/** Borrows the pointer until the kind is null again. Escape, or another borrower, ends it. */
export function usePicking(kind: Picking['kind'] | null, take: (text: string) => void, cancel: () => void): void {
  const latest = useRef({ take, cancel });
  latest.current = { take, cancel };
  useLayoutEffect(() => {
    if (!kind) return undefined;
    const own: Picking =
      kind === 'extent'
        ? { kind, take: (over) => latest.current.take(formatExtent(over)) }
        : { kind, take: (position) => latest.current.take(formatPosition(position)) };
    picking.value = own;
    document.querySelector('.scene')?.scrollIntoView({ block: 'nearest' });
    const stopWatching = picking.subscribe((now) => now !== own && latest.current.cancel());
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      // Or the same key would clear the selection.
      event.stopPropagation();
      marks.value = null;
      latest.current.cancel();
    };
    addEventListener('keydown', onKey, true);
    return () => {
      stopWatching();
      removeEventListener('keydown', onKey, true);
      if (picking.peek() === own) picking.value = null;
    };
  }, [kind]);
}

/** As much of what has been typed as lies on this railway. */
export function marksOf(railway: Railway, fields: readonly Field[], typed: Typed): Marks {
  const texts = (kind: Picking['kind']): string[] =>
    fields.flatMap((field) => {
      const text = typed[field.key]?.trim();
      return text && pickedAs(field) === kind && faultIn(field, text) === null ? [text] : [];
    });
  const lengthOf = (track: string): number => railway.tracks.get(track)?.length ?? 0;
  const ranges = texts('extent').flatMap((text) => text.split(',').map((each) => each.trim()));
  const at: Position[] = texts('position')
    .filter((text) => POSITION_PATTERN.test(text))
    .map(parsePosition);
  return {
    over: intersection(union(parseExtent(ranges, lengthOf)), railway.area),
    at: at.filter(({ track, offset }) => offset <= lengthOf(track)),
  };
}
