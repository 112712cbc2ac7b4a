/** What lies along a track of railML 2. */
import type { KilometresPerHour, Metres } from '../../shared/units.ts';
import type { Notes } from './notes.ts';
import { onStrip, type Strip } from './survey.ts';
import { descendants, type Element, numberOf, originOf } from './xml.ts';

interface Placed {
  readonly element: Element;
  readonly at: Metres;
}

/** The lowest speed of each `infraAttributes` that has any. */
type SpeedGroups = ReadonlyMap<string | undefined, KilometresPerHour>;

/** Before there was "end", this said that a restriction ends. */
const NO_LIMIT: KilometresPerHour = 999;

const lowest = (speeds: readonly (number | undefined)[]): KilometresPerHour =>
  speeds.reduce<number>((low, speed) => (speed && speed > 0 ? Math.min(low, speed) : low), NO_LIMIT);

export const speedGroupsOf = (root: Element): SpeedGroups =>
  new Map(
    descendants(root, 'infraAttributes').flatMap((group) => {
      const speed = lowest(descendants(group, 'speed').map((each) => numberOf(each, 'vMax')));
      return speed < NO_LIMIT ? [[group.attributes.id, speed]] : [];
    }),
  );

/** A change holds until the next for the same direction and the same trains. One for both runs towards the track's end. */
function readSpeeds(changes: readonly Placed[], strip: Strip, groups: SpeedGroups, notes: Notes): void {
  for (const down of [false, true]) {
    const own = changes.filter(({ element }) => (element.attributes.dir === 'down') === down);
    const reached = new Map<string, Metres>();
    for (const { element, at } of down ? own : own.toReversed()) {
      const { profileRef, etcsTrainCategory, trainCategory, vMax } = element.attributes;
      // A profile is a kind of train, but some tools name a table of speeds by it, and put any high figure in vMax.
      const trains = groups.has(profileRef) ? 'all' : `${profileRef} ${etcsTrainCategory} ${trainCategory}`;
      const given = [numberOf(element, 'vMax'), groups.get(profileRef)];
      const [speed, until] = [lowest(given), reached.get(trains) ?? (down ? 0 : strip.length)];
      if (vMax !== 'end' && !given.some((each) => each !== undefined && each > 0)) {
        notes.fault(originOf(element), 'it has no speed that can be read, and is left out');
        continue;
      }
      reached.set(trains, at);
      if (speed < NO_LIMIT) strip.speeds.push({ from: Math.min(at, until), to: Math.max(at, until), speed });
    }
  }
}

/** A track's own speed holds where no change gives one. */
function readTrackSpeed(track: Element, strip: Strip, groups: SpeedGroups): void {
  const speed = lowest(descendants(track, 'infraAttrGroupRef').map(({ attributes }) => groups.get(attributes.ref)));
  if (speed === NO_LIMIT) return;
  let from = 0;
  for (const next of [...strip.speeds.toSorted((a, b) => a.from - b.from), { from: strip.length, to: strip.length }]) {
    if (from < next.from) strip.speeds.push({ from, to: next.from, speed });
    from = Math.max(from, next.to);
  }
}

function readGradients(changes: readonly Placed[], strip: Strip, notes: Notes): void {
  const rising = changes.filter(({ element }) => element.attributes.dir !== 'down');
  if (rising.length > 0 && rising.length < changes.length)
    notes.leaveOut('its gradients for the direction "down", since it has those for "up"', strip);
  for (const [i, { element, at }] of (rising.length > 0 ? rising : changes).entries()) {
    const slope = numberOf(element, 'slope');
    if (slope === undefined) notes.fault(originOf(element), 'it has no slope, so the track is level there');
    else if (rising.length > 0)
      strip.gradients.push({ from: at, to: rising[i + 1]?.at ?? strip.length, permille: slope });
    else strip.gradients.push({ from: changes[i - 1]?.at ?? 0, to: at, permille: -slope });
  }
}

/** `place` gives the distance of a thing from the track's beginning. */
export function readTrackElements(
  track: Element,
  strip: Strip,
  place: (element: Element) => Metres | undefined,
  groups: SpeedGroups,
  notes: Notes,
): void {
  const all = (name: string): Placed[] =>
    descendants(track, name)
      .flatMap((element) => {
        const at = onStrip(strip, place(element));
        if (at !== undefined) return [{ element, at }];
        notes.fault(originOf(element), `this ${name} does not lie on its track, and is left out`);
        return [];
      })
      .sort((a, b) => a.at - b.at);

  readSpeeds(all('speedChange'), strip, groups, notes);
  readTrackSpeed(track, strip, groups);
  readGradients(all('gradientChange'), strip, notes);
  for (const { element, at } of all('balise')) strip.balises.push({ ...originOf(element), at });
  for (const { at } of [...all('trainDetector'), ...all('trackCircuitBorder')]) strip.detectors.push(at);
  for (const { element, at } of all('platformEdge')) {
    const length = numberOf(element, 'length') ?? 0;
    // Its length runs towards the track's end, whatever trains it serves. Some tools let it run with those.
    const back = element.attributes.dir === 'down' && onStrip(strip, at + length) === undefined && at >= length;
    strip.platforms.push({ ...originOf(element), from: back ? at - length : at, to: back ? at : at + length });
  }
}
