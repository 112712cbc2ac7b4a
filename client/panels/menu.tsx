import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { CatalogueEntry } from '../../shared/protocol.ts';
import { Invite } from '../controls/index.ts';
import icon from '../icon.svg';
import type { LiveConnection } from '../player/index.ts';
import { safetyLink } from '../safety/index.ts';
import { SWEEP_LINK } from '../sweep/index.ts';
import { linkTo, RECORDINGS_LINK } from './address.ts';
import { ThemeSwitch } from './look-switches.tsx';
import { Presence } from './presence.tsx';
import { byTopic, hazardsByGroup, LONG_FOLDER, othersByFolder } from './shelves.ts';

interface MenuProps {
  readonly scenarios: readonly CatalogueEntry[];
  readonly current: string | undefined;
  /** No run is shown. Beside one, other panels tell of the connection and the audience. */
  readonly idle: boolean;
  readonly connection: LiveConnection;
}

/** A longer list starts folded, unless it holds the scenario that is playing. */
const SHORT_LIST = 4;

export function Menu({ scenarios, current, idle, connection }: MenuProps): JSX.Element {
  const menu = useRef<HTMLElement>(null);
  useEffect(() => {
    const list = menu.current;
    // On a narrow screen the whole page scrolls instead, and must stay with the scene.
    if (!list || list.scrollHeight <= list.clientHeight) return;
    list.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' });
  }, [current, scenarios.length]);
  const link = ({ id }: CatalogueEntry, title: string): JSX.Element => (
    <a href={linkTo(id)} aria-current={id === current ? 'page' : undefined}>
      {title}
    </a>
  );
  const items = (entries: readonly CatalogueEntry[]): JSX.Element[] =>
    entries.map((entry) => <li key={entry.id}>{link(entry, entry.title)}</li>);
  const playing = (entries: readonly CatalogueEntry[]): boolean => entries.some(({ id }) => id === current);
  const unfolded = (entries: readonly CatalogueEntry[]): boolean =>
    playing(entries) || (entries.length > 0 && entries.length <= SHORT_LIST);
  return (
    <nav class="menu" aria-label="Scenarios" ref={menu}>
      <div class="masthead">
        <a class="brand" href="#hazards">
          <img src={icon} alt="" width="26" height="26" />
          l3sim
        </a>
        {idle && <ThemeSwitch />}
        {idle && <Presence connection={connection} />}
      </div>
      {idle && <Invite connection={connection} />}
      <h2>Hazards</h2>
      {hazardsByGroup(scenarios).map(([group, hazards]) => {
        const entries = hazards.flatMap(({ entry }) => entry ?? []);
        return (
          <Shelf key={group} title={group} count={`${entries.length}`} open={playing(entries)}>
            {hazards.map(({ hazard, entry }) => (
              <li key={hazard.id}>
                {entry ? (
                  link(entry, hazard.title)
                ) : (
                  <span class="absent">
                    {hazard.title} <small>no scenario yet</small>
                  </span>
                )}
              </li>
            ))}
          </Shelf>
        );
      })}
      <h2>Scenarios</h2>
      {othersByFolder(scenarios).map(([folder, entries]) => (
        <Shelf key={folder} title={folder} count={`${entries.length}`} open={unfolded(entries)}>
          {entries.length <= LONG_FOLDER
            ? items(entries)
            : byTopic(entries).map(([topic, members]) => (
                <li key={topic}>
                  <Shelf title={topic} count={`${members.length}`} open={playing(members)}>
                    {items(members)}
                  </Shelf>
                </li>
              ))}
        </Shelf>
      ))}
      <h2>Analyse</h2>
      <a class="to-recordings" href={SWEEP_LINK}>
        Sweep
      </a>
      <a class="to-recordings" href={safetyLink()}>
        Safety case
      </a>
      <h2>Replay</h2>
      <a class="to-recordings" href={RECORDINGS_LINK}>
        Recordings
      </a>
    </nav>
  );
}

interface ShelfProps {
  readonly title: string;
  readonly count: string;
  readonly open: boolean;
  readonly children: ComponentChildren;
}

function Shelf({ title, count, open, children }: ShelfProps): JSX.Element {
  return (
    <details open={open}>
      <summary>
        <span>{title}</span>
        <small title="Scenarios to play">{count}</small>
      </summary>
      <ul>{children}</ul>
    </details>
  );
}
