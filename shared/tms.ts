/** What the trackside and the dispatcher's Traffic Management System tell each other. */
import type { Area } from './belief.ts';
import type { Mode } from './etcs/modes.ts';
import type { DispatcherCommand } from './scenario/command.ts';
import type { Extent } from './track/extent.ts';
import type { LieOf, Route } from './track/route.ts';
import type { AreaId, MetresPerSecond, Millimetres, PointsId, TrainId } from './units.ts';

/** A way for one train, on the ruler of its Train Location. */
export interface Path {
  /** It may go on beyond the target, so that points just ahead are set in good time. */
  readonly route: Route;
  readonly endOfAuthority: Millimetres;
  readonly dangerPoint: Millimetres;
  readonly join: TrainId | null;
  /** The authority ends this far short, for vehicles that are pushed ahead of the reported front. */
  readonly propelled?: Millimetres;
}

/** What keeps a reservation or an authority from going further. */
export type Hindrance =
  | { readonly kind: 'area'; readonly area: AreaId }
  | { readonly kind: 'reservation'; readonly train: TrainId | null }
  | { readonly kind: 'points'; readonly points: PointsId }
  | { readonly kind: 'reversing'; readonly train: TrainId }
  | { readonly kind: 'exclusion'; readonly zone: string; readonly beyond?: Hindrance | undefined };

/** A located train. */
export interface TrainStatus {
  readonly id: TrainId;
  readonly runningNumber: number | null;
  readonly mode: Mode;
  readonly speed: MetresPerSecond;
  readonly length: Millimetres | null;
  /** Changes when the train is located anew, which voids every coordinate. */
  readonly ruler: number;
  readonly route: Route;
  readonly rear: Millimetres;
  readonly minSafeFront: Millimetres;
  readonly front: Millimetres;
  /** The front, when nothing is reserved. */
  readonly reservedTo: Millimetres;
  readonly hasPath: boolean;
  readonly hindrance: Hindrance | null;
  /** The dispatcher has been warned that it may not be whole. */
  readonly integrityAlert: boolean;
}

export interface TmsView {
  readonly initialised: boolean;
  readonly awaitsConfirmation: boolean;
  readonly lieOf: LieOf;
  readonly trains: readonly TrainStatus[];
  readonly areas: readonly Area[];
  /** Those that no train is tied to. */
  readonly looseAreas: readonly Area[];
}

/** The dispatcher's commands that go to the trackside as they are. The others need a way to be planned first. */
export type TracksideCommand = Exclude<
  DispatcherCommand,
  { do: 'send' | 'join' | 'sweep' | 'plan-length' | 'request-path' | 'reserve-path' }
>;

/** The dispatcher's desk. */
export interface Tms {
  view(): TmsView;
  obey(command: TracksideCommand): void;
  requestPath(train: TrainId, path: Path): void;
  /** For whichever train comes to `from`. */
  reserveAhead(path: Path, from: Millimetres): void;
  createUnknown(over: Extent, sweepable: boolean): void;
  allowOnSight(train: TrainId, over: Extent): void;
}
