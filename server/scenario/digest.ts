import { createHash, type Hash } from 'node:crypto';
import type { LogEntry } from '../../shared/log.ts';

/** Entries are hashed this many at a time, since each call into the hash takes long. */
const BATCH = 128;

/** Of a run's log, but for routine entries and the scenario's own words. */
export class Digest {
  private readonly hash: Hash = createHash('sha256');
  private pending: LogEntry[] = [];

  takeIn(log: readonly LogEntry[]): void {
    for (const entry of log) if (entry.level !== 'routine' && entry.source !== 'story') this.pending.push(entry);
    if (this.pending.length >= BATCH) this.flush();
  }

  /** With the state that it has led to. The log may go on afterwards. */
  endingIn(state: string): string {
    this.flush();
    return this.hash.copy().update(state).digest('hex');
  }

  private flush(): void {
    this.hash.update(this.pending.map((entry) => JSON.stringify(entry)).join(''));
    this.pending = [];
  }
}
