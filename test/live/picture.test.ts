import { expect, it } from 'vitest';
import { Run } from '../../server/scenario/index.ts';
import type { Picture } from '../../shared/frame.ts';
import { builtIn } from './watch.ts';

async function pictureAt(id: string, seconds: number): Promise<Picture> {
  const run = new Run(await builtIn(id));
  while (!run.done && run.simulation.time < seconds * 1000) run.step();
  return run.simulation.picture();
}

it('tells a radio hole that is real from one that the trackside knows of', async () => {
  const moments = await Promise.all([1, 3, 20, 39, 41].map((time) => pictureAt('rules/radio-hole-temporary', time)));
  expect(moments.map(({ uncoveredZones }) => uncoveredZones.length)).toEqual([0, 1, 1, 0, 0]);
  expect(moments.map(({ activeZones }) => activeZones.length)).toEqual([0, 0, 1, 1, 0]);
});

it('shows a reservation that has no train, and a speed restriction', async () => {
  const waiting = await pictureAt('rules/reservation-waiting', 10);
  // The path asked for, and the L3 Margin beyond it.
  expect(waiting.openReservations).toEqual([[{ track: 'line', from: 600_000, to: 1_550_000 }]]);
  expect((await pictureAt('rules/onboard-speed-restriction', 1)).restrictions).toMatchObject([{ speed: 40 }]);
});

it('shows the trackside failing and initialising', async () => {
  const moments = await Promise.all([10, 20, 50, 95].map((time) => pictureAt('rules/initialisation-restart', time)));
  expect(moments.map(({ trackside }) => trackside)).toEqual(['running', 'down', 'initialising', 'running']);
});

it('marks the freight train, and not the one behind it', async () => {
  const { bodies, freight } = await pictureAt('hazards/H-Movements-001', 150);
  expect(Object.fromEntries(bodies.map(({ id, train }) => [train, freight.includes(id)]))).toEqual({
    F1: true,
    T2: false,
  });
});
