/** The dispatcher's plans, one for each train that has one. */
import type { TrainId } from '../../shared/units.ts';
import { followersAmong } from './plain-line.ts';
import type { Plan } from './plan.ts';

export class Plans extends Map<TrainId, Plan> {
  private followers: ReadonlySet<Plan> | null = null;

  override set(train: TrainId, plan: Plan): this {
    this.followers = null;
    return super.set(train, plan);
  }

  override delete(train: TrainId): boolean {
    if (this.has(train)) this.followers = null;
    return super.delete(train);
  }

  /** Nothing that it is given can cause a deadlock, and the trackside keeps it behind the train ahead. */
  onlyFollows(plan: Plan): boolean {
    this.followers ??= followersAmong([...this.values()]);
    return this.followers.has(plan);
  }
}
