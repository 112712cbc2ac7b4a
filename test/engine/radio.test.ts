import { expect, test } from 'vitest';
import { Radio } from '../../server/radio/index.ts';
import { radioSchema } from '../../shared/scenario/settings.ts';

const SENT = 2000;

/** One message every 100 ms. Returns what arrives, in order. */
function arrivals(settings) {
  const radio = new Radio(
    radioSchema.parse(settings),
    1,
    () => true,
    () => ({}),
  );
  for (let i = 0; i < SENT; i++) {
    radio.send({ from: 'train', message: { NID_ENGINE: 'T1', T_TRAIN: i, NID_MESSAGE: 159 } }, i * 100);
  }
  return radio.deliver(Number.MAX_SAFE_INTEGER);
}
const overtaken = (list) => list.filter(({ message }, i) => message.T_TRAIN < list[i - 1]?.message.T_TRAIN).length;

test('by default every message arrives once, in order, after the delay and within the jitter', () => {
  const list = arrivals({});
  const delays = list.map(({ sentAt, arrivesAt }) => arrivesAt - sentAt);
  expect([list.length, overtaken(list)]).toEqual([SENT, 0]);
  expect(Math.min(...delays)).toBeGreaterThanOrEqual(500);
  expect(Math.max(...delays)).toBeLessThanOrEqual(800);
});

test('loss, duplication and reordering come at their rates', () => {
  expect(arrivals({ loss: 0.2 }).length / SENT).toBeCloseTo(0.8, 1);
  expect(arrivals({ duplication: 0.2 }).length / SENT).toBeCloseTo(1.2, 1);
  expect(overtaken(arrivals({ reordering: 0.2 })) / SENT).toBeCloseTo(0.18, 1);
});
