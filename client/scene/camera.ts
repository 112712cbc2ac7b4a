import { signal } from '@preact/signals';
import { type BodyId, clamp, type Metres, type Milliseconds } from '../../shared/units.ts';
import { around, type Interval, middleOf, widthOf } from '../schematic/index.ts';

const CLOSEST: Metres = 20;
/** What is in sight at first from a train: itself, and some of the way ahead. */
const RIDING_WIDTH: Metres = 1200;
/** In wall time: how long the camera takes over the greater part of a move. */
const EASE: Milliseconds = 260;

/** The stretch of the schematic that is in sight. It follows the action until the user takes it over. */
export class Camera {
  readonly following = signal(true);
  /** The train that it keeps in the middle. It is not following the action then. */
  readonly riding = signal<BodyId | null>(null);
  readonly window = signal<Interval>({ left: 0, right: 1 });
  private readonly aim = signal<Interval | null>(null);
  private riddenAt: Metres | null = null;

  constructor(private readonly bounds: Interval) {}

  /** It holds still while the subject fits well, because motion shows best against a still background. */
  follow(subject: Interval): void {
    if (this.riding.value !== null) this.keepOn(middleOf(subject));
    if (!this.following.value) return;
    const { goal } = this;
    const width = Math.min(widthOf(subject) * 1.3, this.widest);
    const fits = goal && goal.left <= subject.left && subject.right <= goal.right && widthOf(goal) < width * 1.4;
    if (fits) return;
    const next = this.within(around(middleOf(subject), width));
    if (goal?.left === next.left && goal.right === next.right) return;
    this.goal = next;
    if (!goal) this.window.value = next;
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

  ride(body: BodyId): void {
    this.following.value = false;
    this.riding.value = body;
    this.riddenAt = null;
    this.goal = around(middleOf(this.window.value), Math.min(RIDING_WIDTH, this.widest));
  }

  resume(): void {
    this.riding.value = null;
    this.following.value = true;
    this.goal = around(middleOf(this.bounds), Number.MAX_VALUE);
  }

  showAll(): void {
    this.riding.value = null;
    this.following.value = false;
    this.goal = around(middleOf(this.bounds), this.widest);
  }

  /** The place at this share of the width stays where it is, or else the train that it rides with. */
  zoom(factor: number, share = 0.5): void {
    const now = this.window.value;
    const width = clamp(widthOf(now) / factor, CLOSEST, this.widest);
    const left = now.left + (widthOf(now) - width) * (this.riding.value === null ? share : 0.5);
    this.riddenAt = null;
    this.jump({ left, right: left + width });
  }

  /** By a share of the width. */
  pan(share: number): void {
    this.centreOn(middleOf(this.window.value) + widthOf(this.window.value) * share);
  }

  centreOn(x: Metres): void {
    this.riding.value = null;
    this.jump(around(x, widthOf(this.window.value)));
  }

  /** The window is carried along with the train, so that gliding leaves no lag at any speed. */
  private keepOn(x: Metres): void {
    const { goal, riddenAt } = this;
    if (!goal || x === riddenAt) return;
    const now = this.window.value;
    const next = this.within(around(x, widthOf(goal)));
    if (riddenAt !== null) this.window.value = around(middleOf(now) + middleOf(next) - middleOf(goal), widthOf(now));
    this.goal = next;
    this.riddenAt = x;
  }

  /** A signal, so that a new goal wakes a scene that is idle. */
  private get goal(): Interval | null {
    return this.aim.value;
  }

  private set goal(goal: Interval) {
    this.aim.value = goal;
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
