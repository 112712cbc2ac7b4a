/** A body's name, and the few facts about it that matter now. */
import { MODE_NAMES, type Mode } from '../../shared/etcs/modes.ts';
import { formatLength } from '../../shared/track/notation.ts';
import type { Millimetres } from '../../shared/units.ts';
import { COLOURS, isLengthWrong, kmh, nameOf, trainColour } from '../look/index.ts';
import type { BodyState } from '../player/index.ts';
import { around, hull } from '../schematic/index.ts';
import { isSelected, type Sheet } from './sheet.ts';
import { cabOf, propelledBy, rightwards, vehicleHeight } from './vehicles.ts';
import { breadthOf, centreOf, longest, type Path, type Point, type View } from './view.ts';

/** The two everyday modes stay short. Any other is news, and is spelt out. */
const MODE_WORDS: Record<Mode, string> = {
  ...MODE_NAMES,
  FS: 'FS',
  SB: 'SB',
  NP: 'switched off',
  UN: 'not under ETCS',
};

const NAMED_BEYOND = 2;

export function labelTrains(sheet: Sheet): void {
  const { view, moment, crowded } = sheet;
  const chosen = (body: BodyState): boolean => isSelected(sheet, { kind: 'body', id: body.id });
  const named = namedAmong(view, moment.bodies);
  for (const body of moment.bodies.toSorted((a, b) => Number(chosen(b)) - Number(chosen(a)))) {
    if (!named(body) && !chosen(body)) continue;
    if (crowded && !chosen(body)) {
      labelBriefly(sheet, body);
      continue;
    }
    const [rear, cab] = [body.head - body.length, body.head - body.length + body.cabAt];
    const [low, high] = [pathUnder(view, body, rear, cab), pathUnder(view, body, cab, body.head)];
    const [driven, pushed] = body.cab === 1 ? [low, high] : [high, low];
    if (propelledBy(body) === 0) labelBody(sheet, body, pathUnder(view, body, rear, body.head));
    else {
      if (pushed) labelPushed(sheet, body, pushed);
      labelBody(sheet, body, driven);
    }
  }
}

/** Of the trains out of view, only the nearest on each side are named: more would hide those that are in view. */
function namedAmong(view: View, bodies: readonly BodyState[]): (body: BodyState) => boolean {
  if (bodies.length <= NAMED_BEYOND) return () => true;
  const places = bodies.map((body) => ({ body, x: cabOf(view, body).x })).sort((a, b) => a.x - b.x);
  const left = places.filter(({ x }) => x < 0).slice(0, -NAMED_BEYOND);
  const right = places.filter(({ x }) => x > view.width).slice(NAMED_BEYOND);
  const far = new Set([...left, ...right].map(({ body }) => body));
  return (body) => !far.has(body) || pathUnder(view, body, body.head - body.length, body.head) !== undefined;
}

const pathUnder = (view: View, { route }: BodyState, from: Millimetres, to: Millimetres): Path | undefined =>
  longest(view.reality.paths(view.schematic.piecesOf(route, from, to)));

/** The units ahead of the cab in use, by the names that the story has for them. */
const pushedUnits = ({ carried = [], cab, cabAt }: BodyState): string =>
  carried.flatMap((unit) => ((unit.cabAt - cabAt) * cab > 0 ? unit.train : [])).join(' + ');

function labelBriefly({ view, labels, setup }: Sheet, body: BodyState): void {
  const name = { title: nameOf(body), colour: trainColour(setup, body.train) };
  const path = pathUnder(view, body, body.head - body.length, body.head);
  if (!path) return;
  const rail = centreOf(path);
  const { rows, lastRows } = rowsOver(view, rail);
  // A row further off would be beside another track.
  const near = view.tight ? { rows: [rail.y - vehicleHeight(view) - 8], lastRows: [rail.y + 10] } : { rows, lastRows };
  labels.push({ rank: 'train', ...name, size: 12, x: rail.x, ...near, slide: breadthOf(path) / 2 + 8 });
}

