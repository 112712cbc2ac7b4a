import { expect, it } from 'vitest';
import { glossed, LIVERIES, PALETTES } from '../../client/look/index.ts';
import { thinned } from '../../client/panels/digest.ts';
import { proportionsOf } from '../../client/scene/proportions.ts';
import { Run } from '../../server/scenario/index.ts';
import { builtIn } from '../live/watch.ts';

/** As WCAG 2 defines it. */
function contrast(...colours: [string, string]): number {
  const luminances = colours.map((colour) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, i) => {
      const value = Number.parseInt(colour.slice(1 + 2 * i, 3 + 2 * i), 16) / 255;
      return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
    }, 0.05),
  );
  return Math.max(...luminances) / Math.min(...luminances);
}

// axe cannot read a canvas.
it.each(['dark', 'light'] as const)('writes with a contrast of 4.5 on every ground of the %s theme', (theme) => {
  const { page, panel, raised, reality, belief, ...rest } = PALETTES[theme];
  const { text, quiet, accent, occupied, unknown, reserved, sight, wrong, driverless } = rest;
  const inks = [text, quiet, accent, occupied, unknown, reserved, sight, wrong, driverless, ...LIVERIES[theme]];
  const faint = [page, panel, raised, reality, belief].flatMap((ground) =>
    inks.filter((ink) => contrast(ink, ground) < 4.5).map((ink) => `${ink} on ${ground}`),
  );
  expect(faint).toEqual([]);
  expect(contrast(rest.ink, rest.caution)).toBeGreaterThan(4.5);
});

it('explains abbreviations, but not parts of names', () => {
  const terms = glossed('T1 in OS passes its EoA, on TTD1, under REQ-MA-2').filter(({ means }) => means);
  expect(terms.map(({ words }) => words)).toEqual(['OS', 'EoA']);
});

it('thins a crowd of marks, and keeps one that stands alone', () => {
  const crowd = Array.from({ length: 5000 }, (_, time) => ({ time }));
  const times = thinned([...crowd, { time: 9000 }], 1999).map(({ time }) => time);
  expect(times).toEqual([0, 2000, 4000, 9000]);
});

it.each([1, 2, 3])('keeps %i levels of track inside their views on a low canvas', (levels) => {
  const { rail, pitch, realityEnd, band, beliefEnd } = proportionsOf(780, 235, levels, false);
  expect(realityEnd - rail - (levels - 1) * pitch).toBeGreaterThan(15);
  expect(beliefEnd - band - (levels - 1) * pitch).toBeGreaterThan(25);
  expect(beliefEnd).toBeLessThan(235);
});

it('knows the name of the unit that is pushed, and that it is ahead of the cab', async () => {
  const run = new Run(await builtIn('hazards/H-Movements-006'));
  while (run.simulation.time < 140_000) run.step();
  const pusher = run.simulation.picture().bodies.find(({ train }) => train === 'R2');
  expect(pusher).toMatchObject({ cabAt: 20_000, carried: [{ train: 'F1', cabAt: 220_000 }] });
});
