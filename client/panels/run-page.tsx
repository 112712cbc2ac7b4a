import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { HAZARDS } from '../../shared/hazards.ts';
import type { CatalogueEntry } from '../../shared/protocol.ts';
import type { LiveConnection } from '../player/index.ts';
import { type Address, linkTo } from './address.ts';
import { Caption } from './caption.tsx';
import { Diagram } from './diagram.tsx';
import { Expectations } from './expectations.tsx';
import { Inspector } from './inspector.tsx';
import { listenToKeys } from './keys.ts';
import { Legend } from './legend.tsx';
import { Log } from './log.tsx';
import { Mitigations } from './mitigations.tsx';
import { listHazards } from './shelves.ts';
import { type PanelProps, Showing } from './showing.ts';
import { Stage } from './stage.tsx';
import { Transport } from './transport.tsx';

interface RunPageProps {
  readonly connection: LiveConnection;
  readonly address: Address;
  readonly entry: CatalogueEntry | undefined;
}

export function RunPage({ connection, address, entry }: RunPageProps): JSX.Element {
  const [refusal, setRefusal] = useState<string | null>(null);
  const room = connection.room.value;
  const run = room?.shown[0]?.id;
  useEffect(() => {
    if (!room) return;
    const runs = [{ scenario: address.scenario, variant: address.variant }];
    void connection.ask('room:show', { runs }).then((reply) => setRefusal(reply.ok ? null : reply.error));
  }, [address, room?.room]);
  const showing = useMemo(() => (run ? new Showing(connection, address, run) : null), [run]);
  if (refusal !== null) return <pre role="alert">{refusal}</pre>;
  return showing ? <Shown showing={showing} entry={entry} /> : <div class="run" />;
}

function Shown({ showing, entry }: PanelProps & Pick<RunPageProps, 'entry'>): JSX.Element {
  useEffect(() => () => showing.player.stop(), [showing]);
  useEffect(() => listenToKeys(showing), [showing]);
  const error = showing.player.error.value;
  const neverBegan = error !== null && showing.player.header.value === null;
  const crowded = (showing.shown.value?.schematic.levelCount ?? 1) > 2;
  return (
    <div class="run">
      <Heading showing={showing} entry={entry} />
      <main class={crowded ? 'crowded' : undefined}>
        {error !== null && <pre role="alert">{error}</pre>}
        {!neverBegan && (
          <>
            <Stage showing={showing} />
            <Legend />
            <Caption showing={showing} entry={entry} />
            <Diagram showing={showing} />
            <Transport showing={showing} />
          </>
        )}
      </main>
      <aside>
        <Inspector showing={showing} />
        <Expectations showing={showing} />
        {entry && entry.assumed.length > 0 && (
          <details class="assumed">
            <summary>What this scenario assumes</summary>
            {entry.assumed.map((text) => (
              <p key={text}>{text}</p>
            ))}
          </details>
        )}
        <Log showing={showing} />
      </aside>
    </div>
  );
}

function Heading({ showing, entry }: PanelProps & Pick<RunPageProps, 'entry'>): JSX.Element {
  const hazard = HAZARDS.find(({ id }) => id === entry?.hazard);
  const listed = entry && listHazards([entry]).find((each) => each.entry)?.hazard;
  const title = entry?.title ?? showing.address.scenario;
  const current = showing.player.header.value?.variant;
  useEffect(() => {
    document.title = `${title} · l3sim`;
  }, [title]);
  return (
    <header>
      <div>
        <h1>{title}</h1>
        {hazard && <small>{hazard.risk ? `${hazard.id} · ${hazard.risk} before mitigation` : hazard.id}</small>}
      </div>
      {entry && listed && <Mitigations key={entry.id} hazard={listed} entry={entry} current={current} />}
      {entry && !listed && entry.variants.length > 1 && (
        <nav class="variants" aria-label="Variants">
          {entry.variants.map(({ name, title: words, summary }) => (
            <a key={name} href={linkTo(entry.id, name)} title={summary} aria-current={name === current}>
              {words !== entry.title ? words : hazard ? 'No mitigation' : 'As written'}
            </a>
          ))}
        </nav>
      )}
    </header>
  );
}
