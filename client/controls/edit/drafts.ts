/** Edits, kept outside the panels so that no click, change of run or reload loses them. */
import { effect, signal } from '@preact/signals';
import type { RunInfo } from '../../../shared/protocol.ts';
import type { Values } from './settings.ts';

/** What a run was made with, apart from its file. */
export interface Applied {
  readonly text?: string | undefined;
  /** The settings before the form changed any, and after. */
  readonly settings?: { readonly file: Values; readonly values: Values };
}

interface Drafts {
  /** By scenario. */
  readonly texts: Readonly<Record<string, string | undefined>>;
  /** By scenario and variant: the fields that have been touched. */
  readonly forms: Readonly<Record<string, Values | undefined>>;
  /** By run. */
  readonly runs: Readonly<Record<string, Applied | undefined>>;
}

const SLOT = 'drafts';
/** A room keeps fewer runs than this. */
const MOST_RUNS = 20;

function remembered(): Drafts {
  const none = { texts: {}, forms: {}, runs: {} };
  try {
    return { ...none, ...JSON.parse(sessionStorage.getItem(SLOT) ?? '{}') };
  } catch {
    return none;
  }
}

export const drafts = signal(remembered());

effect(() => {
  const text = JSON.stringify(drafts.value);
  try {
    sessionStorage.setItem(SLOT, text);
  } catch {
    // Storage that is full or forbidden costs only the drafts' life beyond a reload.
  }
});

export function keep<Kind extends keyof Drafts>(kind: Kind, key: string, value: Drafts[Kind][string]): void {
  const entries = Object.entries({ ...drafts.value[kind], [key]: value });
  drafts.value = { ...drafts.value, [kind]: Object.fromEntries(kind === 'runs' ? entries.slice(-MOST_RUNS) : entries) };
}

/** A branch has the edits of the run that it left. */
export function appliedTo(run: string, others: readonly RunInfo[]): Applied {
  const parent = others.find(({ id }) => id === run)?.branch?.of;
  return drafts.value.runs[run] ?? (parent === undefined ? {} : appliedTo(parent, others));
}
