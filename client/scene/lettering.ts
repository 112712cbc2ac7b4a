import { Container, Text } from 'pixi.js';
import { COLOURS, FONT } from '../look/index.ts';

import { type Box, collide, type Label, placeFor, RANKS } from './label-layout.ts';
import type { Sheet } from './sheet.ts';

/** These stand where they ask to, over anything faint. */
const FIXED: readonly Label['rank'][] = ['alarm', 'heading'];
/** These cover something faint, or keep only their title, rather than be left out. */
const NEEDED: readonly Label['rank'][] = [...FIXED, 'train', 'area', 'limit'];
/** In pixels. */
const SMALLEST = 11;

/** Measured once, since Pixi works out a text's size whenever it is asked. */
interface Piece {
  readonly sprite: Text;
  readonly width: number;
  readonly height: number;
}

export interface Written {
  readonly box: Box;
  readonly label: Label;
}

/** Writes a sheet's labels. Rendering text is slow, so each piece is kept for as long as it is in use. */
export class Lettering {
  readonly container = new Container();
  written: Written[] = [];
  private kept = new Map<string, Piece[]>();
  private used = new Map<string, Piece[]>();

  write(sheet: Sheet): void {
    const taken = [...sheet.solids];
    this.written = [];
    for (const label of sheet.labels.toSorted((a, b) => RANKS.indexOf(a.rank) - RANKS.indexOf(b.rank))) {
      const shortens = label.title && label.text && NEEDED.includes(label.rank);
      const box = this.place(sheet, label, taken) ?? (shortens && this.place(sheet, { ...label, text: '' }, taken));
      if (box) taken.push(box);
    }
    for (const unused of [...this.kept.values()].flat()) unused.sprite.destroy({ style: true });
    this.kept = this.used;
    this.used = new Map();
  }

  private place({ pen, view }: Sheet, label: Label, taken: Sheet['solids']): Box | null {
    const size = Math.max(SMALLEST, Math.round(label.size * view.size));
    const { title, text, colour, plate } = label;
    const plain = title ? Math.max(SMALLEST, Math.round(size * 0.85)) : size;
    const pieces = [
      ...(title ? [this.piece(title, size, colour ?? COLOURS.text, '700')] : []),
      ...(text ? [this.piece(text, plain, COLOURS.quiet, '500')] : []),
    ];
    const space = size * 0.4;
    const padding = plate ? size * 0.6 : 0;
    const width = pieces.reduce((sum, piece) => sum + piece.width + space, 2 * padding - space);
    const height = size * (plate ? 1.65 : 1.15);
    const rows = [...label.rows, ...(label.lastRows ?? [])];
    const firm = (): Box[] => taken.filter(({ faint }) => !faint);
    const box =
      text && width > view.width
        ? null
        : ((FIXED.includes(label.rank) ? null : placeFor(label, { width, height }, taken, view.width)) ??
          (NEEDED.includes(label.rank) ? placeFor({ ...label, rows }, { width, height }, firm(), view.width) : null));
    for (const piece of pieces) piece.sprite.visible = box !== null;
    if (!box) return null;
    if (plate) pen.roundRect(box.left, box.top, width, height, size * 0.4).fill(plate);
    else if (taken.some((other) => other.faint && collide(box, other))) {
      const ground = box.top < view.reality.bottom ? COLOURS.reality : COLOURS.belief;
      pen.roundRect(box.left - 3, box.top - 1, width + 6, height + 2, 3).fill(ground);
    }
    let x = box.left + padding;
    for (const piece of pieces) {
      piece.sprite.position.set(Math.round(x), Math.round(box.top + (height - piece.height) / 2));
      x += piece.width + space;
    }
    this.written.push({ box, label });
    return box;
  }

  private piece(text: string, fontSize: number, fill: string, fontWeight: '500' | '700'): Piece {
    const key = `${text}|${fontSize}|${fill}|${fontWeight}`;
    const fresh = (): Piece => {
      const style = { fontFamily: [FONT, 'sans-serif'], fontSize, fill, fontWeight };
      const sprite = this.container.addChild(new Text({ text, style }));
      return { sprite, width: sprite.width, height: sprite.height };
    };
    const piece = this.kept.get(key)?.pop() ?? fresh();
    this.used.set(key, [...(this.used.get(key) ?? []), piece]);
    return piece;
  }
}
