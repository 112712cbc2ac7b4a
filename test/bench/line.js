// W ──10 km──●──10 km──● … ●──10 km── E     One way, with a stop of 30 s in the middle of each track.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

export const TRACK = 10_000;
export const LINE = { tracks: 20, trains: 100, length: 200, speed: 160, headway: 90, dwell: 30, duration: 10_800 };

export const upTo = (count) => Array.from({ length: count }, (_, i) => i);

function layoutOf(tracks) {
  return {
    tracks: upTo(tracks).map((i) => ({ id: `e${i}`, length: TRACK, speed: LINE.speed })),
    links: upTo(tracks - 1).map((i) => [`e${i}.end`, `e${i + 1}.start`]),
    borders: [
      { id: 'W', at: 'e0.start' },
      { id: 'E', at: `e${tracks - 1}.end` },
    ],
  };
}

const stopsOn = (tracks) => tracks.map((i) => ({ at: `e${i}@${TRACK / 2}`, dwell: LINE.dwell }));
/** A multiple unit, with the power of SUMO's ICE 3: 8 MW for 420 t, and 4 % more that rotates. */
const KIND = { length: LINE.length, maxSpeed: LINE.speed, power: 18.3, brakes: { emergency: 1.1, service: 0.9 } };
const train = (id, more) => ({ id: `v${id}`, ...KIND, to: 'E', ...more });

/** Trains come in at the west end, each from rest. */
export function fedLine({
  trains = LINE.trains,
  duration = LINE.duration,
  tracks = LINE.tracks,
  headway = LINE.headway,
} = {}) {
  const stops = stopsOn(upTo(tracks));
  return {
    format: 1,
    duration,
    layout: layoutOf(tracks),
    trains: upTo(trains).map((i) => train(i, { enter: { border: 'W', at: i * headway, speed: 0 }, stops })),
  };
}

/** Trains start evenly spread along the line, so that a long one is as busy as a short one from the first step. */
export function filledLine({ tracks, trains, duration }) {
  const place = (i) => Math.round(((trains - i - 0.5) * tracks * TRACK) / trains);
  const placed = upTo(trains).map((i) => {
    const [track, offset] = [Math.floor(place(i) / TRACK), place(i) % TRACK];
    const ahead = upTo(tracks).filter((each) => (each + 0.5) * TRACK > place(i) + LINE.length);
    return train(i, { front: `e${track}@${offset}`, stops: stopsOn(ahead.slice(0, LINE.tracks)) });
  });
  return { format: 1, duration, layout: layoutOf(tracks), trains: placed };
}

/** Copies of a fed line that have nothing to do with each other. Their trains are due in turn. */
export function sideBySide(line, count) {
  const copies = upTo(count).map((i) => {
    const copy = JSON.parse(JSON.stringify(line).replace(/"([ev]\d+|W|E)(?=["@.])/g, `"L${i}$1`));
    for (const { enter } of copy.trains) enter.at += (i * LINE.headway) / count;
    return copy;
  });
  const parts = Object.keys(line.layout).map((part) => [part, copies.flatMap(({ layout }) => layout[part])]);
  return { ...line, layout: Object.fromEntries(parts), trains: copies.flatMap(({ trains }) => trains) };
}

/** Hands over the scenario as a file, which lasts until `use` is done. */
export async function asFile(scenario, use) {
  const folder = mkdtempSync(path.join(tmpdir(), 'l3sim-bench-'));
  try {
    const file = path.join(folder, 'line.json');
    writeFileSync(file, JSON.stringify(scenario));
    return await use(file);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
