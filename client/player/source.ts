import type { Batch, Pace, RunHeader } from '../../shared/protocol.ts';
import type { Milliseconds } from '../../shared/units.ts';

export interface Sink {
  /** The frames start, or start again after a lost connection. */
  begin(header: RunHeader): void;
  receive(batch: Batch): void;
  fail(error: string): void;
}

/** Where frames come from. One that has them all at hand may ignore `setPace` and `advanceTo`. */
export interface Source {
  start(sink: Sink): void;
  setPace(pace: Pace): void;
  /** Asks for every frame up to this time, at once. */
  advanceTo(time: Milliseconds): void;
  stop(): void;
}
