import type { RunInfo } from '../../shared/protocol.ts';
import type { RunHeader } from '../../shared/run.ts';
import { BASE } from '../../shared/scenario/scenario.ts';
import { clock } from '../look/index.ts';
import type { Showing } from '../panels/showing.ts';

export function variantName({
  variant,
  variantTitle,
  hazard,
}: Pick<RunHeader, 'variant' | 'variantTitle' | 'hazard'>): string {
  if (variant !== BASE) return variantTitle;
  return hazard ? 'No mitigation' : 'As written';
}

/** What tells a run from others of its scenario. */
export function runName(info: RunInfo | null, header: RunHeader | null, commands: number): string {
  return [
    header ? variantName(header) : info?.variant,
    info?.branch && `branch at ${clock(info.branch.at)}`,
    info?.scenario === null && !info.branch && 'replay',
    commands > 0 && `${commands} ${commands === 1 ? 'command' : 'commands'}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

export const nameOfShowing = ({ info, player }: Showing): string =>
  runName(info.value, player.header.value, player.interventions.value.length);
