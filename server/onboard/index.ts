/** One ETCS unit: position and its doubt, modes, supervision and reports. It never knows where the train really is. */
export { type CurveRow, curveTable } from './curve-table.ts';
export type { Lull } from './lull.ts';
export { Onboard } from './onboard.ts';
