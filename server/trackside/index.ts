/**
 * The Level 3 trackside, a file to each chapter of its requirements. It knows only radio messages,
 * TTD, points detection and the dispatcher's commands, and logs the requirement wherever one acts.
 */

export type { Arrival } from './channels.ts';
export { Trackside } from './trackside.ts';
