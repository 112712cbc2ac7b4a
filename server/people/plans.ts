/** The dispatcher's plans, one for each train that has one. */
import type { TrainId } from '../../shared/units.ts';
import { Followers } from './plain-line.ts';
import type { Plan } from './plan.ts';

export class Plans extends Map<TrainId, Plan> {
  /** Rises whenever one comes or goes. */
  revision = 0;
  private readonly followers = new Followers(this);

  override set(train: TrainId, plan: Plan): this {
    this.release(train);
    this.revision++;
    this.followers.add(plan);
    return super.set(train, plan);
  }

  override delete(train: TrainId): boolean {
    this.release(train);
    return super.delete(train);
  }

  private release(train: TrainId): void {
    const plan = this.get(train);
    if (!plan) return;
    this.revision++;
    this.followers.remove(plan);
  }

  /** Nothing that it is given can cause a deadlock, and the trackside keeps it behind the train ahead. */
  onlyFollows(plan: Plan): boolean {
    return this.followers.has(plan);
  }
}
