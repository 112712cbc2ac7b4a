// The second track is laid against the first, so a train runs up one and down the other.
//
// ├─ a ─ A1 ──── A2 ──▶●◀── B2 ──── B1 ─ b ─┤
import { expect, onTestFinished, test, vi } from 'vitest';
import { Onboard } from '../../server/onboard/index.ts';
import { play } from './play.ts';

const slopes = (first, second) => [
  { from: 0, permille: first },
  { from: 400, permille: second },
];
const layout = {
  tracks: [
    { id: 'a', length: 1000, speed: 100, gradients: slopes(1, 2) },
    { id: 'b', length: 1000, speed: 80, gradients: slopes(3, -4) },
  ],
  links: [['a.end', 'b.end']],
  balises: Object.entries({ A1: 'a@250', A2: 'a@700', B1: 'b@250', B2: 'b@600' }).map(([id, at]) => ({ id, at })),
};

function described(train, trackside = {}) {
  const receive = vi.spyOn(Onboard.prototype, 'receive');
  onTestFinished(() => receive.mockRestore());
  const authorities = () => receive.mock.calls.flatMap(([{ authority }]) => authority ?? []);
  play({ layout, trackside, trains: [{ id: 'T', length: 100, ...train }] }).wait(15);
  const { speeds, gradients, linking } = authorities().at(-1);
  return {
    speeds: speeds.map(({ from, to, speed }) => [from, to, speed]),
    gradients: gradients.map(({ from, to, permille }) => [from, to, permille]),
    linking: linking.map(({ NID_BG, at }) => [NID_BG, at]),
  };
}

test('an authority describes the track from the LRBG on, in the order and the sense in which the train meets it', () => {
  expect(described({ front: 'a@300', to: 'b@100' })).toEqual({
    speeds: [
      [-250, 750, 100],
      [750, 1750, 80],
    ],
    gradients: [
      [-250, 150, 1],
      [150, 750, 2],
      [750, 1350, 4],
      [1350, 1750, -3],
    ],
    linking: [
      ['A1', 0],
      ['A2', 450],
      ['B2', 1150],
      ['B1', 1500],
    ],
  });
});

test('it links no group that lies far beyond its end, and none at all without linking', () => {
  expect(described({ front: 'a@300', to: 'b@590' }).linking.map(([id]) => id)).toEqual(['A1', 'A2', 'B2']);
  expect(described({ front: 'a@300', to: 'b@100' }, { linking: false }).linking).toEqual([]);
});
