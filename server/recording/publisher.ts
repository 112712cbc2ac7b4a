import type { Frame, Picture } from '../../shared/frame.ts';
import type { Run } from '../scenario/index.ts';
import { changes, copyOf } from './difference.ts';

/** A seek applies the patches of fewer frames than this. */
const KEYFRAME_EVERY = 100;
/** Such as beliefs.T1.location. Any deeper, and the paths of the patches weigh more than the value. */
const PATCH_DEPTH = 3;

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
      this.previous = copyOf(picture);
      return { keyframe: this.previous };
    }
    const { copy, patches } = changes(previous, picture, PATCH_DEPTH);
    this.previous = copy;
    return patches.length > 0 ? { patches } : {};
  }
}
