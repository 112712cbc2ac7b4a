/** Questions that take many runs to answer. */
export { type Case, type CheckError, type Checked, type CheckJob, errorIn } from './checking.ts';
export { type Coverage, coverageOf, evidenceFrom, isShown } from './coverage.ts';
export { type Found, runCampaign, type Tally } from './explore/campaign.ts';
export type { FaultLevel } from './explore/faults.ts';
export { groundOf } from './explore/ground.ts';
export { sampleTraffic } from './explore/trial.ts';
export type { InputOf, OutputOf } from './jobs.ts';
export { outcomeTable } from './outcomes.ts';
export { type Parcel, packing } from './parcel.ts';
export { isPortable, type Pool, type Portable, unlessAborted } from './pool.ts';
export { pathsOf } from './sweep/paths.ts';
export { Sweeper, type SweepOptions } from './sweep/sweeper.ts';
export { CORES, Workers } from './workers.ts';
