/** Takes down what the parts log. */

import type { Log, LogEntry, LogSource } from '../../shared/log.ts';
import { NONE } from '../../shared/none.ts';
import type { RuleId } from '../../shared/rules.ts';
import type { Milliseconds } from '../../shared/units.ts';

export class Journal {
  /** Routine entries are many. Where nobody reads them, they only leave their mark on the next two. */
  keepsRoutine = true;
  /** All that have acted. */
  readonly rules = new Set<RuleId>();
  /** A checksum of when there were routine entries. Their words say nothing that the state does not. */
  routine = 0;
  private entries: LogEntry[] = [];

  constructor(private readonly now: () => Milliseconds) {}

  logOf(source: LogSource): Log {
    return (level, text, about) => {
      const time = this.now();
      if (about?.rule) this.rules.add(about.rule);
      if (level === 'routine') this.routine = (Math.imul(this.routine, 31) + time) | 0;
      if (level === 'routine' && !this.keepsRoutine) return;
      this.entries.push({
        time,
        source,
        level,
        text: typeof text === 'string' ? text : text(),
        train: about?.train,
        rule: about?.rule,
        finding: about?.finding,
        systemHazards: about?.systemHazards,
      });
    };
  }

  say(text: string): void {
    this.entries.push({ time: this.now(), source: 'story', level: 'notable', text });
  }

  /** The entries since the last call. */
  take(): readonly LogEntry[] {
    const { entries } = this;
    if (entries.length === 0) return NONE;
    this.entries = [];
    return entries;
  }
}
