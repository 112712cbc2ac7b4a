/** The net elements of railML 3, and the three ways of saying where on one a thing is. */
import type { Metres } from '../../shared/units.ts';
import type { Notes } from './notes.ts';
import { append, isLength, type Origin, onStrip, type Spot, type Stretch, type Strip, stripOf } from './survey.ts';
import { child, descendants, type Element, flagOf, numberOf, originOf } from './xml.ts';

const MOST_SYSTEMS = 8;

const sorted = (element: Element): Element[] =>
  descendants(element, 'intrinsicCoordinate').sort(
    (a, b) => (numberOf(a, 'intrinsicCoord') ?? 0) - (numberOf(b, 'intrinsicCoord') ?? 0),
  );

/** Its ends on a line's kilometres, by positioning system. */
function measuresOf(element: Element, system: string | undefined): [number, number] | null {
  const marks = sorted(element).flatMap((point) =>
    descendants(point, 'linearCoordinate').flatMap((each) => {
      const measure = numberOf(each, 'measure');
      const fits = measure !== undefined && each.attributes.positioningSystemRef === system;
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
  /** Positioning systems that count in kilometres. */
  private readonly inKilometres: ReadonlySet<string | undefined>;
  /** The net elements that have no length of their own, by where it comes from. */
  private readonly measured = new Map<string, Origin[]>();

  constructor(
    root: Element,
    private readonly notes: Notes,
  ) {
    const micro = descendants(root, 'level').filter(({ attributes }) =>
      /^micro$/i.test(attributes.descriptionLevel ?? ''),
    );
    const systems = descendants(root, 'linearPositioningSystem');
    this.inKilometres = new Set(
      systems.flatMap(({ attributes: { id, units = '' } }) => (/^(km|kilomet)/i.test(units) ? [id] : [])),
    );
    const listed = new Set(micro.flatMap((level) => level.children.map(({ attributes }) => attributes.ref)));
    const tracks = new Map<string | undefined, Element>();
    for (const track of descendants(root, 'track')) {
      for (const part of descendants(track, 'associatedNetElement')) tracks.set(part.attributes.netElementRef, track);
    }
    for (const element of descendants(root, 'netElement')) {
      const { id = '' } = element.attributes;
      const whole = element.children.some(({ name }) => name.startsWith('elementCollection')) && !listed.has(id);
      if (whole || (listed.size > 0 && !listed.has(id))) this.coarse.add(id);
      else if (!this.known.has(id)) this.add(element, tracks.get(id));
    }
    for (const [source, origins] of this.measured)
      notes.assumeOf(`where a net element has no length, it is ${source}`, origins);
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
      const on = strip && onStrip(strip, at);
      return strip && on !== undefined ? [{ strip, at: on }] : [];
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
      const along = flagOf(part, 'keepsOrientation') !== false && one <= other;
      const [from, to] = [Math.max(Math.min(one, other), 0), Math.min(Math.max(one, other), strip.length)];
      if (from > to)
        this.notes.fault(originOf(thing), `it lies off the net element "${strip.id}", and is left out there`);
      return from > to ? [] : [{ strip, from, to, along }];
    });
    // A platform may be no more than the owner of its edges.
    if (descendants(thing, 'associatedNetElement').length === 0 && !child(thing, 'ownsPlatformEdge'))
      this.notes.leaveOut(`this ${thing.name} has no stretch of track`, originOf(thing));
    return stretches;
  }

  private offset(strip: Strip, pos?: Metres, share?: number, coordinate?: Element): Metres | undefined {
    const measure = numberOf(coordinate, 'measure');
    const element = this.known.get(strip.id)?.element;
    const ends =
      element && measure !== undefined ? measuresOf(element, coordinate?.attributes.positioningSystemRef) : null;
    const measured = ends && measure !== undefined ? (measure - ends[0]) / (ends[1] - ends[0]) : undefined;
    // Some tools put the line's kilometres in `pos`, so the first that fits is taken.
    const given = [pos, ...[share, measured].map((part) => part && part * strip.length)].filter(
      (at) => at !== undefined,
    );
    return given.find((at) => onStrip(strip, at) !== undefined) ?? given[0];
  }

  private add(element: Element, track: Element | undefined): void {
    const systems = new Set(
      descendants(element, 'linearCoordinate').map((each) => each.attributes.positioningSystemRef),
    );
    const spans = [...systems].slice(0, MOST_SYSTEMS).map((system) => {
      const [from, to] = measuresOf(element, system) ?? [0, 0];
      return Math.abs(to - from) * (this.inKilometres.has(system) ? 1000 : 1);
    });
    const covered = new Set(descendants(track, 'associatedNetElement').map((each) => each.attributes.netElementRef));
    const lengths = covered.size === 1 ? descendants(track, 'length') : [];
    const drawn = drawnLength(element);
    const sources = [
      ['', numberOf(element, 'length')],
      [
        'that of its track',
        numberOf(lengths.find((each) => each.attributes.type === 'physical') ?? lengths[0], 'value'),
      ],
      ['taken from the kilometres of its ends', spans.find(isLength)],
      // Less than a metre would be degrees.
      ['taken from its coordinates, as if they were metres', drawn < 1 ? undefined : drawn],
    ] as const;
    const [source, length] = sources.find(([, each]) => isLength(each)) ?? [];
    const origin = originOf(element);
    if (length === undefined) this.notes.fault(origin, 'nothing gives its length, so it is left out');
    else {
      if (source) append(this.measured, source, origin);
      const name = origin.name ?? (track && originOf(track).name);
      this.known.set(origin.id, { element, strip: stripOf({ ...origin, name }, length) });
    }
  }
}
