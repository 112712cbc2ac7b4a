/** All that a user must be told of an import. */
import type { ImportNote as Note } from '../../shared/protocol.ts';
import { limit } from './limits.ts';
import type { Origin } from './survey.ts';

const MOST_NOTES = 50_000;
const MOST_NAMED = 8;
const WORDS = { fault: 'fault', assumed: 'assumed', 'left-out': 'left out' } as const;

export const formatNote = ({ kind, text, id, line }: Note): string =>
  `${WORDS[kind]}: ${line === null ? '' : `line ${line}, `}${id === null ? '' : `${id}: `}${text}`;

const someOf = (ids: readonly string[]): string =>
  ids.slice(0, MOST_NAMED).join(', ') + (ids.length > MOST_NAMED ? ` and ${ids.length - MOST_NAMED} more` : '');

export class Notes {
  readonly all: Note[] = [];

  fault(origin: Origin, text: string): void {
    this.add('fault', text, origin);
  }

  assume(text: string, origin?: Origin): void {
    this.add('assumed', text, origin);
  }

  /** One note for all that it holds of, if any. */
  assumeOf(text: string, things: readonly { readonly id: string }[]): void {
    if (things.length > 0) this.assume(`${text}: ${someOf([...new Set(things.map(({ id }) => id))])}`);
  }

  leaveOut(text: string, origin?: Origin): void {
    this.add('left-out', text, origin);
  }

  /** Kinds of thing for which a layout has no place, each with how many there are. */
  leaveOutKinds(counts: ReadonlyMap<string, number>): void {
    const kinds = [...counts].filter(([, count]) => count > 0).map(([kind, count]) => `${kind} (${count})`);
    if (kinds.length > 0) this.leaveOut(kinds.join(', '));
  }

  private add(kind: Note['kind'], text: string, origin?: Origin): void {
    const line = origin?.line ?? null;
    limit(this.all.push({ kind, text, id: origin?.id ?? null, line }), MOST_NOTES, 'faults and doubtful things', line);
  }
}
