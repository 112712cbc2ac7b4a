import { describe, expect, test } from 'vitest';
import { JOURNEY, LAYOUT, load, refusalOf } from './files.ts';

const plus = (lines: string): string => `${JOURNEY}${lines}\n`;
const edited = (old: string, replacement: string): string => JOURNEY.replace(old, replacement);
const event = (keys: string): string => plus(`events: [{ ${keys} }]`);
const never = (condition: string): string => plus(`expect: [{ never: { ${condition} } }]`);
const variant = (keys: string): string => plus(`variants: { v: { ${keys} } }`);
const inLayout = (line: string): string => edited('duration', `  ${line}\nduration`);

/** In each file, ‸ marks where the caret must point. */
const CASES: Record<string, [file: string, cause: string][]> = {
  syntax: [
    ['‸', 'the file is empty'],
    ['‸- a list', 'expected a scenario'],
    ['title: "open‸', 'not valid YAML or JSON'],
    ['layout:\n‸\ttracks: []', 'this is a tab'],
    [plus('‸duration: 5'), 'the key "duration" is given twice'],
    [plus('‸---\ntitle: second'), 'a second begins here'],
    [plus('title: ‸*missing'), 'no anchor &missing'],
    [plus('‸[a]: b'), 'a key is a plain word'],
    [plus(`title: ${'['.repeat(64)}‸[${']'.repeat(65)}`), 'nested deeper than the limit'],
    ['format: ‸2\nfuture: true', 'format 2 is newer than this l3sim'],
    [plus('format: ‸one'), 'expected format 1'],
    ['‸format: 1\ntracks: []', 'this is a layout'],
  ],
  'keys and values': [
    ['‸title: nothing else', '"layout" is missing'],
    [plus('‸titel: x'), 'unknown key "titel". Did you mean "title"?'],
    [plus('‸__proto__: { seed: 2 }'), 'unknown key "__proto__"'],
    [plus('trackside: { ‸l3margin: 5 }'), 'Did you mean "l3Margin"?'],
    [plus('radio: { ‸colour: red }'), 'unknown key "colour". Choose from: delay'],
    [edited('length: 100,', '‸lenght: 100,'), 'Did you mean "length"?'],
    [edited('length: 100,', 'length: ‸long,'), '"length" needs a number, but has "long"'],
    [edited('length: 100,', 'length: ‸-5,'), '"length" must be at least 10, but is -5'],
    [edited('length: 100,', 'length: ‸.inf,'), '"length" needs a number'],
    [edited('to:', 'maxSpeed: ‸900, to:'), 'must be at most 500'],
    [edited('to:', 'facing: ‸dwon, to:'), 'unknown facing "dwon". Did you mean "down"?'],
    [edited('to:', 'brakes: ‸{ emergency: 1 }, to:'), '"service" is missing'],
    [edited('west@400', '‸west:400'), 'expected a position, such as main@1200'],
    [plus('seed: ‸1.5'), 'needs a whole number'],
    [plus('seed: ‸'), 'but has nothing'],
    [plus('events: ‸{ at: 1 }'), '"events" needs a list, but has keys'],
    [plus('trackside: { muteTimer: ‸never }'), 'needs a number or false'],
    [plus('hazard: ‸H-Movement-001'), 'Did you mean "H-Movements-001"?'],
    [plus('related: [‸EoM-2]'), 'expected a REQ, OPE or ENG id'],
    [inLayout('links: [‸[siding.end]]'), 'expected 2 items, not 1'],
  ],
  'ids and places': [
    [plus('  - { id: ‸T1, length: 100, front: main@900 }'), 'the id "T1" is used twice'],
    [edited('west@400', '‸wets@400'), 'unknown track "wets". Did you mean "west"?'],
    [edited('west@400', '‸west@1000.5'), '1000.5 is off the track "west", which is 1000 m long'],
    [edited('to: main@500', 'to: ‸e'), 'unknown border "e". Did you mean "E"?'],
    [edited('to: main@500', 'to: ‸main'), 'expected a border or a position, such as main@100'],
    [edited('front: west@400', 'enter: { border: ‸North }'), 'unknown border "North". Choose from: W, E'],
    [edited('toe: west.end', 'toe: ‸wes.end'), 'unknown track "wes"'],
    [event('at: 1, do: cut-radio, train: ‸T7'), 'unknown train "T7"'],
    [event('at: 1, do: move-points, points: ‸P2, to: reverse'), 'unknown points "P2"'],
    [event('at: 1, do: repair-ttd, section: ‸A'), 'unknown section "A". There are none.'],
    [event('at: 1, do: create-unknown, over: [main, ‸siding@300..500]'), '500 is off the track "siding"'],
    [event('at: 1, do: activate, zone: ‸Z'), 'unknown zone "Z"'],
    [event('at: 1, do: fail-balise, balise: ‸BG77'), 'unknown balise "BG77"'],
    [never('track: ‸main@5..5, status: clear'), 'the range main@5..5 is empty'],
    [never('not: { any: [{ train: ‸T2, stopped: true }] }'), 'unknown train "T2"'],
  ],
  'impossible railways': [
    [inLayout('links: [[siding.end, ‸west.end]]'), 'west.end is joined twice: it already belongs to points P1'],
    [edited('speed: 40', 'gradients: [{ from: ‸400, permille: 5 }]'), 'a gradient from 400 is off the track'],
    [edited('speed: 40', 'gradients: [{ from: 9, permille: 5 }, { from: ‸9, permille: 6 }]'), 'two gradients'],
    [edited('to:', 'enter: ‸{ border: W }, to:'), 'has both "front" and "enter"'],
    [plus('  - { id: T2, length: 100, coupledTo: ‸T2 }'), 'must be coupled behind a train that has a "front"'],
    [plus('  - ‸{ id: T2, length: 100 }'), 'train T2 needs "front" or "enter"'],
    [plus('  - { id: T2, length: 100, front: ‸west@450 }'), 'train T2 overlaps train T1 on west@350..400'],
    [plus('  - { id: T2, length: 100, front: ‸siding@340, facing: down }'), 'hangs 40 m off the track'],
    [edited('main@500', '‸west@100'), 'train T1 cannot reach west@100 without reversing'],
    [edited('to: main@500', 'stops: [{ at: siding@200 }], to: ‸E'), 'cannot reach E'],
    [edited('to:', 'stops: [{ at: main@200 }, { at: ‸main@100 }], to:'), 'cannot reach main@100'],
    [plus('  - { id: T2, length: 100, enter: { border: E }, to: ‸siding@100 }'), 'cannot reach siding@100'],
    [event('at: 1, do: send, train: T1, to: ‸W'), 'cannot reach W'],
  ],
  'events and expectations': [
    [event('at: 1, do: ‸cut-raido, train: T1'), 'unknown command "cut-raido". Did you mean "cut-radio"?'],
    [event('at: 1, say: Slowly, ‸it rolls.'), 'quote text that holds one'],
    [event('at: 1, ‸doo: cut-radio, train: T1'), 'Did you mean "do"?'],
    [plus('events: [‸{ at: 1, train: T1 }]'), '"do" is missing'],
    [plus('events: [‸{ at: 1, do: cut-radio }]'), '"train" is missing'],
    [plus('events: [‸{ at: 1 }]'), 'an event needs "do" or "say"'],
    [plus('events: [‸{ say: Hello }]'), 'an event needs "at" or "when"'],
    [event('at: 1, when: ‸{ finding: collision }, say: Hello'), 'and not both'],
    [event('at: 1, after: ‸2, say: Hello'), '"after" goes with "when"'],
    [never('train: T1, ‸pases: main@5'), 'Did you mean "passes"?'],
    [plus('expect: [{ never: ‸{ train: T1 } }]'), 'one of these keys is missing: passes, stopped, arrived, mode'],
    [never('finding: ‸colision'), 'Did you mean "collision"?'],
    [never('rule: ‸REQ-Nothing-1'), 'unknown rule "REQ-Nothing-1"'],
    [never('all: ‸[]'), '"all" needs at least one item'],
    [plus('expect: [{ outcome: safe, ‸by: 5 }]'), 'unknown key "by"'],
  ],
  variants: [
    [plus('variants: { ‸base: { title: Again } }'), '"base" is the file itself'],
    [variant('extends: ‸bsae'), 'unknown variant "bsae". Did you mean "base"?'],
    [variant('extends: ‸v'), 'in a circle: v → v'],
    [variant('‸sett: {}'), 'Did you mean "set"?'],
    [variant('set: { trackside.‸l3Margn: 0 }'), 'Did you mean "l3Margin"?'],
    [variant('set: { trackside.‸l3Margn: null }'), 'Did you mean "l3Margin"?'],
    [variant('set: { trackside.l3Margin: ‸-1 }'), 'in variant v: "l3Margin" must be at least 0'],
    [variant('set: { trains.‸T2.length: 50 }'), 'unknown item of "trains" "T2". Did you mean "T1"?'],
    [variant('set: { duration.‸max: 50 }'), '"duration" is a single value'],
    [variant('set: { trains.T1.length: ‸null }'), '"length" is missing'],
    [variant('set: { ‸variants.v: null }'), '"variants" cannot be set'],
    [variant('set: { ‸trains..length: 5 }'), 'expected a path'],
    [variant('events: [{ at: 1, do: power-off, train: ‸T9 }]'), 'in variant v: unknown train "T9"'],
  ],
};

