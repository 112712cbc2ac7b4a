import { computed, untracked } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { systemHazardTitle } from '../../shared/safety/system-hazards.ts';
import { clock } from '../look/index.ts';
import type { Player } from '../player/index.ts';
import { countBy, digestOf, type Numbered } from './digest.ts';
import type { PanelProps } from './showing.ts';
import { Explained, Rule } from './term.tsx';

/** A seek draws them all afresh, so they come a page at a time. */
const PAGE = 40;
const BADGES: Readonly<Record<string, string>> = { finding: 'Finding', alert: 'Alert', refusal: 'Refused' };

/** What has happened up to the cursor, newest first. */
export function Log({ showing: { player } }: PanelProps): JSX.Element {
  const [routine, setRoutine] = useState(false);
  const [most, setMost] = useState(PAGE);
  const [all, count] = useMemo(() => {
    const list = (): readonly Numbered[] => digestOf(player)[routine ? 'every' : 'notable'];
    return [list, computed(() => countBy(list(), player.cursor.value))] as const;
  }, [player, routine]);
  const entries = untracked(all)
    .slice(Math.max(0, count.value - most), count.value)
    .reverse();
  return (
    <section class="log">
      <div class="title-row">
        <h2>What happened</h2>
        <label>
          <input type="checkbox" checked={routine} onChange={() => setRoutine(!routine)} /> Every rule
        </label>
      </div>
      <ol>
        {entries.map((entry) => (
          <Entry key={entry.serial} entry={entry} player={player} />
        ))}
      </ol>
      {count.value > most && (
        <button type="button" onClick={() => setMost(most + 2 * PAGE)}>
          Show earlier entries
        </button>
      )}
    </section>
  );
}

function Entry({ entry, player }: { readonly entry: Numbered; readonly player: Player }): JSX.Element {
  const { time, level, text, rule, systemHazards } = entry;
  return useMemo(
    () => (
      <li class={level}>
        <button type="button" class="when" title="Go to this moment" onClick={() => player.seek(time)}>
          {clock(time)}
        </button>
        <p>
          {BADGES[level] && <b>{BADGES[level]}: </b>}
          <Explained text={text} /> {rule && <Rule id={rule} />}
          {systemHazards?.map((number) => (
            <small key={number} class="system-hazard">
              System hazard {number}: {systemHazardTitle(number)}
            </small>
          ))}
        </p>
      </li>
    ),
    [entry, player],
  );
}
