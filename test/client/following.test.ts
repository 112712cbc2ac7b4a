import { expect, it } from 'vitest';
import { Player } from '../../client/player/index.ts';

const REFRESH = 20;
const SPEED = 4;

function viewer(): Player {
  const frames = Array.from({ length: 3000 }, (_, i) => ({ time: 100 * i, motion: [], gauges: [] }));
  const player = new Player({ start: (sink) => sink.receive({ frames }), setPace() {}, advanceTo() {}, stop() {} });
  player.clock.follow();
  return player;
}

it('follows with no jerk, though word of the presenter comes late by turns', () => {
  const player = viewer();
  const moves: number[] = [];
  for (let wall = 0; wall < 10_000; wall += REFRESH) {
    const before = player.cursor.value;
    const delay = wall % 2000 === 0 ? 0 : 200;
    if (wall % 1000 === 0) player.clock.hear({ cursor: (wall - delay) * SPEED, playing: true, speed: SPEED });
    player.tick(REFRESH);
    moves.push((player.cursor.value - before) / (REFRESH * SPEED));
  }
  expect(Math.min(...moves)).toBeGreaterThan(0.75);
  expect(Math.max(...moves)).toBeLessThan(1.25);
  expect(Math.abs(player.cursor.value / SPEED - 10_000)).toBeLessThan(200);
});

it('jumps when the presenter does, but not while the viewer looks elsewhere', () => {
  const player = viewer();
  player.clock.hear({ cursor: 50_000, playing: true, speed: SPEED });
  expect(player.cursor.value).toBe(50_000);
  player.step(-10);
  player.clock.hear({ cursor: 90_000, playing: true, speed: SPEED });
  player.tick(500);
  expect(player.cursor.value).toBe(49_000);
  player.goLive();
  expect(player.cursor.value).toBe(92_000);
});
