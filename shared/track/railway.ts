import { must } from '../assert.ts';
import { remembered } from '../remember.ts';
import type { PointsDrawing, TrackDrawing } from '../scenario/layout.ts';
import type {
  BaliseId,
  BorderId,
  Metres,
  MetresPerSecond,
  Millimetres,
  Milliseconds,
  Permille,
  PointsId,
  SectionId,
  TrackId,
  ZoneId,
} from '../units.ts';
import { type Extent, NOWHERE, type Position, type Range, union } from './extent.ts';
import { type End, parseExtent, type TrackEnd } from './notation.ts';
import { indexOver, type TrackIndex } from './track-index.ts';

export type Lie = 'normal' | 'reverse';

/** What a train meets at one end of a track. */
export type Joint =
  | { readonly kind: 'buffer-stop' }
  | { readonly kind: 'link'; readonly to: TrackEnd }
  | { readonly kind: 'toe'; readonly points: Points }
  | { readonly kind: 'leg'; readonly points: Points; readonly lie: Lie };

export interface Gradient {
  readonly from: Millimetres;
  readonly to: Millimetres;
  /** Positive when it rises with the offset. */
  readonly permille: Permille;
}

export interface Track {
  readonly id: TrackId;
  readonly name?: string | undefined;
  readonly drawing?: TrackDrawing;
  readonly length: Millimetres;
  readonly speed: MetresPerSecond;
  /** In order, and covering the whole track. */
  readonly gradients: readonly Gradient[];
  readonly joints: Record<End, Joint>;
  /** By rising offset. */
  readonly balises: Balise[];
  /** Theirs, side by side for searching. */
  readonly baliseOffsets: Millimetres[];
  /**
   * Beyond each border lies a made-up track, whose start is the border. Trains arrive and leave on it.
   * It is in no extent, so nothing is tracked, reserved or hit there.
   */
  readonly outside: boolean;
}

/** Two pieces of track so close that a vehicle on one fouls the other. */
export type FoulingPair = readonly [Extent, Extent];

export interface Points {
  readonly id: PointsId;
  readonly name?: string | undefined;
  readonly drawing?: PointsDrawing;
  readonly toe: TrackEnd;
  readonly normal: TrackEnd;
  readonly reverse: TrackEnd;
  readonly initialLie: Lie;
  readonly moveTime: Milliseconds;
  /** The normal leg, then the reverse leg, as far as the fouling points. */
  readonly fouling: FoulingPair;
  /** The same, as far as the sweeping points. */
  readonly sweeping: FoulingPair;
  /** Between the release points, or the whole of the TTD section over them. */
  readonly lockingArea: Extent;
  readonly section: SectionId | null;
}

export interface Crossing {
  readonly id: string;
  readonly at: readonly [Position, Position];
  readonly fouling: FoulingPair;
}

export interface Border {
  readonly id: BorderId;
  readonly at: TrackEnd;
  readonly outside: TrackId;
  /** These three stand together at the entry point, outside. */
  readonly entrySignal: boolean;
  readonly classB: boolean;
  readonly stopBalise: boolean;
}

/** What an entry signal shows. A train that is not under ETCS may pass neither without the dispatcher's word. */
export type Aspect = 'danger' | 'etcs-proceed';

/** Two ranges that run side by side. */
export interface Adjacency {
  readonly sides: readonly [Range, Range];
  readonly opposed: boolean;
}

/** A section of Trackside Train Detection. */
export interface Section {
  readonly id: SectionId;
  readonly over: Extent;
}

/** A balise group where the engineering data has it. Its nominal direction is that of rising offsets. */
export interface Balise {
  readonly id: BaliseId;
  readonly at: Position;
  readonly Q_LOCACC: Metres;
  /** For a movement towards rising (1) or falling offsets. */
  readonly dangerForShunting?: 1 | -1;
}

export interface Zone {
  readonly id: ZoneId;
  readonly kind: 'eoa-exclusion' | 'radio-hole' | 'shunting';
  readonly over: Extent;
  readonly temporary: boolean;
}

export interface ReversingArea {
  readonly id: string;
  readonly over: Extent;
  /** Of the trains that it is for: 1 towards rising offsets. */
  readonly direction: 1 | -1;
  readonly D_REVERSE: Millimetres;
  readonly V_REVERSE: MetresPerSecond;
  readonly margin: Millimetres;
}

/** The engineering data, which everyone may know. Nothing in it changes during a run. */
export interface Railway {
  readonly tracks: ReadonlyMap<TrackId, Track>;
  readonly points: ReadonlyMap<PointsId, Points>;
  readonly crossings: readonly Crossing[];
  readonly borders: ReadonlyMap<BorderId, Border>;
  readonly sections: ReadonlyMap<SectionId, Section>;
  readonly balises: ReadonlyMap<BaliseId, Balise>;
  readonly zones: ReadonlyMap<ZoneId, Zone>;
  readonly reversingAreas: readonly ReversingArea[];
  /** Each pair both ways round, found by its first piece. Null if there is none. */
  readonly fouling: TrackIndex<FoulingPair> | null;
  readonly adjacent: readonly Adjacency[];
  readonly platforms: readonly { readonly name: string; readonly over: Extent }[];
  /** All track inside the borders. */
  readonly area: Extent;
}

export function trackOf(railway: Pick<Railway, 'tracks'>, id: TrackId): Track {
  return must(railway.tracks.get(id), 'track', id);
}

export function positionOfEnd(railway: Pick<Railway, 'tracks'>, { track, end }: TrackEnd): Position {
  return { track, offset: end === 'start' ? 0 : trackOf(railway, track).length };
}

export function extentNamed(railway: Pick<Railway, 'tracks'>, texts: string | readonly string[]): Extent {
  return parseExtent(texts, (track) => trackOf(railway, track).length);
}

export const junctionsOf: (railway: Railway) => Extent = remembered((railway) =>
  union(
    ...[...railway.points.values()].map(({ lockingArea }) => lockingArea),
    ...railway.crossings.flatMap(({ fouling }) => fouling),
  ),
);

/** The other tracks' parts that something standing on this extent would foul. */
export function fouledBy({ fouling }: Railway, extent: Extent): Extent {
  const pairs = fouling?.overlapping(extent);
  return pairs?.length ? union(...pairs.map(([, other]) => other)) : NOWHERE;
}

export function withFouling(railway: Railway, extent: Extent): Extent {
  if (railway.fouling === null) return extent;
  const fouled = fouledBy(railway, extent);
  return fouled.length === 0 ? extent : union(extent, fouled);
}

/** Whether or not they are switched on. */
export const allShuntingAreas = remembered(
  ({ zones }: Railway): Extent =>
    union(...[...zones.values()].flatMap(({ kind, over }) => (kind === 'shunting' ? [over] : []))),
);

/** The track ends on which a train may go on from this one, with the lie of the points that each needs. */
export function waysOn(joint: Joint): readonly { readonly to: TrackEnd; readonly lie?: Lie }[] {
  switch (joint.kind) {
    case 'buffer-stop':
      return [];
    case 'link':
      return [{ to: joint.to }];
    case 'leg':
      return [{ to: joint.points.toe, lie: joint.lie }];
    case 'toe':
      return [
        { to: joint.points.normal, lie: 'normal' },
        { to: joint.points.reverse, lie: 'reverse' },
      ];
  }
}

const sectionIndexOf = remembered((railway: Railway) =>
  indexOver(railway.tracks, railway.sections.values(), ({ over }) => over),
);

export const sectionsOver = (railway: Railway, extent: Extent): readonly Section[] =>
  sectionIndexOf(railway).overlapping(extent);
