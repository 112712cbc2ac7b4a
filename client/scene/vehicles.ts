/** The real vehicles, to scale along the line. */
import { MODE_NAMES, type Mode } from '../../shared/etcs/modes.ts';
import { legAt, positionAt } from '../../shared/track/route.ts';
import { clamp, type Millimetres, toMetres } from '../../shared/units.ts';
import { COLOURS, kmh, nameOf, trainColour } from '../look/index.ts';
import type { BodyState } from '../player/index.ts';
import { hull } from '../schematic/index.ts';
import { drawCar } from './car.ts';
import { isSelected, type Sheet } from './sheet.ts';
import { band, boxesAlong } from './strokes.ts';
import { breadthOf, centreOf, longest, lowered, type Path, type Point, type View } from './view.ts';
import { drawWagon } from './wagon.ts';

const CAR_LENGTH: Millimetres = 25_000;
/** In pixels at size 1. From afar a train is drawn with fewer, longer cars. */
const SHORTEST_CAR = 28;

/** In pixels, from the rail to the roof. */
export const vehicleHeight = ({ scale, size }: View): number => clamp(16 + 5 * scale, 20, 36) * size;

const cabAt = ({ cab, head, length }: BodyState): Millimetres => (cab === 1 ? head : head - length);

export const cabOf = (view: View, body: BodyState): Point => view.reality.point(positionAt(body.route, cabAt(body)));

/** 1 when the body's route runs to the right at its cab. */
function rightwards({ schematic }: View, body: BodyState): number {
  const { track, direction } = legAt(body.route, cabAt(body));
  const { x } = schematic.placed(track);
  return Math.sign(x.end - x.start) * direction;
}

export function drawVehicles(sheet: Sheet): void {
  for (const body of sheet.moment.bodies) {
    const { view } = sheet;
    const pathsUnder = (from: Millimetres, to: Millimetres): Path[] =>
      view.reality.paths(view.schematic.piecesOf(body.route, from, to));
    const rear = body.head - body.length;
    const whole = pathsUnder(rear, body.head);
    const height = vehicleHeight(view);
    const owner = { kind: 'body', id: body.id } as const;
    for (const path of whole) {
      sheet.solids.push(...boxesAlong(path, height, 2).map((box) => ({ ...box, owner })));
      if (!isSelected(sheet, owner)) continue;
      band(sheet.pen, lowered(path, -height / 2), height / 2 + 3).stroke({ color: COLOURS.accent, width: 2 });
    }
    const fitting = Math.floor((toMetres(body.length) * view.scale) / (SHORTEST_CAR * view.size));
    const cars = Math.max(1, Math.min(Math.round(body.length / CAR_LENGTH), fitting));
    const colour = trainColour(sheet.setup, body.train);
    const cabCar = body.cab === 1 ? cars - 1 : 0;
    const draw = sheet.moment.picture.freight.includes(body.id) ? drawWagon : drawCar;
    for (let i = 0; i < cars; i++) {
      const path = longest(pathsUnder(rear + (body.length * i) / cars, rear + (body.length * (i + 1)) / cars));
      const nose = body.train !== null && i === cabCar ? body.cab * rightwards(view, body) : 0;
      if (path) draw(sheet.pen, path, { height, colour, nose, braked: body.brake !== 'released' });
    }
    labelBody(sheet, body, longest(whole));
  }
}

/** The two everyday modes stay short. Any other is news, and is spelt out. */
const modeWords = (mode: Mode): string => (mode === 'FS' || mode === 'SB' ? mode : MODE_NAMES[mode]);

function labelBody({ view, labels, moment, setup }: Sheet, body: BodyState, path: Path | undefined): void {
  const onboard = body.train === null ? undefined : moment.picture.onboards[body.train];
  const heading = Math.sign(body.speed) * rightwards(view, body);
  const motion = heading === 0 ? 'at rest' : heading > 0 ? `${kmh(body.speed)} →` : `← ${kmh(body.speed)}`;
  const name = { title: nameOf(body), colour: trainColour(setup, body.train) };
  const cab = cabOf(view, body);
  const rail = path ? centreOf(path) : cab;
  const roof = rail.y - vehicleHeight(view);
  // Between close tracks there may be no room over the roof. A name over the next track up would be read as its train's.
  const higher = [37, 57].map((up) => roof - up * view.size);
  const under = [17, 29].map((down) => rail.y + down * view.size);
  const rows = [roof - 15 * view.size, ...(view.reality.isLow(rail) ? [...under, ...higher] : [...higher, ...under])];
  if (!path) {
    const place = hull(view.schematic.intervalsUnder(body));
    if (!place) return;
    const away = Math.abs(Math.max(view.window.left - place.right, place.left - view.window.right));
    const text = `${away < 10 ? 'just' : `${Math.round(away / 10) * 10} m`} out of view · ${motion}`;
    const [title, x] = cab.x < 0 ? [`‹ ${name.title}`, 0] : [`${name.title} ›`, view.width];
    labels.push({ rank: 'train', ...name, title, text, size: 15, x, rows, slide: 0 });
    return;
  }
  const brake = body.brake === 'emergency' ? 'emergency brake' : body.brake === 'service' && heading !== 0 && 'braking';
  const facts = body.wrecked
    ? ['wrecked']
    : [
        body.train === null ? 'no driver' : onboard && modeWords(onboard.mode),
        onboard && !onboard.session && 'no session',
        brake,
        motion,
      ];
  const text = [...facts, onboard?.radioCut && 'radio cut'].filter(Boolean).join(' · ');
  const slide = breadthOf(path) / 2 + 60;
  labels.push({ rank: 'train', ...name, text, size: 17, x: centreOf(path).x, rows, slide });
}
