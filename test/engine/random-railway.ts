// A line from W to E, made of plain track, loops, branches, sidings and flat crossings, with traffic that can all
// get through: every train can wait outside, and those that start inside all go east.
//
//            ┌─ loop ─┐          ┌── branch ── B3          │ N4
// W ── t0 ──┴─ main ─┴── t1 ───┴── t2 ──┬── t3 ─────────┼── E
//                                          └ siding ┤      │ S4
import { draw, streamOf } from '../../shared/random.ts';
import { commandSchema } from '../../shared/scenario/command.ts';
import { setupSchema } from '../../shared/scenario/setup.ts';
import { buildRailway } from '../../shared/track/build-railway.ts';
import { destinationNamed, findWay } from '../../shared/track/find-route.ts';
import { legOn } from '../../shared/track/route.ts';

function diceOf(seed) {
  const stream = streamOf(seed, 'random railway');
  const between = (from, to) => Math.floor(draw(stream, from, to + 1));
  return { between, chance: (share) => draw(stream) < share, pick: (items) => items[between(0, items.length - 1)] };
}

function randomLayout({ between, chance, pick }) {
  const layout = { tracks: [], points: [], links: [], crossings: [], borders: [], ttd: [] };
  const [line, platforms, sidings] = [[], [], []];
  const detection = pick([0, 0, 0.5, 1]);
  // Half of all tracks are drawn from east to west, so that they meet start to start and end to end.
  function track(length, speed = pick([60, 100, 120, 160])) {
    const id = `t${layout.tracks.length}`;
    const flipped = chance(0.5);
    const gradients = chance(0.4) ? [{ from: between(0, length - 1), permille: between(-15, 15) }] : [];
    layout.tracks.push({ id, length, speed, gradients });
    const offset = (fromWest) => (flipped ? length - fromWest : fromWest);
    const range = (from, to) => `${id}@${Math.min(offset(from), offset(to))}..${Math.max(offset(from), offset(to))}`;
    if (chance(detection)) layout.ttd.push({ id: `TTD ${id}`, over: range(60, length - 60) });
    const [west, east] = flipped ? ['end', 'start'] : ['start', 'end'];
    const at = (fromWest) => `${id}@${offset(fromWest)}`;
    return {
      length,
      at,
      range,
      eastward: flipped ? 'down' : 'up',
      west: [`${id}.${west}`, range(0, 60)],
      east: [`${id}.${east}`, range(length - 60, length)],
    };
  }
  function points(toe, normal, reverse) {
    const id = `P${layout.points.length}`;
    layout.points.push({
      id,
      toe: toe[0],
      normal: normal[0],
      reverse: reverse[0],
      position: pick(['normal', 'reverse']),
    });
    if (chance(detection)) layout.ttd.push({ id: `TTD ${id}`, over: [toe[1], normal[1], reverse[1]] });
  }
  const border = (id, end) => layout.borders.push({ id, at: end[0] });

  let last = track(between(900, 2000));
  line.push(last);
  border('W', last.west);
  for (let i = between(1, 4); i > 0; i--) {
    const next = track(between(200, 1500));
    const kind = pick(['plain', 'loop', 'loop', 'diverging', 'converging', 'siding', 'crossing']);
    if (kind === 'loop') {
      const [main, loop] = [track(between(450, 900)), track(between(450, 900), pick([40, 60, 80]))];
      points(last.east, main.west, loop.west);
      points(next.west, main.east, loop.east);
      platforms.push(main, loop);
    } else if (kind === 'diverging' || kind === 'siding') {
      const branch = track(between(750, 1200), pick([40, 80]));
      points(last.east, next.west, branch.west);
      if (kind === 'siding') sidings.push(branch);
      else border(`B${i}`, branch.east);
    } else if (kind === 'converging') {
      const branch = track(between(300, 1200), pick([40, 80]));
      points(next.west, last.east, branch.east);
      border(`B${i}`, branch.west);
    } else layout.links.push([last.east[0], next.west[0]]);
    if (kind === 'crossing') {
      const other = track(between(600, 1500));
      layout.crossings.push({ id: `X${i}`, at: [next.at(100), other.at(300)] });
      border(`N${i}`, other.west);
      border(`S${i}`, other.east);
    }
    line.push(next);
    last = next;
  }
  border('E', last.east);
  return {
    layout: { ...layout, balises: { every: pick([200, 500, 1000]), accuracy: pick([1, 2, 5, 12]) } },
    line,
    platforms,
    sidings,
  };
}

