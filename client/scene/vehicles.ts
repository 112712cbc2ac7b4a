/** The real vehicles, to scale along the line. */
import { legAt, positionAt } from '../../shared/track/route.ts';
import { clamp, type Millimetres, toMetres } from '../../shared/units.ts';
import { COLOURS, trainColour } from '../look/index.ts';
import type { BodyState } from '../player/index.ts';
import { drawCar } from './car.ts';
import { isSelected, type Sheet } from './sheet.ts';
import { band, boxesAlong } from './strokes.ts';
import { centreOf, heightAt, longest, lowered, type Path, type Point, type View } from './view.ts';
import { drawWagon } from './wagon.ts';
import { drawSlewed } from './wreck.ts';

const CAR_LENGTH: Millimetres = 25_000;
/** In pixels at size 1. From afar a train is drawn with fewer, longer cars. */
const SHORTEST_CAR = 28;
/** In pixels: from further still it is a mark of this breadth, and so never lost. */
const SHORTEST_BODY = 7;

/** A stretch of a body's route. The driven one has the cab at one of its ends. */
interface Part {
  readonly from: Millimetres;
  readonly to: Millimetres;
  readonly driven: boolean;
}

/** In pixels, from the rail to the roof. */
export const vehicleHeight = ({ scale, size }: View): number => clamp(16 + 5 * scale, 20, 36) * size;

/** The length of what lies ahead of the cab in use. */
export const propelledBy = ({ cab, cabAt, length }: BodyState): Millimetres =>
  Math.round(cab === 1 ? length - cabAt : cabAt);

const cabOnRoute = ({ head, length, cabAt }: BodyState): Millimetres => head - length + cabAt;

export const cabOf = (view: View, body: BodyState): Point =>
  view.reality.point(positionAt(body.route, cabOnRoute(body)));

/** 1 when the body's route runs to the right at its cab. */
export function rightwards({ schematic }: View, body: BodyState): number {
  const { track, direction } = legAt(body.route, cabOnRoute(body));
  const { x } = schematic.placed(track);
  return Math.sign(x.end - x.start) * direction;
}

const pathsUnder = (view: View, { route }: BodyState, from: Millimetres, to: Millimetres): Path[] =>
  view.reality.paths(view.schematic.piecesOf(route, from, to));

export function drawVehicles(sheet: Sheet): void {
  const { view, pen, solids } = sheet;
  const height = vehicleHeight(view);
  for (const body of sheet.moment.bodies) {
    const [rear, cab] = [body.head - body.length, cabOnRoute(body)];
    const owner = { kind: 'body', id: body.id } as const;
    const under = pathsUnder(view, body, rear, body.head);
    if (under.length === 0 && body.obstructs.length === 0) continue;
    for (const path of under) {
      solids.push(...boxesAlong(path, height, 2).map((box) => ({ ...box, owner })));
      if (!isSelected(sheet, owner)) continue;
      band(pen, lowered(path, -height / 2), height / 2 + 3).stroke({ color: COLOURS.accent, width: 2 });
    }
    for (const path of view.reality.paths(body.obstructs)) {
      const other = cabOf(view, body).y - centreOf(path).y;
      solids.push(...boxesAlong(path, Math.max(height, -other), Math.max(2, other)).map((box) => ({ ...box, owner })));
    }
    const parts = [
      { from: rear, to: cab, driven: body.cab === 1 },
      { from: cab, to: body.head, driven: body.cab === -1 },
    ];
    if (toMetres(body.length) * view.scale < SHORTEST_BODY) drawMark(sheet, body, longest(under));
    else for (const part of parts) if (part.to - part.from >= 1) drawPart(sheet, body, part);
    const whole = body.brakesFailed ? longest(under) : undefined;
    if (whole) drawBrakeWarning(sheet, centreOf(lowered(whole, -height / 2)), height * 0.42);
  }
}

function drawMark({ view, pen, setup, solids }: Sheet, body: BodyState, path: Path | undefined): void {
  if (!path) return;
  const { x, y } = centreOf(path);
  const height = vehicleHeight(view);
  const [left, top] = [x - SHORTEST_BODY / 2, y - height];
  pen.roundRect(left, top, SHORTEST_BODY, height, 2).fill(trainColour(setup, body.train));
  solids.push({ left, right: left + SHORTEST_BODY, top, bottom: y, owner: { kind: 'body', id: body.id } });
}

/** The warning light of a brake: an exclamation mark in a ring. */
function drawBrakeWarning({ pen }: Sheet, { x, y }: Point, radius: number): void {
  pen.circle(x, y, radius).fill(COLOURS.occupied).stroke({ color: COLOURS.page, width: 2 });
  const stem = radius * 0.26;
  pen.rect(x - stem / 2, y - radius * 0.62, stem, radius * 0.78);
  pen.rect(x - stem / 2, y + radius * 0.36, stem, stem).fill(COLOURS.page);
}

/** What is propelled looks like any vehicle without a driver, so that the cab stands out behind it. */
function drawPart({ view, pen, setup, moment }: Sheet, body: BodyState, { from, to, driven }: Part): void {
  const length = to - from;
  const fitting = Math.floor((toMetres(length) * view.scale) / (SHORTEST_CAR * view.size));
  const cars = Math.max(1, Math.min(Math.round(length / CAR_LENGTH), fitting));
  const train = driven ? body.train : null;
  const brakes = body.brakesFailed ? 'failed' : body.brake === 'released' ? 'off' : 'on';
  const look = { height: vehicleHeight(view), colour: trainColour(setup, train), brakes } as const;
  const cabCar = body.cab === 1 ? cars - 1 : 0;
  const draw = moment.picture.freight.includes(body.id) ? drawWagon : drawCar;
  const obstructed = longest(view.reality.paths(body.obstructs));
  for (let i = 0; i < cars; i++) {
    const path = longest(pathsUnder(view, body, from + (length * i) / cars, from + (length * (i + 1)) / cars));
    const nose = train !== null && i === cabCar ? body.cab * rightwards(view, body) : 0;
    const drawOn = (rail: Path): void => draw(pen, rail, { ...look, nose });
    if (path && obstructed) drawSlewed(pen, path, heightAt(obstructed, centreOf(path).x), i, drawOn);
    else if (path) drawOn(path);
  }
}
