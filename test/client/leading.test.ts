import { signal } from '@preact/signals';
import { expect, it, onTestFinished, vi } from 'vitest';
import { lead, Player } from '../../client/player/index.ts';

function presenting() {
  vi.useFakeTimers();
  vi.stubGlobal('document', { hidden: false });
  const frames = Array.from({ length: 300 }, (_, i) => ({ time: 100 * i, motion: [], gauges: [] }));
  const { clock } = new Player({ start: (sink) => sink.receive({ frames }), setPace() {}, advanceTo() {}, stop() {} });
  const told = [];
  const connection = { room: signal({}), ask: (_, position) => told.push(position) };
  const stop = lead(connection, 'run', clock);
  onTestFinished(() => {
    stop();
    vi.useRealTimers();
    vi.unstubAllGlobals();
  });
  const toldIn = (time) => vi.advanceTimersByTime(time) && told.splice(0);
  return { clock, connection, toldIn };
}

it('tells a pause once, and again after a seek or to a room that has been joined anew', () => {
  const { clock, connection, toldIn } = presenting();
  clock.setPlaying(false);
  expect(toldIn(5000)).toMatchObject([{ cursor: 0, playing: false }]);
  expect(vi.getTimerCount()).toBe(0);
  clock.seek(7000);
  expect(toldIn(5000)).toMatchObject([{ cursor: 7000 }]);
  connection.room.value = {};
  expect(toldIn(5000)).toMatchObject([{ cursor: 7000 }]);
});

it('holds viewers back while the cursor stands still unasked, as in a hidden tab', () => {
  const { toldIn } = presenting();
  expect(toldIn(1000).length).toBeGreaterThan(2);
  document.hidden = true;
  expect(toldIn(1000)).toMatchObject([{ playing: false }]);
  document.hidden = false;
  expect(toldIn(100)).toMatchObject([{ playing: true }]);
});
