/** The dispatcher's plans, one for each train that has one. */
import type { TrainId } from '../../shared/units.ts';
import { followersAmong } from './plain-line.ts';
import type { Plan } from './plan.ts';

export class Plans extends Map<TrainId, Plan> {
  /** Rises whenever one comes or goes. */
  revision = 0;
  private followers: ReadonlySet<Plan> | null = null;

  override set(train: TrainId, plan: Plan): this {
    this.revise();
    return super.set(train, plan);
  }

  override delete(train: TrainId): boolean {
    if (this.has(train)) this.revise();
    return super.delete(train);
  }

  private revise(): void {
    this.revision++;
    this.followers = null;
  }

  /** Nothing that it is given can cause a deadlock, and the trackside keeps it behind the train ahead. */
  onlyFollows(plan: Plan): boolean {
    this.followers ??= followersAmong([...this.values()]);
    return this.followers.has(plan);
  }
}
