import { applyPatches, enablePatches } from 'immer';
import { must } from '../../shared/assert.ts';
import type { BodyPicture, Frame, Gauges, MessagePicture, Picture } from '../../shared/frame.ts';
import type { LogEntry } from '../../shared/log.ts';
import { clamp, type MetresPerSecond, type Millimetres, type Milliseconds, STEP } from '../../shared/units.ts';

enablePatches();

export interface BodyState extends BodyPicture {
  readonly head: Millimetres;
  /** Along its route. */
  readonly speed: MetresPerSecond;
}

/** The run at one instant, which may lie between two frames. */
export interface Moment {
  readonly time: Milliseconds;
  readonly picture: Picture;
  readonly bodies: readonly BodyState[];
  readonly gauges: Gauges;
}

/** No train covers this much in a step, so a longer move is a change of coordinates and is not interpolated. */
const LONGEST_MOVE: Millimetres = 20_000;

/** The frames so far: one for each step, from time 0. */
export class Timeline {
  readonly log: LogEntry[] = [];
  private readonly frames: Frame[] = [];
  private readonly messages: MessagePicture[] = [];
  private newest: Picture | null = null;
  /** The picture last asked for. Playing goes on from it, rather than from a keyframe. */
  private held: { readonly index: number; readonly picture: Picture } | null = null;

  /** The time of the last frame; negative while there is none. */
  get edge(): Milliseconds {
    return (this.frames.length - 1) * STEP;
  }

  append(frame: Frame): void {
    const before = this.newest;
    this.newest = pictureAfter(before, frame);
    this.frames.push(frame);
    this.log.push(...(frame.log ?? []));
    for (const [serial, message] of Object.entries(this.newest.messages)) {
      if (!before?.messages[serial]) this.messages.push(message);
    }
  }

  at(wanted: Milliseconds): Moment {
    const time = clamp(wanted, 0, this.edge);
    const index = Math.floor(time / STEP);
    const share = time / STEP - index;
    const picture = this.pictureAt(index);
    const bodies = bodiesOf(picture, this.frame(index));
    const { gauges } = this.frame(index);
    if (share === 0) return { time, picture, bodies, gauges };
    const next = this.frame(index + 1);
    const later = new Map(bodiesOf(pictureAfter(picture, next), next).map((body) => [body.id, body]));
    return { time, picture, gauges, bodies: bodies.map((body) => between(body, later.get(body.id), share)) };
  }

  /** How many entries of the log have happened by then. */
  loggedBy(time: Milliseconds): number {
    return countWhile(this.log, (entry) => entry.time <= time);
  }

  messagesSent(from: Milliseconds, until: Milliseconds): MessagePicture[] {
    return this.messages.slice(
      countWhile(this.messages, ({ sentAt }) => sentAt < from),
      countWhile(this.messages, ({ sentAt }) => sentAt <= until),
    );
  }

  private frame(index: number): Frame {
    return must(this.frames[index], `frame ${index}`);
  }

  private pictureAt(index: number): Picture {
    let from = index;
    while (from !== this.held?.index && !this.frame(from).keyframe) from--;
    let picture = from === this.held?.index ? this.held.picture : pictureAfter(null, this.frame(from));
    while (from < index) picture = pictureAfter(picture, this.frame(++from));
    this.held = { index, picture };
    return picture;
  }
}

function pictureAfter(before: Picture | null, { keyframe, patches }: Frame): Picture {
  if (keyframe) return keyframe;
  const picture = must(before, 'keyframe');
  return patches ? applyPatches(picture, patches) : picture;
}

function bodiesOf({ bodies }: Picture, { motion }: Frame): BodyState[] {
  return bodies.map((body, i) => ({ ...body, head: motion[2 * i] ?? 0, speed: (motion[2 * i + 1] ?? 0) / 1000 }));
}

function between(body: BodyState, later: BodyState | undefined, share: number): BodyState {
  if (later?.length !== body.length || Math.abs(later.head - body.head) > LONGEST_MOVE) return body;
  return {
    ...body,
    head: body.head + (later.head - body.head) * share,
    speed: body.speed + (later.speed - body.speed) * share,
  };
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
