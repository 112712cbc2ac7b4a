export interface Streams {
  out(text: string): void;
  err(text: string): void;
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

  json(value: unknown): void {
    this.streams.out(`${JSON.stringify(value, null, 2)}\n`);
  }
}