describe.each(Object.entries(CASES))('%s', (_group, cases) => {
  test.each(cases.map(([file, cause]) => ({ file, cause })))('$cause', async ({ file, cause }) => {
    const before = file.slice(0, file.indexOf('‸')).split('\n');
    const problems = (await refusalOf(file.replace('‸', ''))).split('\n\n');
    expect(problems).toHaveLength(1);
    expect(problems[0]).toContain(cause);
    expect(problems[0]?.split(': ')[0]).toBe(`s.yaml:${before.length}:${(before.at(-1)?.length ?? 0) + 1}`);
  });
});

test('all problems are told at once, each with its line and a caret, and once for all variants', async () => {
  const file = `${LAYOUT}sede: 2\ntrains: [{ id: T1, length: 100, front: mian@5 }]\nvariants: { a: {}, b: {} }`;
  expect(await refusalOf(file)).toBe(`s.yaml:8:1: unknown key "sede". Did you mean "seed"?
  8 | sede: 2
    | ^

s.yaml:9:40: unknown track "mian". Did you mean "main"?
  9 | trains: [{ id: T1, length: 100, front: mian@5 }]
    |                                        ^`);
});

test('a misspelt list is not blamed on the names that refer to it', async () => {
  expect(await refusalOf(never('train: T1, mode: TR').replace('trains', 'trians'))).not.toContain('unknown train');
});

