import { isDeepStrictEqual } from 'node:util';
import { enablePatches, Immer } from 'immer';
import type { Frame, Picture } from '../../shared/frame.ts';
import type { Run } from '../scenario/index.ts';

enablePatches();
const immer = new Immer({ autoFreeze: false });

/** A seek applies the patches of fewer frames than this. */
const KEYFRAME_EVERY = 100;
/** Such as beliefs.T1.location. Any deeper, and the paths of the patches weigh more than the value. */
const PATCH_DEPTH = 3;

type Branch = Record<string, unknown>;

/** Makes the frames of one run. It must be shown every step. */
export class FramePublisher {
  /** A copy: the engine's own picture changes under us. */
  private previous: Picture | null = null;
  private published = 0;

  frameOf({ simulation, log }: Pick<Run, 'simulation' | 'log'>): Frame {
    return {
      time: simulation.time,
      motion: [...simulation.motion()],
      gauges: simulation.gauges(),
      ...this.changeTo(simulation.picture()),
      ...(log.length > 0 && { log: [...log] }),
    };
  }

  private changeTo(picture: Picture): Pick<Frame, 'keyframe' | 'patches'> {
    const { previous } = this;
    if (this.published++ % KEYFRAME_EVERY === 0 || !previous) {
      this.previous = structuredClone(picture);
      return { keyframe: this.previous };
    }
    if (isDeepStrictEqual(previous, picture)) return {};
    const [next, patches] = immer.produceWithPatches(previous, (draft) => {
      reconcile(draft, { ...previous }, { ...picture }, PATCH_DEPTH);
    });
    this.previous = next;
    return { patches };
  }
}

/** Reads from `before` and only writes to the draft, because every read of a draft makes a proxy. */
function reconcile(draft: Branch, before: Branch, after: Branch, depth: number): void {
  for (const key of Object.keys(before)) if (!Object.hasOwn(after, key)) delete draft[key];
  for (const [key, value] of Object.entries(after)) {
    const old = before[key];
    if (isDeepStrictEqual(old, value)) continue;
    if (depth > 1 && isBranch(old) && isBranch(value) && sameLength(old, value)) {
      reconcile(draft[key] as Branch, old, value, depth - 1);
    } else draft[key] = structuredClone(value);
  }
}

const isBranch = (value: unknown): value is Branch => typeof value === 'object' && value !== null;

const sameLength = (one: Branch, other: Branch): boolean => !Array.isArray(one) || one.length === other.length;
