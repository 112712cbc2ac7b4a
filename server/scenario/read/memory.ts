import { getHeapStatistics } from 'node:v8';
import { InputError } from './problems.ts';

const USABLE_HEAP = 0.7;
const USABLE_OLD_SPACE = 0.8;
/** So that a heap full of garbage does not turn a small file away. */
const HARMLESS_BYTES = 2 ** 22;

export const NO_MEMORY = 'needs more memory than Node allows. Raise --max-old-space-size in NODE_OPTIONS';

/** In bytes, if the user has set it. The heap's limit includes the young generation, which may then be much of it. */
function oldSpace(): number {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const megabytes = /.*--max[-_]old[-_]space[-_]size=(\d+)/s.exec(flags)?.[1];
  return (Number(megabytes) || Infinity) * 2 ** 20;
}

/** Running out of memory cannot be caught, and would end a server with all its rooms. */
export function fitsInMemory(bytes: number): boolean {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  return used + bytes < Math.min(USABLE_HEAP * limit, USABLE_OLD_SPACE * oldSpace());
}

/** Refuses the file if reading it takes more bytes than are left. */
export function reserveMemory(file: string, bytes: number): void {
  if (bytes > HARMLESS_BYTES && !fitsInMemory(bytes)) throw new InputError(`${file}: a file of this size ${NO_MEMORY}`);
}
