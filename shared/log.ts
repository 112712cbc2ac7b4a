import type { FindingKind } from './findings.ts';
import type { RuleId } from './rules.ts';
import type { Milliseconds, TrainId } from './units.ts';

export type LogSource = 'story' | 'world' | 'onboard' | 'trackside' | 'radio' | 'driver' | 'dispatcher' | 'monitor';

/**
 * routine: happens with every report, or is of interest to a specialist only.
 * notable: part of the run's story. alert: the dispatcher is warned. refusal: a command was not carried out.
 */
export type LogLevel = 'routine' | 'notable' | 'alert' | 'refusal' | 'finding';

export interface LogEntry {
  readonly time: Milliseconds;
  readonly source: LogSource;
  readonly level: LogLevel;
  /** One sentence without a full stop, or a scenario's own words. */
  readonly text: string;
  readonly train?: TrainId | undefined;
  readonly rule?: RuleId | undefined;
  readonly finding?: FindingKind | undefined;
  readonly systemHazards?: readonly number[] | undefined;
}

/** A function is called at once if the entry is kept, and else never. */
export type Wording = string | (() => string);

/** One part's way into the log. */
export type Log = (
  level: LogLevel,
  text: Wording,
  about?: Pick<LogEntry, 'train' | 'rule' | 'finding' | 'systemHazards'>,
) => void;
