/** Moving through a run by what happens in it. */
import { effect, signal, untracked } from '@preact/signals';
import { type Milliseconds, STEP } from '../../shared/units.ts';
import type { Player } from '../player/index.ts';
import { countBy, digestOf, type Timed } from './digest.ts';
import type { Showing } from './showing.ts';

/** It lasts from one run to the next. */
export const pausesOnFinding = signal(false);

/** In wall time: a cursor that moves further at once was put there, and did not play there. */
const LONGEST_PLAYED: Milliseconds = 300;

export const playersOf = ({ player, second }: Showing): Player[] => (second ? [player, second.player] : [player]);

/** Pauses at the nearest thing of note that way. With none ahead, it goes to the newest moment. */
export function goToEvent(showing: Showing, way: 1 | -1): void {
  const { player } = showing;
  const now = player.cursor.value;
  const lists = playersOf(showing).flatMap((each): (readonly Timed[])[] => [
    digestOf(each).events,
    each.interventions.value,
  ]);
  const times = lists.flatMap((list) => list[way === 1 ? countBy(list, now) : countBy(list, now - 1) - 1]?.time ?? []);
  player.pause();
  player.seek(way === 1 ? Math.min(...times, player.edge.value) : Math.max(...times, 0));
}

/** Returns the way to stop watching. */
export function watchForFinding(showing: Showing): () => void {
  const { player } = showing;
  let before = { time: player.cursor.peek(), playing: false };
  return effect(() => {
    const [from, time] = [before, player.cursor.value];
    before = { time, playing: player.playing.value };
    untracked(() => {
      const played = from.playing && time - from.time <= LONGEST_PLAYED * player.speed.value + STEP;
      if (!pausesOnFinding.value || !played) return;
      const first = Math.min(...playersOf(showing).flatMap((each) => digestOf(each).findings[0]?.time ?? []));
      if (first <= from.time || first > time) return;
      player.pause();
      player.seek(first);
    });
  });
}
