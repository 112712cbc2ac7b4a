import { getHeapStatistics } from 'node:v8';

const USABLE_HEAP = 0.7;

export const NO_MEMORY = 'needs more memory than Node allows. Raise --max-old-space-size in NODE_OPTIONS';

/** Running out of memory cannot be caught, and would end a server with all its rooms. */
export function fitsInMemory(bytes: number): boolean {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  return used + bytes < USABLE_HEAP * limit;
}
