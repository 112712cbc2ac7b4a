/** Train detection: which sections have axles in them, and what each shows. */

import { must } from '../../shared/assert.ts';
import type { Railway, Section } from '../../shared/track/railway.ts';
import { sectionsOver } from '../../shared/track/railway.ts';
import type { Route, Span } from '../../shared/track/route.ts';
import { slice } from '../../shared/track/route.ts';
import { tailOf } from '../../shared/truth.ts';
import type { Millimetres, Milliseconds, SectionId } from '../../shared/units.ts';
import type { Body } from './body.ts';
import type { WorldState } from './state.ts';

/** Assumed: from the buffers to the outer axle. */
const OVERHANG: Millimetres = 3000;
/** Assumed: how late a section shows a change. */
const OCCUPY_DELAY: Milliseconds = 500;
const CLEAR_DELAY: Milliseconds = 1500;

/** How far a body that is well inside its sections may move before they are looked up again. */
const LEEWAY: Millimetres = 50_000;

/** The sections under a body of that length, while its head stays between two places on that route. */
interface Footprint extends Span {
  readonly body: Body;
  readonly route: Route;
  readonly length: Millimetres;
  readonly sections: readonly Section[];
}

function footprintOf(railway: Railway, body: Body): Footprint {
  const { route, head, length } = body;
  const overhang = Math.min(OVERHANG, length / 4);
  const within = (more: Millimetres): readonly Section[] =>
    sectionsOver(railway, slice(route, tailOf(body) + overhang - more, head - overhang + more));
  const sections = within(0);
  const room = Math.min(LEEWAY, length / 8);
  const steady = within(room).length === sections.length && within(-room).length === sections.length;
  const leeway = steady ? room : 0;
  return { body, route, length, sections, from: head - leeway, to: head + leeway };
}

function stillFits({ body, route, length, from, to }: Footprint): boolean {
  return body.route === route && body.length === length && from <= body.head && body.head <= to;
}

export class Detection {
  /** Rises whenever a section shows something new. */
  changes = 0;
  private bodies: readonly Body[] = [];
  private footprints: Footprint[] = [];
  private readonly bodiesIn = new Map<SectionId, number>();
  /** All that may show something other than they should. */
  private readonly unsettled = new Set<SectionId>();

  constructor(
    private readonly railway: Railway,
    private readonly state: WorldState,
  ) {}

  stick(id: SectionId, occupied: boolean | null): void {
    must(this.state.sections[id], 'section', id).stuck = occupied;
    this.unsettled.add(id);
  }

  step(atOnce = false): void {
    if (this.railway.sections.size === 0) return;
    this.followBodies();
    for (const id of this.unsettled) this.settle(id, atOnce);
  }

  private followBodies(): void {
    const { railway, state } = this;
    if (state.bodies !== this.bodies) {
      for (const footprint of this.footprints) this.count(footprint, -1);
      this.bodies = state.bodies;
      this.footprints = state.bodies.map((body) => this.count(footprintOf(railway, body), 1));
    }
    this.footprints.forEach((footprint, i) => {
      if (stillFits(footprint)) return;
      this.count(footprint, -1);
      this.footprints[i] = this.count(footprintOf(railway, footprint.body), 1);
    });
  }

  private count(footprint: Footprint, by: 1 | -1): Footprint {
    for (const { id } of footprint.sections) {
      this.bodiesIn.set(id, (this.bodiesIn.get(id) ?? 0) + by);
      this.unsettled.add(id);
    }
    return footprint;
  }

  private settle(id: SectionId, atOnce: boolean): void {
    const { time, sections } = this.state;
    const section = must(sections[id], 'section', id);
    const occupied = section.stuck ?? (this.bodiesIn.get(id) ?? 0) > 0;
    if (occupied !== section.shows) {
      section.changingSince ??= time;
      if (!atOnce && time - section.changingSince < (occupied ? OCCUPY_DELAY : CLEAR_DELAY)) return;
      section.shows = occupied;
      this.changes++;
    }
    section.changingSince = null;
    this.unsettled.delete(id);
  }
}
