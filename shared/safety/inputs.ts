/** The numbers that a user may change. One description serves a flag of the command and a field of the page. */
export interface Input {
  readonly label: string;
  readonly byDefault: number;
  readonly least: number;
  readonly most: number;
  readonly whole?: boolean;
}

export type Inputs<Name extends string> = Readonly<Record<Name, Input>>;
export type Values<Name extends string> = Readonly<Record<Name, number>>;

export const defaultsOf = <Name extends string>(inputs: Inputs<Name>): Values<Name> =>
  Object.fromEntries(Object.entries<Input>(inputs).map(([name, { byDefault }]) => [name, byDefault])) as Values<Name>;

/** The number, or a sentence that says what was expected. */
export function readInput({ least, most, whole }: Input, text: string): number | string {
  const value = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) ? Number(text) : Number.NaN;
  if (value >= least && value <= most && (!whole || Number.isInteger(value))) return value;
  const form = text.includes(',') ? ', with no comma' : '';
  return `Expected a ${whole ? 'whole ' : ''}number from ${least} to ${most}${form}.`;
}
