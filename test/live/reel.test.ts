import { inflateSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { Reel } from '../../server/live/reel.ts';

function extend(reel: Reel, count: number): void {
  const frames = Array.from({ length: count }, (_, i) => ({ time: (reel.length + i) * 100, motion: [], gauges: [] }));
  reel.add({ frames });
}

function watcherOf(reel: Reel, reads: boolean) {
  const watcher = {
    got: [],
    unread: [],
    ask: (from: number) =>
      reel.watch(watcher, { from, packed: true }, ({ packed }, received) => {
        watcher.got.push(packed);
        if (reads) received();
        else watcher.unread.push(received);
      }),
    frames: () => watcher.got.flatMap((packed) => JSON.parse(inflateSync(packed).toString())),
  };
  watcher.ask(0);
  return watcher;
}

it('sends a viewer who reads nothing 8 batches, however long the run goes on and however often it asks', () => {
  const reel = new Reel();
  const [stalled, keen] = [watcherOf(reel, false), watcherOf(reel, true)];
  for (let i = 0; i < 300; i++) extend(reel, 7);
  for (let i = 0; i < 20; i++) stalled.ask(stalled.frames().length);
  expect(stalled.got).toHaveLength(8);
  expect(keen.frames()).toEqual(reel.whole.frames);
  while (stalled.unread.length > 0) stalled.unread.shift()();
  expect(stalled.frames()).toEqual(reel.whole.frames);
});

it('packs a batch once for all who watch, and once for all who join late', () => {
  const reel = new Reel();
  const early = [watcherOf(reel, true), watcherOf(reel, true)];
  for (let i = 0; i < 100; i++) extend(reel, 7);
  const late = [watcherOf(reel, true), watcherOf(reel, true)];
  expect(late[0].got).toHaveLength(7);
  for (const [one, other] of [early, late]) expect(one.got.filter((packed, i) => packed !== other.got[i])).toEqual([]);
});
