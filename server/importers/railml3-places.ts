/** The net elements of railML 3, and the three ways of saying where on one a thing is. */
import { clamp, type Metres } from '../../shared/units.ts';
import type { Notes } from './notes.ts';
import { isLength, type Stretch, type Strip, stripOf } from './survey.ts';
import { child, descendants, type Element, numberOf, originOf } from './xml.ts';

export interface Spot {
  readonly strip: Strip;
  readonly at: Metres;
}

const sorted = (element: Element): Element[] =>
  descendants(element, 'intrinsicCoordinate').sort(
    (a, b) => (numberOf(a, 'intrinsicCoord') ?? 0) - (numberOf(b, 'intrinsicCoord') ?? 0),
  );

/** Its ends on a line's kilometres, by positioning system. */
function measuresOf(element: Element, system: string | undefined): [number, number] | null {
  const marks = sorted(element).flatMap((point) =>
    descendants(point, 'linearCoordinate').flatMap((each) => {
      const measure = numberOf(each, 'measure');
      const fits = measure !== undefined && (system === undefined || each.attributes.positioningSystemRef === system);
      return fits ? [{ share: numberOf(point, 'intrinsicCoord') ?? 0, measure }] : [];
    }),
  );
  const [first, last] = [marks[0], marks.at(-1)];
  if (!first || !last || first.share === last.share || first.measure === last.measure) return null;
  const whole = (last.measure - first.measure) / (last.share - first.share);
  return [first.measure - first.share * whole, first.measure + (1 - first.share) * whole];
}

function drawnLength(element: Element): Metres {
  const points = sorted(element).flatMap((point) => child(point, 'geometricCoordinate') ?? []);
  const step = (one: Element, other: Element, axis: string): number =>
    (numberOf(one, axis) ?? 0) - (numberOf(other, axis) ?? 0);
  return points.reduce(
    (sum, point, i) =>
      sum + Math.hypot(step(point, points[i - 1] ?? point, 'x'), step(point, points[i - 1] ?? point, 'y')),
    0,
  );
}

export class NetElements {
  private readonly known = new Map<string, { readonly element: Element; readonly strip: Strip }>();
  /** Those that stand for whole stations and lines. */
  private readonly coarse = new Set<string>();

  constructor(
    root: Element,
    private readonly notes: Notes,
  ) {
    const micro = descendants(root, 'level').filter(({ attributes }) => attributes.descriptionLevel === 'Micro');
    const listed = new Set(micro.flatMap((level) => level.children.map(({ attributes }) => attributes.ref)));
    const tracks = new Map<string | undefined, Element>();
    for (const track of descendants(root, 'track')) {
      const [only, more] = descendants(track, 'associatedNetElement');
      if (only && !more) tracks.set(only.attributes.netElementRef, track);
    }
    for (const element of descendants(root, 'netElement')) {
      const { id = '' } = element.attributes;
      const whole = element.children.some(({ name }) => name.startsWith('elementCollection'));
      if (whole || (listed.size > 0 && !listed.has(id))) this.coarse.add(id);
      else if (!this.known.has(id)) this.add(element, tracks.get(id));
    }
    if (this.coarse.size > 0) notes.leaveOut(`net elements above the Micro level (${this.coarse.size})`);
  }

  get strips(): Strip[] {
    return [...this.known.values()].map(({ strip }) => strip);
  }

  /** Tells of a name that leads nowhere. */
  named(id: string | undefined, by: Element): Strip | undefined {
    const strip = this.known.get(id ?? '')?.strip;
    if (!strip && !this.coarse.has(id ?? ''))
      this.notes.fault(originOf(by), `the net element "${id}" is missing, so this is left out`);
    return strip;
  }

  spotsOf(thing: Element): Spot[] {
    const spots = descendants(thing, 'spotLocation').flatMap((spot) => {
      const strip = this.named(spot.attributes.netElementRef, thing);
      const at =
        strip &&
        this.offset(strip, numberOf(spot, 'pos'), numberOf(spot, 'intrinsicCoord'), child(spot, 'linearCoordinate'));
      return strip && at !== undefined ? [{ strip, at }] : [];
    });
    if (spots.length === 0) this.notes.leaveOut(`this ${thing.name} has no place on a track`, originOf(thing));
    return spots;
  }

  /** `along` is false where the thing runs against the net element. */
  stretchesOf(thing: Element): (Stretch & { readonly strip: Strip; readonly along: boolean })[] {
    const stretches = descendants(thing, 'associatedNetElement').flatMap((part) => {
      const strip = this.named(part.attributes.netElementRef, thing);
      if (!strip) return [];
      const [one = 0, other = strip.length] = ['Begin', 'End'].map((end) =>
        this.offset(
          strip,
          numberOf(part, `pos${end}`),
          numberOf(part, `intrinsicCoord${end}`),
          child(part, `linearCoordinate${end}`),
        ),
      );
      const along = part.attributes.keepsOrientation !== 'false' && one <= other;
      return [{ strip, from: Math.min(one, other), to: Math.max(one, other), along }];
    });
    // A platform may be no more than the owner of its edges.
    if (stretches.length === 0 && !child(thing, 'ownsPlatformEdge'))
      this.notes.leaveOut(`this ${thing.name} has no stretch of track`, originOf(thing));
    return stretches;
  }

  private offset(strip: Strip, pos?: Metres, share?: number, coordinate?: Element): Metres | undefined {
    const measure = numberOf(coordinate, 'measure');
    const element = this.known.get(strip.id)?.element;
    const ends =
      element && measure !== undefined ? measuresOf(element, coordinate?.attributes.positioningSystemRef) : null;
    const part = share ?? (ends && measure !== undefined ? (measure - ends[0]) / (ends[1] - ends[0]) : undefined);
    const at = pos ?? (part === undefined ? undefined : part * strip.length);
    return at === undefined ? undefined : clamp(at, 0, strip.length);
  }

  private add(element: Element, track: Element | undefined): void {
    const [from, to] = measuresOf(element, undefined) ?? [0, 0];
    const sources = [
      ['', numberOf(element, 'length')],
      ['that of its track', numberOf(child(track, 'length'), 'value')],
      ['taken from the kilometres of its ends', Math.abs(to - from)],
      ['taken from its coordinates, as if they were metres', drawnLength(element)],
    ] as const;
    const [source, length] = sources.find(([, each]) => isLength(each)) ?? [];
    const origin = originOf(element);
    if (length === undefined) this.notes.fault(origin, 'nothing gives its length, so it is left out');
    else {
      if (source) this.notes.assume(`its length is ${source}`, origin);
      const name = origin.name ?? (track && originOf(track).name);
      this.known.set(origin.id, { element, strip: stripOf({ ...origin, name }, length) });
    }
  }
}
