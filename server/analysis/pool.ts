/** What a campaign or a sweep needs of those who do its runs, be they threads or other machines. */
import type { Reader } from '../scenario/index.ts';
import type { InputOf, OutputOf } from './jobs.ts';

/** The jobs that read only through a `Reader`, and so can be done on another machine. */
const PORTABLE = ['explore', 'explain', 'sweep', 'trySweep'] as const;
export type Portable = (typeof PORTABLE)[number];

export const isPortable = (name: string): name is Portable => PORTABLE.some((each) => each === name);

export interface Pool {
  /** The files as the jobs see them. */
  readonly read: Reader;
  /** The outputs in the order of the inputs, however many work on them. It ends early once the signal is aborted. */
  each<Name extends Portable>(
    name: Name,
    inputs: Iterable<InputOf<Name>>,
    signal: AbortSignal,
  ): AsyncGenerator<OutputOf<Name>>;
}

/** Null once the signal is aborted. A race against one lasting promise would keep every value until then. */
export function unlessAborted<Value>(promise: Promise<Value>, signal: AbortSignal): Promise<Value | null> {
  return new Promise((resolve, reject) => {
    const abort = (): void => resolve(null);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    promise.finally(() => signal.removeEventListener('abort', abort)).then(resolve, reject);
  });
}
