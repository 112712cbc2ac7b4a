/** What lies along a track of railML 2. */
import type { Metres } from '../../shared/units.ts';
import type { Notes } from './notes.ts';
import type { Strip } from './survey.ts';
import { descendants, type Element, numberOf, originOf } from './xml.ts';

interface Placed {
  readonly element: Element;
  readonly at: Metres;
}

/** A change holds until the next for the same direction and the same trains. */
function readSpeeds(changes: readonly Placed[], strip: Strip): void {
  for (const direction of ['up', 'down']) {
    const own = changes.filter(({ element }) => element.attributes.dir !== (direction === 'up' ? 'down' : 'up'));
    const trainsOf = ({ element: { attributes } }: Placed): string =>
      `${attributes.profileRef} ${attributes.etcsTrainCategory}`;
    const reached = new Map<string, Metres>();
    for (const change of direction === 'up' ? own.toReversed() : own) {
      const until = reached.get(trainsOf(change)) ?? (direction === 'up' ? strip.length : 0);
      const speed = numberOf(change.element, 'vMax');
      reached.set(trainsOf(change), change.at);
      if (speed) strip.speeds.push({ from: Math.min(change.at, until), to: Math.max(change.at, until), speed });
    }
  }
}

/** `zero` is the position at which the track begins. */
export function readTrackElements(track: Element, strip: Strip, zero: Metres, notes: Notes): void {
  const all = (name: string): Placed[] =>
    descendants(track, name)
      .flatMap((element) => {
        const at = (numberOf(element, 'pos') ?? Number.NaN) - zero;
        if (at >= 0 && at <= strip.length) return [{ element, at }];
        notes.fault(originOf(element), `this ${name} does not lie on its track, and is left out`);
        return [];
      })
      .sort((a, b) => a.at - b.at);

  readSpeeds(all('speedChange'), strip);
  const changes = all('gradientChange');
  const rising = changes.filter(({ element }) => element.attributes.dir !== 'down');
  for (const [i, { element, at }] of (rising.length > 0 ? rising : changes).entries()) {
    const slope = numberOf(element, 'slope');
    if (slope === undefined) notes.fault(originOf(element), 'it has no slope, so the track is level there');
    else if (rising.length > 0)
      strip.gradients.push({ from: at, to: rising[i + 1]?.at ?? strip.length, permille: slope });
    else strip.gradients.push({ from: changes[i - 1]?.at ?? 0, to: at, permille: -slope });
  }
  for (const { element, at } of all('balise')) strip.balises.push({ ...originOf(element), at });
  for (const { at } of [...all('trainDetector'), ...all('trackCircuitBorder')]) strip.detectors.push(at);
  for (const { element, at } of all('platformEdge')) {
    const length = (numberOf(element, 'length') ?? 0) * (element.attributes.dir === 'down' ? -1 : 1);
    strip.platforms.push({ ...originOf(element), from: Math.min(at, at + length), to: Math.max(at, at + length) });
  }
}
