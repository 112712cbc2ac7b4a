/** One ETCS unit: position and its doubt, modes, supervision and reports. It never knows where the train really is. */
export { type CurveRow, curveTable } from './curve-table.ts';
export { type LullTables, lullTablesFor, senseInLull, speedInLull, superviseInLull } from './lull-step.ts';
export { Onboard } from './onboard.ts';
