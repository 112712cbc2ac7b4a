/** Inputs as flags, and figures as lines. */
import { type Command, InvalidArgumentError } from 'commander';
import { type Cell, type Figures, marked } from '../../../shared/safety/figures.ts';
import { type Input, type Inputs, readInput } from '../../../shared/safety/inputs.ts';
import { table } from '../table.ts';

export function withInputs(command: Command, inputs: Inputs<string>): Command {
  for (const [name, input] of Object.entries(inputs)) {
    const flag = name.replace(/[A-Z]|\d+/g, (start) => `-${start.toLowerCase()}`);
    command.option(`--${flag} <n>`, input.label, parserOf(input), input.byDefault);
  }
  return command.option('--json', 'print the figures as JSON');
}

const parserOf =
  (input: Input) =>
  (text: string): number => {
    const value = readInput(input, text);
    if (typeof value === 'string') throw new InvalidArgumentError(value);
    return value;
  };

function cellText(cell: Cell): string {
  const { text, note } = marked(cell);
  return note ? `${text} (${note})` : text;
}

export const figureLines = (figures: readonly Figures[]): string[] =>
  figures.flatMap(({ title, head, rows, notes }, i) => [
    ...(i > 0 ? [''] : []),
    title,
    ...table([head, ...rows.map((row) => row.map(cellText))], 'left').map((line) => `  ${line}`),
    ...notes,
  ]);
