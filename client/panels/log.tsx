import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { clock } from '../look/index.ts';
import type { PanelProps } from './showing.ts';
import { Rule } from './term.tsx';

/** Scrubbing back brings earlier ones into reach. */
const MOST_ENTRIES = 150;
const BADGES: Readonly<Record<string, string>> = { finding: 'Finding', alert: 'Alert', refusal: 'Refused' };

/** What has happened up to the cursor, newest first. The scenario's own words are left to the caption. */
export function Log({ showing: { player } }: PanelProps): JSX.Element {
  const [routine, setRoutine] = useState(false);
  const entries = [...player.timeline.log.slice(0, player.logged.value).entries()]
    .filter(([, { level, source }]) => source !== 'story' && (routine || level !== 'routine'))
    .slice(-MOST_ENTRIES)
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
        {entries.map(([serial, { time, level, text, rule }]) => (
          <li key={serial} class={level}>
            <button type="button" class="when" title="Go to this moment" onClick={() => player.seek(time)}>
              {clock(time)}
            </button>
            <p>
              {BADGES[level] && <b>{BADGES[level]}: </b>}
              {text} {rule && <Rule id={rule} />}
            </p>
          </li>
        ))}
      </ol>
    </section>
  );
}
