/** What passes between a coordinator and its workers. */
import type { InputOf, OutputOf, Portable } from '../analysis/index.ts';
import type { Build } from './build.ts';

export const PREFIX = 'l3sim';

/** Each build has a queue of its own, so that other code never even sees a job. */
export const queueOf = ({ digest }: Build): string => `runs-${digest}`;

/** The key of a coordinator's files. It lasts only as long as the coordinator. */
export const parcelKey = (id: string): string => `${PREFIX}:files:${id}`;

export interface Batch<Name extends Portable = Portable> {
  readonly parcel: string;
  readonly inputs: readonly InputOf<Name>[];
}

/** Null from a worker that has found no files for it. */
export type Answer<Name extends Portable = Portable> =
  { readonly outputs: readonly OutputOf<Name>[]; readonly wallMs: number } | { readonly badInput: string } | null;
