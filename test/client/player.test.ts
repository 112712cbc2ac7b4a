import { expect, it } from 'vitest';
import { Player, type Sink } from '../../client/player/index.ts';
import type { Pacer } from '../../server/live/index.ts';
import { headerOf } from '../../server/recording/index.ts';
import { Run } from '../../server/scenario/index.ts';
import { HandClock } from '../live/hand-clock.ts';
import { builtIn, watch } from '../live/watch.ts';

const scenario = await builtIn('operations/following');

function open(startAt: number | null = null): { player: Player; pass: (wall: number) => void } {
  const clock = new HandClock();
  let pacer: Pacer | undefined;
  const start = (sink: Sink): void => {
    const run = new Run(scenario);
    pacer = watch(run, clock, (batch) => sink.receive(batch));
    sink.begin(headerOf(run));
  };
  const player = new Player(
    { start, setPace: (pace) => pacer?.setPace(pace), advanceTo: (to) => pacer?.advanceTo(to), stop: () => {} },
    startAt,
  );
  const pass = (wall: number): void => {
    for (let gone = 0; gone < wall; gone += 16) {
      clock.pass(16);
      player.tick(16);
    }
  };
  pass(16);
  return { player, pass };
}

it('moves a train on at every refresh of the screen, though frames are 100 ms apart', () => {
  const { player, pass } = open(60_000);
  player.setSpeed(1);
  player.play();
  pass(2000);
  const heads = Array.from({ length: 60 }, () => {
    pass(16);
    return player.moment.value?.bodies[0]?.head ?? 0;
  });
  const moves = heads.slice(1).map((head, i) => head - (heads[i] ?? 0));
  expect(Math.min(...moves)).toBeGreaterThan(0.8 * Math.max(...moves));
});

it('holds the run while the viewer looks back, and goes on from there when live again', () => {
  const { player, pass } = open(60_000);
  player.setSpeed(4);
  player.seek(10_000);
  player.play();
  pass(1600);
  expect([player.cursor.value, player.edge.value]).toEqual([16_400, 60_000]);
  player.goLive();
  pass(1600);
  expect(player.cursor.value).toBeGreaterThan(65_000);
  expect(player.nearEdge.value).toBe(true);
});

it('shows a verdict only from the moment at which it fell', () => {
  const { player, pass } = open(Number.MAX_SAFE_INTEGER);
  pass(100);
  expect(player.expectations.value.map(({ state }) => state)).not.toContain('open');
  player.seek(0);
  expect(player.expectations.value.map(({ state }) => state)).toContain('open');
});
