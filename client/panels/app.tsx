import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { CATALOGUE_ROUTE, type Catalogue, type CatalogueEntry } from '../../shared/protocol.ts';
import { Drop, RecordingsPage } from '../recordings/index.ts';
import { partOf, SafetyPage } from '../safety/index.ts';
import { isSweepLink, SweepPage } from '../sweep/index.ts';
import { RECORDINGS_LINK, readAddress } from './address.ts';
import { FrontPage } from './front-page.tsx';
import { Menu } from './menu.tsx';
import { Toast } from './notices.tsx';
import { RunPage } from './run-page.tsx';
import type { Shell } from './shell.ts';
import { Waiting } from './waiting.tsx';

interface AppProps {
  readonly shell: Shell;
}

export function App({ shell }: AppProps): JSX.Element {
  const { connection } = shell;
  const showing = shell.showing.value;
  if (connection.presents && connection.refusal.value === null) return <Presenter shell={shell} />;
  return (
    <div class="app alone">
      {showing && !connection.presents ? <RunPage showing={showing} /> : <Waiting connection={connection} />}
    </div>
  );
}

function Presenter({ shell }: AppProps): JSX.Element {
  const { connection } = shell;
  const [scenarios, setScenarios] = useState<readonly CatalogueEntry[] | null>(null);
  const [failure, setFailure] = useState<string | null>(null);
  const state = connection.state.value;
  const showing = shell.showing.value;
  const refusal = shell.refusal.value;
  const { scenario, recording } = readAddress(shell.hash.value);
  const current = showing ? showing.info.value?.scenario : scenario;

  // Asked again on each move and each reconnection too, since the files may have changed.
  useEffect(() => {
    // Asked sooner, it would hold up the run and be asked twice.
    if (state === 'connecting') return;
    connection
      .fetch(CATALOGUE_ROUTE)
      .then((response): Promise<Catalogue> => response.json())
      .then((catalogue) => setScenarios(catalogue.scenarios))
      .catch(() => setFailure('The server does not answer. Is l3sim still running?'));
  }, [state, scenario, connection.saved.value]);

  const page = (): JSX.Element => {
    if (showing) return <RunPage showing={showing} shell={shell} entry={scenarios?.find(({ id }) => id === current)} />;
    if (scenario ?? recording)
      return <main class="front">{refusal !== null && <pre role="alert">{refusal}</pre>}</main>;
    if (shell.hash.value === RECORDINGS_LINK) return <RecordingsPage shell={shell} />;
    if (isSweepLink(shell.hash.value)) return <SweepPage shell={shell} scenarios={scenarios ?? []} />;
    const part = partOf(shell.hash.value);
    if (part !== null) return <SafetyPage part={part} scenarios={scenarios ?? []} />;
    return <FrontPage scenarios={scenarios ?? []} failure={scenarios ? null : failure} />;
  };
  return (
    <div class="app">
      <Menu scenarios={scenarios ?? []} current={current ?? undefined} idle={!showing} connection={connection} />
      {page()}
      <Toast shell={shell} />
      <Drop shell={shell} />
    </div>
  );
}
