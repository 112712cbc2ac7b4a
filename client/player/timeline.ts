import type { Frame, MessagePicture } from '../../shared/frame.ts';
import type { LogEntry } from '../../shared/log.ts';
import { type Milliseconds, STEP } from '../../shared/units.ts';
import { type Moment, Reader } from './reader.ts';

/** The frames so far: one for each step, from time 0. Nothing is patched until it is looked at. */
export class Timeline {
  readonly log: LogEntry[] = [];
  /** The part of the log that is the scenario's own words, and the other part that is not routine. */
  private readonly story: LogEntry[] = [];
  private readonly news: LogEntry[] = [];
  private readonly frames: Frame[] = [];
  private readonly messages: MessagePicture[] = [];
  private readonly serials = new Set<string>();
  private readonly own = this.reader();

  /** The time of the last frame; negative while there is none. */
  get edge(): Milliseconds {
    return (this.frames.length - 1) * STEP;
  }

  append(frame: Frame): void {
    this.frames.push(frame);
    for (const entry of frame.log ?? []) {
      this.log.push(entry);
      if (entry.source === 'story') this.story.push(entry);
      else if (entry.level !== 'routine') this.news.push(entry);
    }
    for (const [serial, message] of messagesIn(frame)) {
      if (!this.serials.has(serial)) this.messages.push(message);
      this.serials.add(serial);
    }
  }

  at(time: Milliseconds): Moment {
    return this.own.at(time);
  }

  /** For going through the run without disturbing the cursor's own place in it. */
  reader(): Reader {
    return new Reader(this.frames);
  }

  /** How many entries of the log have happened by then. */
  loggedBy(time: Milliseconds): number {
    return countWhile(this.log, (entry) => entry.time <= time);
  }

  storyAt(time: Milliseconds): LogEntry | undefined {
    return this.story[countWhile(this.story, (entry) => entry.time <= time) - 1];
  }

  /** The last thing of note by then, with all others in the stretch of time before it. */
  newsAt(time: Milliseconds, stretch: Milliseconds): LogEntry[] {
    const count = countWhile(this.news, (entry) => entry.time <= time);
    const from = (this.news[count - 1]?.time ?? 0) - stretch;
    return this.news.slice(
      countWhile(this.news, (entry) => entry.time <= from),
      count,
    );
  }

  messagesSent(from: Milliseconds, until: Milliseconds): MessagePicture[] {
    return this.messages.slice(
      countWhile(this.messages, ({ sentAt }) => sentAt < from),
      countWhile(this.messages, ({ sentAt }) => sentAt <= until),
    );
  }
}

function messagesIn({ keyframe, patches = [] }: Frame): [string, MessagePicture][] {
  if (keyframe) return Object.entries(keyframe.messages);
  return patches
    .filter(({ op, path }) => op === 'add' && path.length === 2 && path[0] === 'messages')
    .map(({ path, value }) => [String(path[1]), value]);
}

/** By bisection: the items for which it holds all come first. */
function countWhile<Item>(items: readonly Item[], holds: (item: Item) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(items[middle] as Item)) low = middle + 1;
    else high = middle;
  }
  return low;
}
