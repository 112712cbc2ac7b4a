import { Container, Text } from 'pixi.js';
import { COLOURS, FONT } from '../look/index.ts';
import { collide, type Label, placeFor, RANKS } from './label-layout.ts';
import type { Sheet } from './sheet.ts';

/** These stand where they ask to, over anything faint. */
const FIXED: readonly Label['rank'][] = ['alarm', 'heading'];
/** These cover something faint rather than be left out. */
const NEEDED: readonly Label['rank'][] = [...FIXED, 'train', 'area', 'limit'];

/** Writes a sheet's labels. Rendering text is slow, so each piece is kept for as long as it is in use. */
export class Lettering {
  readonly container = new Container();
  private kept = new Map<string, Text[]>();
  private used = new Map<string, Text[]>();

  write({ labels, solids, pen, view }: Sheet): void {
    const taken = [...solids];
    for (const label of labels.toSorted((a, b) => RANKS.indexOf(a.rank) - RANKS.indexOf(b.rank))) {
      const size = Math.max(11, Math.round(label.size * view.size));
      const { title, text, colour, plate } = label;
      const pieces = [
        ...(title ? [this.piece(title, size, colour ?? COLOURS.text, '700')] : []),
        ...(text ? [this.piece(text, title ? Math.max(11, Math.round(size * 0.85)) : size, COLOURS.quiet, '500')] : []),
      ];
      const space = size * 0.4;
      const padding = plate ? size * 0.6 : 0;
      const width = pieces.reduce((sum, piece) => sum + piece.width + space, 2 * padding - space);
      const height = size * (plate ? 1.65 : 1.15);
      const firm = taken.filter(({ faint }) => !faint);
      const rows = [...label.rows, ...(label.lastRows ?? [])];
      const box =
        (FIXED.includes(label.rank) ? null : placeFor(label, { width, height }, taken, view.width)) ??
        (NEEDED.includes(label.rank) ? placeFor({ ...label, rows }, { width, height }, firm, view.width) : null);
      for (const piece of pieces) piece.visible = box !== null;
      if (!box) continue;
      if (!plate && taken.some((other) => other.faint && collide(box, other))) {
        pen.roundRect(box.left - 3, box.top - 1, width + 6, height + 2, 3).fill(COLOURS.belief);
      }
      taken.push(box);
      if (plate) pen.roundRect(box.left, box.top, width, height, size * 0.4).fill(plate);
      let x = box.left + padding;
      for (const piece of pieces) {
        piece.position.set(Math.round(x), Math.round(box.top + (height - piece.height) / 2));
        x += piece.width + space;
      }
    }
    for (const unused of [...this.kept.values()].flat()) unused.destroy({ style: true });
    this.kept = this.used;
    this.used = new Map();
  }

  private piece(text: string, fontSize: number, fill: string, fontWeight: '500' | '700'): Text {
    const key = [text, fontSize, fill, fontWeight].join('|');
    const style = { fontFamily: [FONT, 'sans-serif'], fontSize, fill, fontWeight };
    const piece = this.kept.get(key)?.pop() ?? this.container.addChild(new Text({ text, style }));
    this.used.set(key, [...(this.used.get(key) ?? []), piece]);
    return piece;
  }
}
