/** Coupling, parting and changing ends. */

import { must } from '../../shared/assert.ts';
import { ratingOf } from '../../shared/etcs/brake-rating.ts';
import { type Direction, extended, opposite, spansOf } from '../../shared/track/route.ts';
import { extentOfBody, nameOf, tailOf } from '../../shared/truth.ts';
import { type Metres, type Millimetres, toMetres, toMillimetres } from '../../shared/units.ts';
import { type Body, disturb, leadBy, reroute } from './body.ts';
import { type Context, regroup, trueLie } from './state.ts';
import type { Unit } from './unit.ts';

export const lengthBehind = ({ cab, cabAt, body }: Unit): Millimetres => (cab === 1 ? cabAt : body.length - cabAt);

export function rerate(body: Body): void {
  disturb(body);
  body.rating = ratingOf(body.type.brakes, toMetres(body.length));
}

function timsSees(unit: Unit, cut: Millimetres): boolean {
  const { timsCovers, length } = unit.spec;
  const behind = unit.cab * (unit.cabAt - cut);
  return timsCovers === 'train' || (behind > 0 && behind < toMillimetres(length));
}

/** The unit's own body keeps its id. Returns the part behind the cut. */
export function part(context: Context, unit: Unit, behind: Millimetres): Body {
  const { state } = context;
  const body = unit.body;
  const cut = unit.cabAt - unit.cab * behind;
  const [low, high] = [
    { head: tailOf(body) + cut, length: cut },
    { head: body.head, length: body.length - cut },
  ];
  const rear = Object.assign(body.copy(`${unit.train}.${++state.partsMade}`), unit.cab === 1 ? low : high);
  rear.partedFrom = unit.train;
  leadBy(rear, null);
  for (const each of body.units) {
    const inHigh = each.cabAt > cut || (each.cabAt === cut && each.cab === -1);
    each.tims.parted ||= timsSees(each, cut);
    if (inHigh) each.cabAt -= cut;
    if (inHigh === (unit.cab === 1)) continue;
    each.body = rear;
    leadBy(rear, rear.leader ?? each.train);
  }
  Object.assign(body, unit.cab === 1 ? high : low);
  state.bodies = [...state.bodies, rear];
  for (const each of [body, rear]) {
    regroup(context, each);
    each.pipeOpen = each.speed !== 0;
  }
  if (!body.leadingUnit) leadBy(body, unit.train);
  return rear;
}

/** The mover takes in the other body, at its own head (1) or tail (-1). */
export function couple(context: Context, mover: Body, other: Body, side: Direction, aligned: Direction): void {
  const { railway, state, log } = context;
  const reach = { from: tailOf(mover) - other.length, to: mover.head + other.length };
  reroute(mover, extended(railway, mover.route, reach, trueLie(context)));
  const end = side === 1 ? mover.head : tailOf(mover);
  const met = must(
    spansOf(mover.route, extentOfBody(other)).find(({ from, to }) => from <= end + 1 && end - 1 <= to),
    'the other body',
  );
  const overlap = (side === 1 ? met.from : met.to) - end;
  log('notable', `${nameOf(mover)} couples to ${nameOf(other)}`, { train: nameOf(mover) });
  for (const unit of mover.units) {
    unit.readyToCouple = false;
    if (side === -1) unit.cabAt += other.length;
  }
  for (const unit of other.units) {
    unit.body = mover;
    unit.cabAt = (aligned === 1 ? unit.cabAt : other.length - unit.cabAt) + (side === 1 ? mover.length : 0);
    if (aligned === -1) unit.cab = opposite(unit.cab);
    if (unit.train === other.leader && unit.cab === side) leadBy(mover, unit.train);
  }
  mover.head += overlap + (side === 1 ? other.length : 0);
  mover.moved += overlap;
  mover.length += other.length;
  mover.speed = 0;
  mover.service.effort = 1;
  regroup(context, mover);
  rerate(mover);
  state.bodies = state.bodies.filter((body) => body !== other);
}

/** Returns how far the new front is from the old one. */
export function changeEnds(unit: Unit): Metres {
  const { body } = unit;
  const distance = toMetres(lengthBehind(unit));
  disturb(body);
  unit.cab = opposite(unit.cab);
  unit.cabAt = unit.cab === 1 ? body.length : 0;
  unit.run = distance - unit.run;
  unit.marks = unit.marks.map(({ id, at }) => ({ id, at: -at }));
  return distance;
}
