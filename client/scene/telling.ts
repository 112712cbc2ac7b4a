import type { Discrepancy } from '../../shared/findings.ts';

/** One wrong position raises several findings about its train. Those that only repeat another are not shown. */
export function telling(all: readonly Discrepancy[]): Discrepancy[] {
  const also = ({ trains }: Discrepancy, kind: Discrepancy['kind']): boolean =>
    all.some((other) => other.kind === kind && other.trains[0] === trains[0]);
  return all.filter(
    (each) =>
      !(each.kind === 'position-outside-interval' && also(each, 'vehicle-on-clear-track')) &&
      !(each.kind === 'passed-danger-point' && also(each, 'position-outside-interval')),
  );
}
