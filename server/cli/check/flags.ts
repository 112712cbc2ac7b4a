export interface Filters {
  readonly hazard?: readonly string[];
  readonly variant?: readonly string[];
  readonly tag?: readonly string[];
}

export interface CheckFlags extends Filters {
  readonly seed?: number;
  readonly seeds?: number;
  readonly watch?: boolean;
  readonly junit?: string;
  readonly html?: string;
  readonly json?: boolean;
  readonly workers?: number;
}
