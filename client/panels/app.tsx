import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { CATALOGUE_ROUTE, type Catalogue, type CatalogueEntry } from '../../shared/protocol.ts';
import type { LiveConnection } from '../player/index.ts';
import { address } from './address.ts';
import { FrontPage } from './front-page.tsx';
import { Menu } from './menu.tsx';
import { RunPage } from './run-page.tsx';

export function App({ connection }: { readonly connection: LiveConnection }): JSX.Element {
  const [scenarios, setScenarios] = useState<readonly CatalogueEntry[] | null>(null);
  const [failure, setFailure] = useState<string | null>(null);
  const connected = connection.state.value === 'connected';
  const place = address.value;

  // Asked again on each move and each reconnection, since the files may have changed.
  useEffect(() => {
    fetch(CATALOGUE_ROUTE)
      .then((response): Promise<Catalogue> => response.json())
      .then((catalogue) => setScenarios(catalogue.scenarios))
      .catch(() => setFailure('The server does not answer. Is l3sim still running?'));
  }, [connected, place?.scenario]);

  return (
    <div class="app">
      <Menu scenarios={scenarios ?? []} current={place?.scenario} />
      {place ? (
        <RunPage connection={connection} address={place} entry={scenarios?.find(({ id }) => id === place.scenario)} />
      ) : (
        <FrontPage scenarios={scenarios ?? []} failure={scenarios ? null : failure} />
      )}
    </div>
  );
}
