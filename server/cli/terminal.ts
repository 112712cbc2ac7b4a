export interface Streams {
  out(text: string): void;
  err(text: string): void;
  /** Standard error is a terminal, on which a line can be written over. */
  readonly interactive?: boolean;
  /** Which of the two is a terminal that shows colour. */
  readonly colour?: { readonly out: boolean; readonly err: boolean };
}

export const EXIT = { asExpected: 0, failed: 1, badInput: 2, fault: 3, interrupted: 130 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

/** A file's words must not steer the terminal, nor turn the text after them round. */
const STEERING = /[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu;
/** A queue's address that is typed in the wrong place comes back in a complaint, which may go to a log. */
const PASSWORD = /(rediss?:\/\/).*@/gi;
const harmless = (text: string): string => text.replace(STEERING, '\uFFFD').replace(PASSWORD, '$1***@');
const asEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, cyan: 36 } as const;

interface Painted {
  readonly style: keyof typeof STYLES;
  readonly text: string;
}

/** Colour is kept apart from the words until they have been made harmless. */
export type Line = string | readonly (string | Painted)[];

export const paint = (style: Painted['style'], text: string): Painted => ({ style, text });

function written(line: Line, colour = false): string {
  const parts = [line].flat().map((part) => {
    if (typeof part === 'string') return harmless(part);
    return colour ? `\x1b[${STYLES[part.style]}m${harmless(part.text)}\x1b[0m` : harmless(part.text);
  });
  return parts.join('');
}

export const plain = (line: Line): string => written(line);

export class Terminal {
  constructor(private readonly streams: Streams) {}

  say(...lines: readonly Line[]): void {
    for (const line of lines) this.streams.out(`${written(line, this.streams.colour?.out)}\n`);
  }

  warn(...lines: readonly Line[]): void {
    for (const line of lines) this.streams.err(`${written(line, this.streams.colour?.err)}\n`);
  }

  /** In the place of a line of progress, if there is one. */
  interject(line: Line): void {
    if (this.streams.interactive) this.streams.err('\r\x1b[K');
    this.warn(line);
  }

  /** On one line that is written over, or in a log at each tenth. */
  progress(done: number, total: number, what: string): void {
    const line = `${done} of ${total} ${what}`;
    const tenth = (count: number): number => Math.floor((10 * count) / total);
    if (this.streams.interactive) this.streams.err(`\r\x1b[K${done < total ? line : ''}`);
    else if (tenth(done) > tenth(done - 1)) this.warn(line);
  }

  json(value: unknown): void {
    this.streams.out(`${JSON.stringify(value, null, 2).replace(STEERING, asEscape)}\n`);
  }
}
