/** Physical truth: vehicles, brakes, points, sensors and their faults, and accidents. It knows nothing of ETCS. */

export { flankContact } from './contact.ts';
export { placedExtents } from './placement.ts';
export type { Separation } from './separation.ts';
export type { TrainHandle } from './train-handle.ts';
export { World } from './world.ts';
