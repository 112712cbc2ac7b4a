/** Reads the lines of a recording, for the server and for an exported page alike. */
import type { Frame } from './frame.ts';
import {
  type Closing,
  noteSchema,
  type Opening,
  parsed,
  parseOpening,
  type Recording,
  RecordingError,
} from './recording.ts';
import type { ExpectationStatus, Intervention } from './run.ts';
import { STEP } from './units.ts';

export const MOST_MEGABYTES = 400;
const LINE_MEGABYTES = 16;

/** Only the outside: an `Inspector` looks within. */
function isFrame(value: object, index: number): value is Frame {
  const { time, motion, gauges, keyframe, patches = [], log = [] } = value as Partial<Frame>;
  const pictured = keyframe === undefined ? index > 0 : Array.isArray(keyframe?.bodies);
  return time === index * STEP && pictured && [motion, gauges, patches, log].every(Array.isArray);
}

/** Given the opening, it is shown each frame in turn, and throws a `RecordingError` at one that makes no sense. */
export type Inspector = (opening: Opening) => (frame: Frame) => void;

export const tooLarge = (): RecordingError => new RecordingError(`it unpacks to more than ${MOST_MEGABYTES} MB`);

/** Takes the unpacked text piece by piece, and reads as far as the lines are whole. */
export class RecordingReader {
  /** Nothing that follows would be read. */
  done = false;
  private size = 0;
  private rest = '';
  private opened: { readonly opening: Opening; readonly inspect: (frame: Frame) => void } | undefined;
  private closing: Closing | undefined;
  private expectations: readonly ExpectationStatus[] = [];
  private readonly frames: Frame[] = [];
  private readonly interventions: Intervention[] = [];

  constructor(private readonly inspector: Inspector = () => () => {}) {}

  /** The length of the line that has begun. */
  get pending(): number {
    return this.rest.length;
  }

  add(piece: string): void {
    this.size += piece.length;
    if (this.size > MOST_MEGABYTES * 2 ** 20) throw tooLarge();
    for (let from = 0; !this.done; ) {
      const end = piece.indexOf('\n', from);
      this.rest += piece.slice(from, end < 0 ? undefined : end);
      if (this.rest.length > LINE_MEGABYTES * 2 ** 20) {
        throw new RecordingError(`it has a line of more than ${LINE_MEGABYTES} MB`);
      }
      if (end < 0) return;
      this.read(this.rest);
      [this.rest, from] = ['', end + 1];
    }
  }

  finish(): Recording {
    const { opened, closing, frames, expectations, interventions } = this;
    if (!opened) throw new RecordingError('this is not an l3sim recording');
    if (frames.length === 0) throw new RecordingError('it was cut short before its first frame');
    const last = closing?.end ? { end: closing.end } : ({ unfinished: closing ? 'stopped' : 'cut-short' } as const);
    return { opening: opened.opening, batch: { frames, expectations, interventions, ...last } };
  }

  private read(line: string): void {
    if (!this.opened) {
      const opening = parseOpening(line);
      this.opened = { opening, inspect: this.inspector(opening) };
      return;
    }
    const value = parsed(line);
    if (value && isFrame(value, this.frames.length)) {
      this.opened.inspect(value);
      this.frames.push(value);
      return;
    }
    const { data } = noteSchema.safeParse(value);
    if (data && 'expectations' in data) this.expectations = data.expectations;
    else if (data && 'intervention' in data) this.interventions.push(data.intervention);
    else [this.closing, this.done] = [data, true];
  }
}
