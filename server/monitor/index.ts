/** Compares the truth with what is published, and raises findings. It shares only geometry with the parts that it watches. */
export { Monitor } from './monitor.ts';
export type { Published } from './observation.ts';
