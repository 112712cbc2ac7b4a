/** All that a user must be told of an import. */
import type { Origin } from './survey.ts';

export interface Note {
  /** A fault is in the file. */
  readonly kind: 'fault' | 'assumed' | 'left-out';
  readonly text: string;
  readonly id: string | null;
  readonly line: number | null;
}

const WORDS = { fault: 'fault', assumed: 'assumed', 'left-out': 'left out' } as const;

export const formatNote = ({ kind, text, id, line }: Note): string =>
  `${WORDS[kind]}: ${line === null ? '' : `line ${line}, `}${id === null ? '' : `${id}: `}${text}`;

export class Notes {
  readonly all: Note[] = [];

  fault({ id, line }: Origin, text: string): void {
    this.all.push({ kind: 'fault', text, id, line });
  }

  assume(text: string, origin?: Origin): void {
    this.all.push({ kind: 'assumed', text, id: origin?.id ?? null, line: origin?.line ?? null });
  }

  leaveOut(text: string, origin?: Origin): void {
    this.all.push({ kind: 'left-out', text, id: origin?.id ?? null, line: origin?.line ?? null });
  }

  /** Kinds of thing for which a layout has no place, each with how many there are. */
  leaveOutKinds(counts: ReadonlyMap<string, number>): void {
    const kinds = [...counts].filter(([, count]) => count > 0).map(([kind, count]) => `${kind} (${count})`);
    if (kinds.length > 0) this.leaveOut(kinds.join(', '));
  }
}
