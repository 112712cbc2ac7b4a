/** Wires the world, the on-board units, the radio, the trackside, the people and the monitor together, and owns the clock. */
export { type CurveRow, curveTable } from '../onboard/index.ts';
export { flankContact, placedExtents } from '../world/index.ts';
export { Simulation } from './simulation.ts';