function randomVehicle({ between, chance, pick }) {
  const brakes = pick([
    {},
    { percentage: between(70, 110), position: pick(['freight-p', 'freight-g']) },
    { emergency: 1.1, service: 0.8, serviceBrakeInterface: chance(0.7) },
  ]);
  const freight = brakes.position !== undefined;
  return {
    length: freight ? between(200, 550) : between(40, 300),
    maxSpeed: freight ? 90 : pick([100, 160]),
    acceleration: freight ? 0.35 : pick([0.5, 1]),
    brakes,
    driver: { reactionTime: pick([0.8, 1.5, 2.5]) },
  };
}

function randomTrains(dice, { layout, line, platforms, sidings }) {
  const { between, chance, pick } = dice;
  const railway = buildRailway(setupSchema.parse({ layout }).layout);
  const leadsThrough = (border, places) => {
    const leg = legOn(railway, `${border}@outside`, -1);
    return places.reduce((way, place) => way && findWay(railway, way, destinationNamed(railway, place)), {
      route: [leg],
      to: leg.end,
    });
  };
  const trains = [];
  for (const track of line.filter(({ length }) => length >= 900 && chance(0.4))) {
    trains.push({ ...randomVehicle(dice), front: track.at(track.length - 150), facing: track.eastward, to: 'E' });
  }
  for (let i = between(2, 5); i > 0; i--) {
    const border = pick(layout.borders).id;
    const siding =
      chance(0.5) &&
      sidings.length > 0 &&
      leadsThrough(border, [sidings[0].at(700)]) &&
      border === 'W' &&
      sidings.shift();
    const to = siding
      ? siding.at(siding.length - between(0, 40))
      : pick(layout.borders.filter(({ id }) => id !== border && leadsThrough(border, [id]))).id;
    const platform = platforms.length > 0 && chance(0.5) ? pick(platforms) : null;
    const stop = platform?.at(between(100, platform.length - 100));
    const stops = stop && leadsThrough(border, [stop, to]) ? [{ at: stop, dwell: between(0, 40) }] : [];
    trains.push({
      ...randomVehicle(dice),
      enter: { border, at: between(0, 200), speed: pick([0, 60, 120]) },
      stops,
      to,
    });
  }
  return trains.map((train, i) => ({ id: `T${i + 1}`, ...train }));
}

/** Failures that the system is meant to survive. Each heals. */
function randomFaults({ between, pick }, layout, trains) {
  return Array.from({ length: between(1, 3) }, () => {
    const [at, lasts, train] = [between(20, 300), pick([8, 25, 60, 120]), pick(trains).id];
    const section = layout.ttd.length > 0 ? pick(layout.ttd).id : null;
    const [fault, cure] = pick([
      [
        { do: 'cut-radio', train },
        { do: 'restore-radio', train },
      ],
      [
        { do: 'fail-tims', train, shows: pick(['lost', 'nothing']) },
        { do: 'repair-tims', train },
      ],
      [{ do: 'restart-trackside', outage: 5 }, { do: 'confirm-initialisation' }],
      ...(section
        ? [
            [
              { do: 'fail-ttd', section, shows: 'occupied' },
              { do: 'repair-ttd', section },
            ],
          ]
        : []),
    ]);
    return [
      { at, ...fault },
      { at: at + lasts, ...cure },
    ];
  }).flat();
}

export function randomRailway(seed, { faults }) {
  const dice = diceOf(seed);
  const { chance, pick } = dice;
  const drawn = randomLayout(dice);
  const trains = randomTrains(dice, drawn);
  const written = {
    seed,
    layout: drawn.layout,
    trains,
    trackside: {
      fixedVirtualBlocks: chance(0.25) && pick([100, 400]),
      reportCycle: pick([2, 5, 8]),
      l3Margin: pick([20, 50, 100]),
    },
    radio: chance(0.4) ? { loss: 0.05, duplication: 0.05, reordering: 0.05 } : {},
  };
  const events = faults ? randomFaults(dice, drawn.layout, trains) : [];
  return {
    setup: setupSchema.parse(written),
    commands: events.map(({ at, ...command }) => ({ at: at * 1000, command: commandSchema.parse(command) })),
    /** The same as a scenario file, to look at a failure with. */
    scenario: { format: 1, title: `Random railway ${seed}`, duration: 3600, ...written, events },
  };
}
