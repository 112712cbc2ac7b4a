import type { Layout } from '../../../shared/scenario/layout.ts';
import type { Path } from '../read/tree.ts';

export type ReportAt = (path: Path, message: string) => void;

const MOST_TRACK = 20_000_000;
const MOST_BALISES = 100_000;

/** What makes a layout impossible, though each of its names exists. */
export function checkLayout(layout: Layout, report: ReportAt): void {
  const length = layout.tracks.reduce((sum, track) => sum + track.length, 0);
  if (length > MOST_TRACK)
    report(['layout', 'tracks'], `there is more track than the limit of ${MOST_TRACK / 1000} km`);
  else if (!Array.isArray(layout.balises) && length / layout.balises.every > MOST_BALISES) {
    report(['layout', 'balises', 'every'], `this makes more balise groups than the limit of ${MOST_BALISES}`);
  }
  const joined = new Map<string, string>();
  const join = (end: string, by: string, ...path: Path): void => {
    const earlier = joined.get(end);
    if (earlier) report(['layout', ...path], `${end} is joined twice: it already belongs to ${earlier}`);
    else joined.set(end, by);
  };
  for (const [i, points] of layout.points.entries()) {
    for (const leg of ['toe', 'normal', 'reverse'] as const) join(points[leg], `points ${points.id}`, 'points', i, leg);
  }
  for (const [i, link] of layout.links.entries()) {
    for (const [side, end] of link.entries()) join(end, `the link of ${link.join(' and ')}`, 'links', i, side);
  }
  for (const [i, { id, at }] of layout.borders.entries()) join(at, `border ${id}`, 'borders', i, 'at');

  for (const [i, { id, at }] of layout.crossings.entries()) {
    if (at[0] === at[1]) report(['layout', 'crossings', i, 'at'], `crossing ${id} needs two different positions`);
  }
  for (const [i, { sides }] of layout.adjacent.entries()) {
    const [one, other] = sides.map((side) => side.split('@')[0]);
    if (one === other) report(['layout', 'adjacent', i, 'sides'], `the track "${one}" cannot run beside itself`);
  }

  for (const [i, { id, length, gradients }] of layout.tracks.entries()) {
    const begun = new Set<number>();
    for (const [j, { from }] of gradients.entries()) {
      const path = ['layout', 'tracks', i, 'gradients', j, 'from'];
      if (from >= length) report(path, `a gradient from ${from} is off the track "${id}", which is ${length} m long`);
      if (begun.has(from)) report(path, `two gradients begin at ${from}`);
      begun.add(from);
    }
  }
}
