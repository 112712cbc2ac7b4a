import { closeSync, openSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Line, Opening } from '../../shared/recording.ts';
import type { Batch, RunEnd } from '../../shared/run.ts';
import type { Milliseconds } from '../../shared/units.ts';
import { InputError, whyNot } from '../scenario/index.ts';

/** In wall time: the most that a crash can lose. */
const FLUSH_AFTER: Milliseconds = 1000;
const FLUSH_AT_CHARACTERS = 256_000;

/** Appends a run to a file. Each piece is a gzip member of its own, so what has been written can always be read. */
export class Recorder {
  private descriptor: number | null;
  private pending = '';
  private timer: NodeJS.Timeout | undefined;
  private time: Milliseconds = 0;
  private interventions = 0;

  /** Throws an `InputError` if the file cannot be made. If it fails later, `failed` is told, and nothing more is written. */
  constructor(
    private readonly file: string,
    flags: 'w' | 'wx',
    opening: Opening,
    private readonly failed: (error: InputError) => void,
  ) {
    try {
      this.descriptor = openSync(file, flags);
    } catch (error) {
      throw this.cannotWrite(error);
    }
    this.add(opening);
    this.flush();
  }

  get closed(): boolean {
    return this.descriptor === null;
  }

  append({ frames, expectations, interventions = [], end }: Batch): void {
    for (const intervention of interventions.slice(this.interventions)) this.add({ intervention });
    this.interventions = Math.max(this.interventions, interventions.length);
    for (const frame of frames) this.add(frame);
    this.time = frames.at(-1)?.time ?? this.time;
    if (expectations) this.add({ expectations });
    if (end) this.close(end);
    else if (this.pending !== '') this.timer ??= setTimeout(() => this.flush(), FLUSH_AFTER).unref();
  }

  flush(): void {
    const { descriptor, pending } = this;
    clearTimeout(this.timer);
    this.timer = undefined;
    this.pending = '';
    if (descriptor === null || pending === '') return;
    try {
      writeFileSync(descriptor, gzipSync(pending));
    } catch (error) {
      this.release();
      this.failed(this.cannotWrite(error));
    }
  }

  /** What would make the file whole as it is now, for a copy of it. */
  closingSoFar(): Buffer {
    this.flush();
    const closing: Line = { closedAt: this.time, end: null };
    return this.closed ? Buffer.alloc(0) : gzipSync(`${JSON.stringify(closing)}\n`);
  }

  /** The last line is a member by itself, so that a list of recordings need not read them whole. */
  close(end: RunEnd | null = null): void {
    this.flush();
    this.add({ closedAt: this.time, end });
    this.flush();
    this.release();
  }

  private add(line: Line): void {
    if (this.descriptor === null) return;
    this.pending += `${JSON.stringify(line)}\n`;
    if (this.pending.length >= FLUSH_AT_CHARACTERS) this.flush();
  }

  private release(): void {
    if (this.descriptor !== null) closeSync(this.descriptor);
    this.descriptor = null;
  }

  private cannotWrite(error: unknown): InputError {
    return new InputError(`cannot write ${this.file}: ${whyNot(error)}`);
  }
}
