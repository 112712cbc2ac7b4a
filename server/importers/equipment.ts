/** Gradients, balise groups and platforms, moved from the strips of the file to the tracks of the layout. */
import { clamp, type Metres, type Permille } from '../../shared/units.ts';
import { Names } from './names.ts';
import type { Notes } from './notes.ts';
import { lengthOfPiece, type Piece, type Pieces, rounded } from './pieces.ts';
import type { Strip } from './survey.ts';

const STEEPEST: Permille = 100;
/** Assumed: balises this near each other are one group. */
const GROUP: Metres = 20;
/** Assumed: no train runs further than this without a group, on a track that is long enough to stand on. */
const WIDEST_GAP: Metres = 1000;
const WORTH_A_GROUP: Metres = 30;

export function gradientsOf(piece: Piece, notes: Notes): { from: Metres; permille: Permille }[] {
  const { strip, from, to } = piece;
  const changes = [from, ...strip.gradients.flatMap((each) => [each.from, each.to])].filter(
    (at) => from <= at && at < to,
  );
  const steps = new Map<Metres, Permille>();
  for (const at of changes.sort((a, b) => a - b)) {
    const given = strip.gradients.findLast((each) => each.from <= at && at < each.to)?.permille ?? 0;
    if (Math.abs(given) > STEEPEST) notes.fault(strip, `a gradient of ${given} ‰ is taken as ${STEEPEST} ‰`);
    if (rounded(at - from) < lengthOfPiece(piece)) steps.set(rounded(at - from), clamp(given, -STEEPEST, STEEPEST) + 0);
  }
  return [...steps]
    .map(([from, permille]) => ({ from, permille }))
    .filter(({ permille }, i, all) => permille !== (all[i - 1]?.permille ?? 0));
}

/** Null where the file has none. */
export function balisesOf(strips: readonly Strip[], pieces: Pieces, notes: Notes): { id: string; at: string }[] | null {
  if (strips.every(({ balises }) => balises.length === 0)) {
    notes.assume('the file has no balises, so there is a group every 500 m, and one on each track');
    return null;
  }
  const names = new Names();
  const groups: { id: string; at: string }[] = [];
  let [merged, added] = [0, 0];
  for (const strip of strips) {
    const place = (id: string, at: Metres): unknown =>
      groups.push({ id: names.take(id), at: pieces.positionOf({ strip, at, side: 'up' }) });
    const places: Metres[] = [];
    for (const { id, name, at } of strip.balises.toSorted((a, b) => a.at - b.at)) {
      if (at - (places.at(-1) ?? -Infinity) <= GROUP) merged++;
      else if (places.push(at)) place(name ?? id, at);
    }
    for (const { from, to } of pieces.of(strip)) {
      const marks = [from, ...places.filter((at) => from <= at && at <= to), to];
      const least = marks.length === 2 && to - from >= WORTH_A_GROUP ? 1 : 0;
      for (const [i, end] of marks.slice(1).entries()) {
        const start = marks[i] ?? from;
        const count = Math.max(Math.ceil((end - start) / WIDEST_GAP) - 1, least);
        for (let k = 1; k <= count; k++)
          place(`assumed-${++added}`, Math.round(start + ((end - start) * k) / (count + 1)));
      }
    }
  }
  if (merged > 0) notes.assume(`${merged} balises within ${GROUP} m of another belong to its group`);
  if (added > 0)
    notes.assume(`${added} balise groups are added, so that each track has one and no gap is over ${WIDEST_GAP} m`);
  notes.assume('each balise group lies within 2 m of its place');
  return groups;
}

export function platformsOf(
  strips: readonly Strip[],
  pieces: Pieces,
  notes: Notes,
): { id: string; name?: string; over: string[] }[] {
  const names = new Names();
  return strips.flatMap((strip) =>
    strip.platforms.flatMap((platform) => {
      const over = pieces.of(strip).flatMap((piece) => {
        const [from = 0, to = 0] = [platform.from, platform.to].map((at) =>
          clamp(rounded(at - piece.from), 0, lengthOfPiece(piece)),
        );
        return from < to && platform.from < piece.to ? [`${piece.id}@${from}..${to}`] : [];
      });
      if (over.length === 0) notes.leaveOut('this platform has no length on its track', platform);
      else if (platform.from < -1 || platform.to > strip.length + 1)
        notes.assume('this platform ends with its track', platform);
      return over.length === 0
        ? []
        : [{ id: names.take(platform.id), ...(platform.name && { name: platform.name }), over }];
    }),
  );
}
