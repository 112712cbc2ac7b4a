import type { Pace } from '../../shared/protocol.ts';
import type { Batch, RunHeader } from '../../shared/run.ts';
import type { Milliseconds } from '../../shared/units.ts';

export interface Sink {
  begin(header: RunHeader): void;
  /** After a lost connection. The frames go on from where they broke off, but the source must be paced anew. */
  resume(): void;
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