function labelPushed({ view, labels }: Sheet, body: BodyState, path: Path): void {
  const rail = centreOf(path);
  labels.push({
    rank: 'train',
    title: pushedUnits(body) || 'Vehicles',
    text: `${formatLength(propelledBy(body))}, pushed by ${nameOf(body)}`,
    colour: COLOURS.driverless,
    size: 17,
    // Clear of the cab, over which the pusher has its own name.
    x: rail.x + Math.sign(rail.x - cabOf(view, body).x) * 70 * view.size,
    ...rowsOver(view, rail),
    slide: breadthOf(path) / 2 + 100,
  });
}

/** Between close tracks there may be no room over the roof. A name over the next track up would be read as its train's. */
function rowsOver(view: View, rail: Point): { rows: number[]; lastRows: number[] } {
  const roof = rail.y - vehicleHeight(view);
  const higher = [37, 57].map((up) => roof - up * view.size).filter((row) => row > 10 * view.size);
  const under = [17, 29].map((down) => rail.y + down * view.size);
  return view.reality.isLow(rail)
    ? { rows: [roof - 15 * view.size, ...under], lastRows: higher }
    : { rows: [roof - 15 * view.size, ...higher], lastRows: under };
}

function labelBody(sheet: Sheet, body: BodyState, path: Path | undefined): void {
  const { view, labels, setup } = sheet;
  const heading = Math.sign(body.speed) * rightwards(view, body);
  const motion = heading === 0 ? 'at rest' : heading > 0 ? `${kmh(body.speed)} →` : `← ${kmh(body.speed)}`;
  const name = { title: nameOf(body), colour: trainColour(setup, body.train) };
  const cab = cabOf(view, body);
  const rail = path ? centreOf(path) : cab;
  const { rows, lastRows } = rowsOver(view, rail);
  if (path) {
    const text = factsOf(sheet, body, motion).filter(Boolean).join(' · ');
    labels.push({
      rank: 'train',
      ...name,
      text,
      size: 17,
      x: rail.x,
      rows,
      lastRows,
      slide: breadthOf(path) / 2 + (propelledBy(body) > 0 ? 220 : 100) * view.size,
    });
    return;
  }
  const place = hull(
    propelledBy(body) === 0 ? view.schematic.intervalsUnder(body) : [around(view.window.left + cab.x / view.scale, 0)],
  );
  if (!place) return;
  const away = Math.abs(Math.max(view.window.left - place.right, place.left - view.window.right));
  const text = `${away < 10 ? 'just' : `${Math.round(away / 10) * 10} m`} out of view · ${motion}`;
  const [title, x] = cab.x < 0 ? [`‹ ${name.title}`, 0] : [`${name.title} ›`, view.width];
  // It gives way to the trains that are in view.
  labels.push({ rank: 'area', ...name, title, text, size: 15, x, rows, lastRows, slide: 90 * view.size });
}

const faultWords = (faults: readonly string[]): string | false =>
  faults.length > 2 ? `${faults.length} faults` : faults.length > 0 && `fault ${faults.join(' + ')}`;

function factsOf(
  { moment: { picture }, setup }: Sheet,
  body: BodyState,
  motion: string,
): (string | false | undefined)[] {
  if (body.wrecked) return [body.obstructs.length > 0 ? 'derailed' : 'wrecked'];
  const onboard = body.train === null ? undefined : picture.onboards[body.train];
  const origin = setup.trains.find(({ id }) => body.id.startsWith(`${id}.`))?.id;
  const area = Object.values(picture.areas).find((each) => isLengthWrong(each, body));
  // The brakes of a vehicle that nobody drives may be on, and yet have failed or be overcome.
  const driven = onboard !== undefined && onboard.mode !== 'NP';
  return [
    onboard ? MODE_WORDS[onboard.mode] : origin ? `part of ${origin}` : 'no driver',
    driven && !onboard.session && onboard.mode !== 'UN' && 'no session',
    onboard?.radioCut && 'radio cut',
    faultWords(onboard?.faults ?? []),
    body.brakesFailed && 'brakes failed',
    propelledBy(body) === 0 && area && `really ${formatLength(body.length)} long`,
    driven &&
      !body.brakesFailed &&
      body.speed !== 0 &&
      body.brake !== 'released' &&
      (body.brake === 'service' ? 'braking' : 'emergency brake'),
    motion,
  ];
}