test('variants that extend each other are named', async () => {
  expect(await refusalOf(plus('variants: { a: { extends: b }, b: { extends: a } }'))).toContain('a → b → a');
});

test('a train that changes ends may be sent back, but only where track leads', async () => {
  const turning = (to: string): string =>
    event(`at: 1, do: change-ends, train: T1 }, { at: 2, do: send, train: T1, to: ${to}`);
  await expect(load(turning('W'))).resolves.toMatchObject({ title: 's' });
  const island = turning('island@5').replace('tracks:', 'tracks:\n    - { id: island, length: 50 }');
  expect(await refusalOf(island)).toContain('cannot reach island@5, since no track leads there');
});

test('aliases cannot blow a small file up', async () => {
  const levels = Array.from({ length: 12 }, (_, i) => `k${i + 1}: &a${i + 1} [${Array(9).fill(`*a${i}`)}]`);
  expect(await refusalOf(['k0: &a0 x', ...levels].join('\n'))).toContain('more than the limit');
});

describe('a layout file', () => {
  test.each([
    ['format: 1\ntracks: [{ id: a, lenght: 5 }]', 'l.yaml:2:19: unknown key "lenght"'],
    ['format: 3\ntracks: []', 'l.yaml:1:9: format 3 is newer'],
    ['tracks: [{ id: a, length: 5 }]\nborders: [{ id: B, at: b.end }]', 'l.yaml:2:24: unknown track "b"'],
    [JOURNEY, 's.yaml:1:9: l.yaml is a scenario'],
  ])('has its own problems placed in it: %#', async (layout, message) => {
    expect(await refusalOf('layout: l.yaml', { 'l.yaml': layout })).toContain(message);
  });

  test('must be there, and be a file', async () => {
    expect(await refusalOf('layout: l.yaml')).toContain('s.yaml:1:9: cannot read the layout l.yaml: there is no such');
    expect(await refusalOf('layout: sub', { 'sub/l.yaml': '' })).toContain('this is a folder');
  });
});
