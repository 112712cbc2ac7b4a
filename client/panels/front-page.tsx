import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { CatalogueEntry } from '../../shared/protocol.ts';
import { linkTo } from './address.ts';
import { HazardCard } from './hazard-card.tsx';
import { Icon } from './icon.tsx';
import { byTopic, hazardsByGroup, LONG_FOLDER, listHazards, othersByFolder } from './shelves.ts';
import { Explained } from './term.tsx';

interface FrontPageProps {
  readonly scenarios: readonly CatalogueEntry[];
  readonly failure: string | null;
}

export function FrontPage({ scenarios, failure }: FrontPageProps): JSX.Element {
  const absent = listHazards(scenarios).filter(({ entry }) => !entry);
  useEffect(() => {
    document.title = 'l3sim';
  }, []);
  return (
    <main class="front">
      <h1>When the trackside is wrong about where a train is</h1>
      <p class="lead">
        In <Explained text="ETCS" /> Level 3 the trackside knows only what trains report. Pick a hazard, and watch
        reality part from belief. Then switch on a mitigation and watch it again.
      </p>
      {failure && <p role="alert">{failure}</p>}
      {hazardsByGroup(scenarios).map(
        ([group, members]) =>
          members.some(({ entry }) => entry) && (
            <section key={group}>
              <h2>{group}</h2>
              {members.map(
                ({ hazard, entry }) => entry && <HazardCard key={hazard.id} hazard={hazard} entry={entry} />,
              )}
            </section>
          ),
      )}
      {othersByFolder(scenarios).map(([folder, entries]) => (
        <section key={folder}>
          <h2>{folder}</h2>
          {entries.length > LONG_FOLDER ? (
            <Topics entries={entries} />
          ) : (
            <div class="cards">
              {entries.map((entry) => (
                <Card key={entry.id} entry={entry} />
              ))}
            </div>
          )}
        </section>
      ))}
      {absent.length > 0 && scenarios.length > 0 && (
        <section>
          <h2>Hazards with no scenario yet</h2>
          <ul class="pending">
            {absent.map(({ hazard }) => (
              <li key={hazard.id}>
                {hazard.title} <small>{hazard.id}</small>
              </li>
            ))}
          </ul>
        </section>
      )}
      <p class="small-print">A tool for study and teaching. It is not certified signalling software.</p>
    </main>
  );
}

function Topics({ entries }: { readonly entries: readonly CatalogueEntry[] }): JSX.Element {
  return (
    <details class="topics">
      <summary>{entries.length} scenarios, by topic</summary>
      <div>
        {byTopic(entries).map(([topic, members]) => (
          <section key={topic}>
            <h3>{topic}</h3>
            {members.map(({ id, title, summary, error }) => (
              <a key={id} href={linkTo(id)} title={error ?? summary}>
                {title}
              </a>
            ))}
          </section>
        ))}
      </div>
    </details>
  );
}

function Card({ entry }: { readonly entry: CatalogueEntry }): JSX.Element {
  const { id, title, error, summary, variants } = entry;
  return (
    <a class="card" href={linkTo(id)}>
      <small>{id}</small>
      <h3>{title}</h3>
      <p>{error ?? summary}</p>
      <span class="go">
        {error === null && <Icon name="play" />}
        {error === null ? 'Play' : 'This file has an error'}
        {variants.length > 1 && <small>{variants.length} variants</small>}
      </span>
    </a>
  );
}
