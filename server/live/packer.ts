import { deflateSync } from 'node:zlib';
import type { Frame } from '../../shared/frame.ts';

/** No batch reaches over a multiple of this many frames, so that those who catch up all need the same batches. */
export const BLOCK = 100;
const MOST_PIECES = 64;

type Packed = Uint8Array<ArrayBuffer>;

/** Packs the frames of one run once, however many watch it. */
export class Packer {
  private readonly blocks = new Map<string, Packed>();
  /** Parts of a block are wanted only while they are new. */
  private readonly pieces = new Map<string, Packed>();

  constructor(private readonly frames: readonly Frame[]) {}

  pack(from: number, to: number): Packed {
    const kept = to - from === BLOCK ? this.blocks : this.pieces;
    const key = `${from}..${to}`;
    const known = kept.get(key);
    if (known) return known;
    if (this.pieces.size >= MOST_PIECES) this.pieces.clear();
    // Copied, because zlib's answer may hold on to a much larger buffer.
    const packed = new Uint8Array(deflateSync(JSON.stringify(this.frames.slice(from, to)), { level: 1 }));
    kept.set(key, packed);
    return packed;
  }
}
