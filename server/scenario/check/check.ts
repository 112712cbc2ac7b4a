import { BASE_EVENTS } from '../../../shared/base-events.ts';
import { type ScenarioData, type ScenarioEvent, scenarioSchema } from '../../../shared/scenario/scenario.ts';
import { buildRailway } from '../../../shared/track/build-railway.ts';
import type { Report } from '../read/problems.ts';
import { type MapNode, placeAt } from '../read/tree.ts';
import { checkLayout, type ReportAt } from './layout.ts';
import { checkBalises, checkReferences } from './references.ts';
import { checkShape } from './shape.ts';
import { checkJourneys, checkPlaces, checkStarts } from './trains.ts';

/** A variant is checked when it is loaded, and need not be again for each run. */
const found = new WeakMap<MapNode, ScenarioData>();

/** Checks one variant, written out in full, as far as it can be understood. Null when a problem was reported. */
export function checkVariant(root: MapNode, report: Report): ScenarioData | null {
  const data = found.get(root) ?? check(root, report);
  if (data) found.set(root, data);
  return data;
}

function check(root: MapNode, report: Report): ScenarioData | null {
  let sound = true;
  const note: Report = (place, message) => {
    sound = false;
    report(place, message);
  };
  const noteAt: ReportAt = (path, message) => note(placeAt(root, ...path), message);

  const { data, references } = checkShape(scenarioSchema, root, note);
  checkReferences(root, references, sound, note);
  if (!data) return null;
  checkLayout(data.layout, noteAt);
  checkStarts(data.trains, noteAt);
  checkCues(data.events, noteAt);
  if (!sound) return null;
  const railway = buildRailway(data.layout);
  checkBalises(railway, references, note);
  checkPlaces(railway, data.trains, noteAt);
  checkJourneys(railway, data, noteAt);
  return sound ? data : null;
}

function checkCues(events: readonly ScenarioEvent[], report: ReportAt): void {
  for (const [i, event] of events.entries()) {
    const timed = event.at !== undefined;
    if (timed && event.when) report(['events', i, 'when'], 'an event has "at" or "when", and not both');
    else if (!timed && !event.when) report(['events', i], 'an event needs "at" or "when"');
    else if (timed && event.after !== undefined) report(['events', i, 'after'], '"after" goes with "when", not "at"');
    if (!event.do && !event.say) report(['events', i], 'an event needs "do" or "say"');
    if (event.do === 'inject-fault' && event.size !== undefined) {
      const { size } = BASE_EVENTS[event.fault];
      if (!size) report(['events', i, 'size'], `${event.fault} has no size`);
      else if (event.size > size.most)
        report(['events', i, 'size'], `the size of ${event.fault} is at most ${size.most} ${size.unit}`);
    }
  }
}
