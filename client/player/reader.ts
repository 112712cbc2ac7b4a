import { enablePatches, Immer, type Patch } from 'immer';
import { must } from '../../shared/assert.ts';
import type { BodyPicture, Frame, Gauges, Picture } from '../../shared/frame.ts';
import { clamp, type MetresPerSecond, type Millimetres, type Milliseconds, STEP } from '../../shared/units.ts';

enablePatches();
const immer = new Immer({ autoFreeze: false });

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

/** Makes moments of frames. It goes on from the picture last asked for, if no keyframe is nearer. */
export class Reader {
  private held: { readonly index: number; readonly picture: Picture } | null = null;

  constructor(private readonly frames: readonly Frame[]) {}

  at(wanted: Milliseconds): Moment {
    const time = clamp(wanted, 0, (this.frames.length - 1) * STEP);
    const index = Math.floor(time / STEP);
    const share = time / STEP - index;
    const picture = this.pictureAt(index);
    const frame = this.frame(index);
    const moment = { time, picture, bodies: bodiesOf(picture, frame), gauges: frame.gauges };
    if (share === 0) return moment;
    const next = this.frame(index + 1);
    const ofBodies = next.patches?.filter(({ path }) => path[0] === 'bodies') ?? [];
    const later = new Map(bodiesOf(next.keyframe ?? patched(picture, ofBodies), next).map((body) => [body.id, body]));
    return { ...moment, bodies: moment.bodies.map((body) => between(body, later.get(body.id), share)) };
  }

  private frame(index: number): Frame {
    return must(this.frames[index], `frame ${index}`);
  }

  private pictureAt(index: number): Picture {
    let from = index;
    while (from !== this.held?.index && !this.frame(from).keyframe) from--;
    const start = from === this.held?.index ? this.held.picture : must(this.frame(from).keyframe, 'keyframe');
    // All at once, so that what changes often is copied only once.
    const patches = this.frames.slice(from + 1, index + 1).flatMap((frame) => frame.patches ?? []);
    this.held = { index, picture: patched(start, patches) };
    return this.held.picture;
  }
}

const patched = (picture: Picture, patches: readonly Patch[]): Picture =>
  patches.length > 0 ? immer.applyPatches(picture, patches) : picture;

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
