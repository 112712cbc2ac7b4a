/** The files of a campaign or sweep, as data, for a machine that does not have them. */
import { randomUUID } from 'node:crypto';
import { must } from '../../shared/assert.ts';
import { fromDisk, type Reader } from '../scenario/index.ts';

export interface Parcel {
  readonly id: string;
  readonly files: Record<string, ReturnType<Reader>>;
}

/** So many campaigns can take turns in a thread before one has to be surveyed again. */
const MOST_OPEN = 8;

/** Paths are not resolved, since the two machines may spell them differently. */
const keyOf = (file: string, namedIn?: string): string => JSON.stringify([file, namedIn]);

/** An empty parcel, and a reader that puts into it whatever it reads from the disk. */
export function packing(): { readonly parcel: Parcel; readonly read: Reader } {
  const parcel: Parcel = { id: randomUUID(), files: {} };
  return { parcel, read: (...named) => (parcel.files[keyOf(...named)] ??= fromDisk(...named)) };
}

const open = new Map<string, Reader>();

/** The same reader for the same parcel, so that what has been made of its files can be kept. It never asks the disk. */
export function unpack({ id, files }: Parcel): Reader {
  const read: Reader = open.get(id) ?? ((...named) => must(files[keyOf(...named)], `${named[0]} in the parcel`));
  open.delete(id);
  open.set(id, read);
  for (const oldest of [...open.keys()].slice(0, -MOST_OPEN)) open.delete(oldest);
  return read;
}
