import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { goToEvent, pausesOnFinding, watchForFinding } from './events.ts';
import { Icon, type IconName } from './icon.tsx';
import { SPEEDS } from './keys.ts';
import { Scrubber } from './scrubber.tsx';
import type { PanelProps } from './showing.ts';

export function Transport({ showing }: PanelProps): JSX.Element {
  const { player } = showing;
  useEffect(() => watchForFinding(showing), [showing]);
  const speed = player.speed.value;
  const [icon, action] = player.playing.value
    ? (['pause', 'Pause'] as const)
    : player.finished.value
      ? (['again', 'Replay'] as const)
      : (['play', 'Play'] as const);
  return (
    <section class="transport" aria-label="Transport">
      <div class="moves">
        <Move icon="previous" name="Previous event" keys="," act={() => goToEvent(showing, -1)} />
        <Move icon="back" name="Step back" keys="←" act={() => player.step(-1)} />
        <button type="button" class="primary" title={`${action} (Space)`} onClick={() => player.toggle()}>
          <Icon name={icon} />
          {action}
        </button>
        <Move icon="forward" name="Step forward" keys="→" act={() => player.step(1)} />
        <Move icon="next" name="Next event" keys="." act={() => goToEvent(showing, 1)} />
      </div>
      <select aria-label="Speed" value={speed} onChange={(event) => player.setSpeed(Number(event.currentTarget.value))}>
        {[...new Set([...SPEEDS, speed])]
          .sort((a, b) => a - b)
          .map((each) => (
            <option key={each} value={each}>
              {each}×
            </option>
          ))}
      </select>
      <button
        type="button"
        class="on-finding"
        title="Pause on the first finding"
        aria-label="Pause on the first finding"
        aria-pressed={pausesOnFinding.value}
        onClick={() => {
          pausesOnFinding.value = !pausesOnFinding.value;
        }}
      >
        <Icon name="finding" />
      </button>
      <Scrubber showing={showing} />
      <Liveness showing={showing} />
    </section>
  );
}

interface MoveProps {
  readonly icon: IconName;
  readonly name: string;
  readonly keys: string;
  act(): void;
}

function Move({ icon, name, keys, act }: MoveProps): JSX.Element {
  const step = icon === 'back' || icon === 'forward';
  return (
    <button type="button" class={step ? 'step' : undefined} title={`${name} (${keys})`} aria-label={name} onClick={act}>
      <Icon name={icon} />
    </button>
  );
}

function Liveness({ showing: { player } }: PanelProps): JSX.Element {
  const astray = player.following.value === false;
  if (player.finished.value && !astray) return <span class="liveness">Ended</span>;
  if (player.live.value) {
    return player.playing.value ? <span class="liveness live">Live</span> : <span class="liveness">Paused</span>;
  }
  return (
    <button type="button" class={astray ? 'liveness astray' : 'liveness'} onClick={() => player.goLive()}>
      {player.complete.value && !astray ? 'To the end' : 'Back to live'}
    </button>
  );
}
