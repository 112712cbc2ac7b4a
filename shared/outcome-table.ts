/** A hazard's variants as a table. Names here are public: add to them, and never change one. */
import type { Outcome } from './findings.ts';
import { HAZARDS } from './hazards.ts';
import type { VariantSummary } from './protocol.ts';

interface ListedVariant extends VariantSummary {
  /** A mitigation is one that Part 6 proposes. A variation is another cause, or a part of the cause alone. */
  readonly kind: 'base' | 'variation' | 'mitigation';
  /** How many of the rows above it are its line of `extends`. A variation of the base starts afresh at 0. */
  readonly depth: number;
}

export interface OutcomeRow extends ListedVariant {
  readonly outcome: Outcome;
  /** In words: the accident's speed, or what the findings were. Empty for a safe run. */
  readonly detail: string;
  /** A sentence for each train that is worse off than in the run that this extends. Null where there is no telling. */
  readonly cost: readonly string[] | null;
}

export interface OutcomeTable {
  readonly format: 1;
  readonly rows: readonly OutcomeRow[];
}

/** Each variant comes under the one that it extends, with the mitigations first and in the order of Part 6. */
export function arrange(hazard: string | null, variants: readonly VariantSummary[]): ListedVariant[] {
  const mitigations = HAZARDS.find(({ id }) => id === hazard)?.mitigations ?? [];
  const rank = ({ name }: VariantSummary): number =>
    mitigations.includes(name) ? mitigations.indexOf(name) : mitigations.length;
  const under = (parent: ListedVariant | null): ListedVariant[] =>
    variants
      .filter((variant) => variant.extends === (parent?.name ?? null))
      .sort((a, b) => rank(a) - rank(b))
      .flatMap((variant) => {
        const kind = !parent ? 'base' : mitigations.includes(variant.name) ? 'mitigation' : 'variation';
        const afresh = !parent || (parent.kind === 'base' && kind === 'variation');
        const listed: ListedVariant = { ...variant, kind, depth: afresh ? 0 : parent.depth + 1 };
        return [listed, ...under(listed)];
      });
  return under(null);
}

export const rowTitle = ({ kind, title }: ListedVariant): string => (kind === 'base' ? 'No mitigation' : title);

/** The cost of a mitigation under which no train loses time. What it costs to build is not modelled. */
export const NO_COST = 'No extra waiting';
