export interface Streams {
  out(text: string): void;
  err(text: string): void;
  /** Standard error is a terminal, on which a line can be written over. */
  readonly interactive?: boolean;
}

export const EXIT = { asExpected: 0, failed: 1, badInput: 2, fault: 3 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

/** A file's words must not steer the terminal. */
const harmless = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');

export class Terminal {
  constructor(private readonly streams: Streams) {}

  say(...lines: readonly string[]): void {
    for (const line of lines) this.streams.out(`${harmless(line)}\n`);
  }

  warn(...lines: readonly string[]): void {
    for (const line of lines) this.streams.err(`${harmless(line)}\n`);
  }

  /** On one line that is written over, or in a log at each tenth. */
  progress(done: number, total: number, what: string): void {
    const line = `${done} of ${total} ${what}`;
    const tenth = (count: number): number => Math.floor((10 * count) / total);
    if (this.streams.interactive) this.streams.err(`\r\x1b[K${done < total ? line : ''}`);
    else if (tenth(done) > tenth(done - 1)) this.warn(line);
  }

  json(value: unknown): void {
    this.streams.out(`${JSON.stringify(value, null, 2)}\n`);
  }
}
