import { signal } from '@preact/signals';
import { clamp, type Metres, type Milliseconds } from '../../shared/units.ts';
import { around, type Interval, middleOf, widthOf } from '../schematic/index.ts';

const CLOSEST: Metres = 20;
/** In wall time: how long the camera takes over the greater part of a move. */
const EASE: Milliseconds = 260;

/** The stretch of the schematic that is in sight. It follows the action until the user takes it over. */
export class Camera {
  readonly following = signal(true);
  readonly window = signal<Interval>({ left: 0, right: 1 });
  private goal: Interval | null = null;

  constructor(private readonly bounds: Interval) {}

  /** It holds still while the subject fits well, because motion shows best against a still background. */
  follow(subject: Interval): void {
    if (!this.following.value) return;
    const { goal } = this;
    const width = Math.min(widthOf(subject) * 1.3, this.widest);
    const fits = goal && goal.left <= subject.left && subject.right <= goal.right && widthOf(goal) < width * 1.4;
    if (fits) return;
    this.goal = this.within(around(middleOf(subject), width));
    if (!goal) this.window.value = this.goal;
  }

  /** Lets this much wall time pass; an infinite time ends the move at once. */
  glide(elapsed: Milliseconds): void {
    const { goal } = this;
    const now = this.window.value;
    if (!goal || goal === now) return;
    const share = 1 - Math.exp(-elapsed / EASE);
    const left = now.left + (goal.left - now.left) * share;
    const right = now.right + (goal.right - now.right) * share;
    const there = Math.abs(goal.left - left) + Math.abs(goal.right - right) < widthOf(goal) / 1000;
    this.window.value = there ? goal : { left, right };
  }

  resume(): void {
    this.following.value = true;
    this.goal = around(middleOf(this.bounds), Number.MAX_VALUE);
  }

  showAll(): void {
    this.following.value = false;
    this.goal = around(middleOf(this.bounds), this.widest);
  }

  /** The place at this share of the width stays where it is. */
  zoom(factor: number, share = 0.5): void {
    const now = this.window.value;
    const width = clamp(widthOf(now) / factor, CLOSEST, this.widest);
    const left = now.left + (widthOf(now) - width) * share;
    this.jump({ left, right: left + width });
  }

  /** By a share of the width. */
  pan(share: number): void {
    this.centreOn(middleOf(this.window.value) + widthOf(this.window.value) * share);
  }

  centreOn(x: Metres): void {
    this.jump(around(x, widthOf(this.window.value)));
  }

  private get widest(): Metres {
    return Math.max(widthOf(this.bounds) * 1.06, CLOSEST);
  }

  private jump(to: Interval): void {
    this.following.value = false;
    this.goal = this.within(to);
    this.window.value = this.goal;
  }

  private within(window: Interval): Interval {
    const play = Math.max(0, this.widest - widthOf(window)) / 2;
    const middle = middleOf(this.bounds);
    return around(clamp(middleOf(window), middle - play, middle + play), widthOf(window));
  }
}
