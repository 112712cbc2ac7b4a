/** The checks find the same of a body as before, while neither it, nor its on-boards, nor the trackside has changed. */

import type { Milliseconds } from '../../shared/units.ts';
import { DIAL } from '../../shared/wires.ts';
import type { Observation, Published } from './observation.ts';
import type { BodyWatch } from './watch.ts';

/** None of these counts ever falls, so their sum stays the same only if each does. */
function newsOf({ cabs }: BodyWatch, published: Published): number {
  let news = published.edition();
  for (const { cab } of cabs) news += published.estimates[cab.row | DIAL.revision] as number;
  return news;
}

export class Still {
  /** All that they found. */
  astray: Observation | null = null;
  private checkedAt: Milliseconds = -1;
  private news = 0;

  /** After every check has been made. */
  begin(watch: BodyWatch, published: Published, time: Milliseconds, astray: Observation | null): void {
    const { body, now, before } = watch;
    if (body.restsSince >= time) return;
    // The watch's two moments are left as they are, so they must be alike.
    if (now.began !== before.began || now.withdrawn !== before.withdrawn) return;
    if (now.authority !== before.authority || now.maxSafeFront !== before.maxSafeFront) return;
    this.astray = astray;
    this.checkedAt = time;
    this.news = newsOf(watch, published);
  }

  lasts(watch: BodyWatch, published: Published): boolean {
    return watch.body.restsSince <= this.checkedAt && newsOf(watch, published) === this.news;
  }
}
