import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { CatalogueEntry } from '../../shared/protocol.ts';
import { PartingPanel } from '../compare/index.ts';
import { Seat } from '../controls/index.ts';
import { BranchBar, BranchButton } from './branch.tsx';
import { Caption } from './caption.tsx';
import { Diagram } from './diagram.tsx';
import { Heading } from './heading.tsx';
import { listenToKeys } from './keys.ts';
import { Legend } from './legend.tsx';
import { Notices } from './notices.tsx';
import type { Shell } from './shell.ts';
import type { PanelProps } from './showing.ts';
import { Side } from './side.tsx';
import { Stage } from './stage.tsx';
import { Transport } from './transport.tsx';

/** Only the presenter has the shell, and the scenario's entry in the catalogue. */
export interface RunPageProps extends PanelProps {
  readonly shell?: Shell | undefined;
  readonly entry?: CatalogueEntry | undefined;
}

export function RunPage({ showing, shell, entry }: RunPageProps): JSX.Element {
  useEffect(() => listenToKeys(showing), [showing]);
  const levels = showing.shown.value?.schematic.levelCount ?? 1;
  return (
    <div class="run">
      <Heading showing={showing} shell={shell} entry={entry} />
      <main class={levels > 6 ? 'crowded yard' : levels > 2 ? 'crowded' : undefined}>
        <Seat showing={showing} on="narrow" />
        <Notices showing={showing} />
        {shell && <BranchBar showing={showing} shell={shell} />}
        <Stage showing={showing} />
        {showing.second ? (
          <PartingPanel showing={showing} />
        ) : (
          <>
            <Legend />
            <Caption showing={showing} entry={entry} />
            <Diagram showing={showing} />
          </>
        )}
        <div class="transport-row">
          <Transport showing={showing} />
          {shell && <BranchButton showing={showing} shell={shell} />}
        </div>
      </main>
      <Side showing={showing} />
    </div>
  );
}
