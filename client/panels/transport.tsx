import type { JSX } from 'preact';
import { STEP } from '../../shared/units.ts';
import { PartingMark } from '../compare/index.ts';
import { clock } from '../look/index.ts';
import { Icon } from './icon.tsx';
import { SPEEDS } from './keys.ts';
import type { PanelProps } from './showing.ts';

export function Transport({ showing }: PanelProps): JSX.Element {
  const { player } = showing;
  const speed = player.speed.value;
  const [icon, action] = player.playing.value
    ? (['pause', 'Pause'] as const)
    : player.finished.value
      ? (['again', 'Replay'] as const)
      : (['play', 'Play'] as const);
  return (
    <section class="transport" aria-label="Transport">
      <button type="button" title="Step back (←)" aria-label="Step back" onClick={() => player.step(-1)}>
        <Icon name="back" />
      </button>
      <button type="button" class="primary" title={`${action} (Space)`} onClick={() => player.toggle()}>
        <Icon name={icon} />
        {action}
      </button>
      <button type="button" title="Step forward (→)" aria-label="Step forward" onClick={() => player.step(1)}>
        <Icon name="forward" />
      </button>
      <select aria-label="Speed" value={speed} onChange={(event) => player.setSpeed(Number(event.currentTarget.value))}>
        {[...new Set([...SPEEDS, speed])]
          .sort((a, b) => a - b)
          .map((each) => (
            <option key={each} value={each}>
              {each}×
            </option>
          ))}
      </select>
      <Scrubber showing={showing} />
      <Liveness showing={showing} />
    </section>
  );
}

function Scrubber({ showing }: PanelProps): JSX.Element {
  const { player } = showing;
  const [cursor, edge, span] = [player.cursor.value, player.edge.value, player.span.value];
  return (
    <>
      <span role="timer">{clock(cursor, true)}</span>
      <div class="scrubber" style={{ '--played': `${(100 * cursor) / span}%`, '--run': `${(100 * edge) / span}%` }}>
        <Marks showing={showing} />
        <input
          type="range"
          aria-label="Time"
          aria-valuetext={clock(cursor)}
          max={span}
          step={STEP}
          value={cursor}
          onInput={(event) => player.seek(event.currentTarget.valueAsNumber)}
        />
      </div>
    </>
  );
}

function Marks({ showing }: PanelProps): JSX.Element {
  const { player } = showing;
  const log = player.timeline.log.slice(0, player.logLength.value);
  return (
    <div class="marks">
      <PartingMark showing={showing} />
      {log.map(
        ({ time, text, level, source }, i) =>
          (source === 'story' || level === 'finding') && (
            <button
              type="button"
              key={i}
              class={level}
              style={{ left: `${(100 * time) / player.span.value}%` }}
              title={`${clock(time)} ${text}`}
              onClick={() => player.seek(time)}
            />
          ),
      )}
    </div>
  );
}

function Liveness({ showing: { player, connection } }: PanelProps): JSX.Element {
  if (player.finished.value) return <span class="liveness">Ended</span>;
  if (connection?.state.value === 'lost' && !player.end.value) return <span class="liveness lost">Reconnecting…</span>;
  if (player.nearEdge.value && !player.end.value) {
    return player.playing.value ? <span class="liveness live">Live</span> : <span class="liveness">Paused</span>;
  }
  return (
    <button type="button" class="liveness" onClick={() => player.goLive()}>
      {player.end.value ? 'To the end' : 'Back to live'}
    </button>
  );
}
