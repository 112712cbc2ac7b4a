/** Questions that take many runs to answer. */
export { type Coverage, coverageOf, type Evidence, evidenceFrom, isShown } from './coverage.ts';
export { outcomeTable } from './outcomes.ts';
export { CORES, Workers } from './workers.ts';
