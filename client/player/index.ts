/**
 * Frames in, the state at any time out. A source feeds the player, which keeps the cursor;
 * the scene and the panels read only the player, and so do not care where frames come from.
 */
export { type Credentials, LiveConnection } from './connection.ts';
export { follow, lead } from './leading.ts';
export { after, atNextRefresh, onDemand, type Task } from './on-demand.ts';
export { Player } from './player.ts';
export type { BodyState, Moment, Reader } from './reader.ts';
export type { Sink, Source } from './source.ts';
export { Timeline } from './timeline.ts';
