import { computed, type Signal, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { clock } from '../look/index.ts';
import type { PanelProps } from '../panels/showing.ts';
import { Explained, Rule } from '../panels/term.tsx';
import type { Player } from '../player/index.ts';

/** By place in the log. Acknowledging is no command: it changes only this page, and nothing in the run. */
const acknowledgedIn = new WeakMap<Player, Signal<ReadonlySet<number>>>();

function inboxOf(player: Player) {
  const acknowledged = acknowledgedIn.get(player) ?? signal<ReadonlySet<number>>(new Set());
  acknowledgedIn.set(player, acknowledged);
  const places: number[] = [];
  let read = 0;
  const arrived = computed(() => {
    const logged = player.logged.value;
    for (; read < logged; read++) if (player.timeline.log[read]?.level === 'alert') places.push(read);
    return places.findLastIndex((place) => place < logged) + 1;
  });
  const waiting = computed(() => places.slice(0, arrived.value).filter((place) => !acknowledged.value.has(place)));
  const acknowledge = (these: readonly number[]): void => {
    acknowledged.value = new Set([...acknowledged.value, ...these]);
  };
  return { waiting, acknowledge };
}

/** The trackside's alerts up to the cursor, newest first, until each is acknowledged. */
export function Alerts({ showing: { player } }: PanelProps): JSX.Element {
  const { waiting, acknowledge } = useMemo(() => inboxOf(player), [player]);
  const places = waiting.value;
  // It stays in the page while empty, or a screen reader would miss the first alert.
  return (
    <div class="alerts" aria-live="polite">
      {places.length > 0 && (
        <section aria-label="Alerts">
          <div class="alerts-title">
            <h2>{places.length === 1 ? '1 alert' : `${places.length} alerts`}</h2>
            {places.length > 1 && (
              <button type="button" onClick={() => acknowledge(places)}>
                Acknowledge all
              </button>
            )}
          </div>
          <ol>
            {places.toReversed().map((place) => {
              const { time = 0, text, rule } = player.timeline.log[place] ?? {};
              return (
                <li key={place}>
                  <p>
                    <Explained text={text ?? ''} />
                  </p>
                  <span>
                    <time>{clock(time)}</time> {rule && <Rule id={rule} />}
                  </span>
                  <button type="button" onClick={() => acknowledge([place])}>
                    Acknowledge
                  </button>
                </li>
              );
            })}
          </ol>
        </section>
      )}
    </div>
  );
}
