/**
 * Spreads runs over machines, through BullMQ. A coordinator puts its files into Redis and a few batches of runs into
 * the queue of its build, and takes the results out in order. Workers of the same build do the batches on threads.
 */
export { Coordinator } from './coordinator.ts';
export { connect } from './link.ts';
export { serveQueue } from './worker.ts';
