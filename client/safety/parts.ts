import type { JSX } from 'preact';
import type { CatalogueEntry } from '../../shared/protocol.ts';
import { Reliability, SystemHazards, TolerableRates } from './rates.tsx';
import { RiskMatrix } from './risk-matrix.tsx';
import { TreePart } from './tree/index.ts';

export interface PartProps {
  readonly scenarios: readonly CatalogueEntry[];
}

interface Part {
  /** In the address: `#safety=NAME`. */
  readonly name: string;
  readonly title: string;
  readonly View: (props: PartProps) => JSX.Element;
}

export const PARTS: readonly Part[] = [
  { name: 'tree', title: 'Fault tree', View: TreePart },
  { name: 'hazards', title: 'System hazards', View: SystemHazards },
  { name: 'thr', title: 'Tolerable rates', View: TolerableRates },
  { name: 'matrix', title: 'Risk matrix', View: RiskMatrix },
  { name: 'mtbif', title: 'On-board reliability', View: Reliability },
];
