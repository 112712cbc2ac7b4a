import { expect, test } from 'vitest';
import { Radio } from '../../server/radio/index.ts';
import { radioSchema } from '../../shared/scenario/settings.ts';

const SENT = 2000;

/** One message every 100 ms. Returns what arrives, in order. */
function arrivals(settings) {
  let time = 0;
  const radio = new Radio(
    radioSchema.parse(settings),
    1,
    () => time,
    () => true,
  );
  const link = radio.link('train', 'T1', 0, {});
  const arrived = [];
  for (let i = 0; i < SENT || radio.inFlight.length > 0; i++) {
    time = i * 100;
    if (i > 0) arrived.push(...radio.deliver(time).map((each) => ({ ...each, time })));
    if (i < SENT) link.transmit({ NID_ENGINE: 'T1', T_TRAIN: i, NID_MESSAGE: 159 });
  }
  return arrived;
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

test.each([{}, { delay: 0.1, reordering: 0.3 }])(
  'with %j, a message is delivered in the first step after it arrives',
  (settings) => {
    for (const { time, arrivesAt } of arrivals(settings)) expect(time).toBe(Math.ceil(arrivesAt / 100) * 100);
  },
);

test('a mishap that never happens shifts no other luck', () => {
  expect(arrivals({ loss: 1e-12 })).toEqual(arrivals({}));
});
