/** Every id and place must exist. This reads the tree, so it works even where other parts of the file are broken. */

import type { IdKind } from '../../../shared/scenario/fields.ts';
import type { Position } from '../../../shared/track/extent.ts';
import { POSITION_PATTERN, parsePosition, parseRange, parseTrackEnd } from '../../../shared/track/notation.ts';
import type { Railway } from '../../../shared/track/railway.ts';
import { type Millimetres, toMetres, toMillimetres } from '../../../shared/units.ts';
import { InputError, type Report, unknown } from '../read/problems.ts';
import { itemsAt, type Node, nodeAt, type Path, textAt } from '../read/tree.ts';
import { inMetres, parseQuantity } from './quantities.ts';
import type { Reference } from './shape.ts';

type Declared = Exclude<IdKind, 'balise'> | 'track';

const DECLARED_AT: Record<Declared, Path> = {
  train: ['trains'],
  track: ['layout', 'tracks'],
  points: ['layout', 'points'],
  section: ['layout', 'ttd'],
  border: ['layout', 'borders'],
  zone: ['layout', 'zones'],
};

/** In a file that is not `sound`, a list that cannot be read is not held against the names that refer to it. */
export function checkReferences(root: Node, references: readonly Reference[], sound: boolean, report: Report): void {
  const lists = new Map<Declared, ReadonlyMap<string | undefined, Node>>();

  function declared(kind: Declared): ReadonlyMap<string | undefined, Node> {
    const list =
      lists.get(kind) ?? new Map(itemsAt(root, ...DECLARED_AT[kind]).map((item) => [textAt(item, 'id'), item]));
    lists.set(kind, list);
    return list;
  }

  function missing(kind: Declared, id: string): string | null {
    const list = declared(kind);
    const unreadable = list.has(undefined) || nodeAt(root, ...DECLARED_AT[kind])?.kind !== 'list';
    if (list.has(id) || (!sound && unreadable)) return null;
    return unknown(kind, id, [...list.keys()].map(String));
  }

  function offTrack(track: string, offset: Millimetres): string | null {
    const written = parseQuantity(textAt(declared('track').get(track), 'length') ?? '', 'length');
    const length =
      written && 'value' in written ? written.value : Number(textAt(declared('track').get(track), 'length'));
    if (!(length > 0 && offset > toMillimetres(length))) return missing('track', track);
    return `${toMetres(offset)} is off the track "${track}", which is ${length} m long`;
  }

  function problemWith({ kind, text }: Omit<Reference, 'place'>): string | null {
    switch (kind) {
      case 'trackEnd':
        return missing('track', parseTrackEnd(text).track);
      case 'position': {
        const { track, offset } = parsePosition(text);
        return offTrack(track, offset);
      }
      case 'range': {
        const { track, from, to } = parseRange(text, () => 1);
        return from === to ? `the range ${text} is empty` : offTrack(track, to);
      }
      case 'destination':
        if (POSITION_PATTERN.test(text)) return problemWith({ kind: 'position', text });
        if (text.includes('@') || (declared('track').has(text) && !declared('border').has(text))) {
          return `expected a border or a position, such as ${text.split('@')[0]}@100, but found "${text}"`;
        }
        return missing('border', text);
      case 'balise':
        return null;
      default:
        return missing(kind, text);
    }
  }

  for (const reference of references) {
    const problem = problemWith(reference);
    if (problem) report(reference.place, problem);
  }
}

/** Balises may be placed by rule, so their ids are known only once the railway is built. */
export function checkBalises({ balises }: Railway, references: readonly Reference[], report: Report): void {
  const ids = [...balises.keys()].filter((id) => !id.includes('@'));
  for (const { kind, text, place } of references) {
    if (kind === 'balise' && !balises.has(text)) report(place, unknown(kind, text, ids));
  }
}

/** A position that was given outside a file. `what` begins the message. */
export function positionNamed(railway: Railway, text: string, what: string): Position {
  const refusal = (cause: string): InputError => new InputError(`${what}: ${cause}`);
  const read = inMetres(text.normalize());
  if ('problem' in read) throw refusal(`the position is ${text}, ${read.problem}`);
  if (!POSITION_PATTERN.test(read.value)) throw refusal(`expected a position, such as main@1200, but found "${text}"`);
  const position = parsePosition(read.value);
  const tracks = [...railway.tracks.values()].filter(({ outside }) => !outside);
  const track = tracks.find(({ id }) => id === position.track);
  const ids = tracks.map(({ id }) => id);
  if (!track) throw refusal(unknown('track', position.track, ids));
  if (position.offset <= track.length) return position;
  throw refusal(`${text} is off the track, which is ${toMetres(track.length)} m long`);
}
