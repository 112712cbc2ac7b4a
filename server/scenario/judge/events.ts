import type { Command } from '../../../shared/scenario/command.ts';
import type { Gap } from '../../../shared/scenario/result.ts';
import type { Railway } from '../../../shared/track/railway.ts';
import { type Milliseconds, toMilliseconds } from '../../../shared/units.ts';
import type { PlannedEvent } from '../plan.ts';
import { probeOf } from './conditions.ts';
import { formatTime } from './expectations.ts';
import type { Moment, Probe } from './probe.ts';

interface Waiting extends PlannedEvent {
  readonly index: number;
  readonly trigger: Probe | null;
  due: Milliseconds | null;
}

/** The events that have yet to fire. Each fires once. */
export class Agenda {
  private readonly waiting: Waiting[] = [];
  private count = 0;

  constructor(
    events: readonly PlannedEvent[],
    private readonly railway: Railway,
  ) {
    for (const planned of events) this.add(planned);
  }

  add(planned: PlannedEvent): void {
    const { at, when } = planned.event;
    this.waiting.push({
      ...planned,
      index: this.count++,
      trigger: when ? probeOf(when, this.railway) : null,
      due: at === undefined ? null : toMilliseconds(at),
    });
  }

  /** By their places in the list of events. */
  unfired(): number[] {
    return this.waiting.map(({ index }) => index);
  }

  /** Fires those that are due, in the order of the file, and says whether there were any. */
  fire(moment: Moment): boolean {
    if (this.waiting.length === 0) return false;
    const { simulation } = moment;
    let due = false;
    for (const each of this.waiting) {
      if (each.due === null && each.trigger?.holds(moment)) {
        each.due = simulation.time + toMilliseconds(each.event.after ?? 0);
      }
      due ||= each.due !== null && each.due <= simulation.time;
    }
    if (!due) return false;
    const ready = this.waiting.filter((each) => each.due !== null && each.due <= simulation.time);
    for (const each of ready) {
      this.waiting.splice(this.waiting.indexOf(each), 1);
      const { id, at, when, after, say, ...command } = each.event;
      if (say) simulation.journal.say(say);
      if (command.do) simulation.apply(command as Command);
    }
    return true;
  }

  gaps(): Gap[] {
    return this.waiting
      .filter(({ inherited }) => !inherited)
      .map(({ event, source, due, trigger }) => {
        const why = due === null ? `it waits until ${trigger?.text}` : `it is due at ${formatTime(due)}, after the end`;
        const text = `the event "${event.id ?? event.do ?? event.say}" never fired: ${why}`;
        return { kind: 'event-never-fired', text, ...source };
      });
  }
}
