import { InvalidArgumentError } from 'commander';
import type { Axis } from '../../shared/sweep/result.ts';
import { BadValues, parseSeeds, parseValues, type Seeds } from '../../shared/sweep/values.ts';

function asArgument<Value>(parse: () => Value): Value {
  try {
    return parse();
  } catch (error) {
    throw error instanceof BadValues ? new InvalidArgumentError(error.message) : error;
  }
}

export function addAxis(text: string, earlier: readonly Axis[] = []): Axis[] {
  const [, path, values] = /^\s*([^=]+?)\s*=(.*)$/s.exec(text) ?? [];
  if (!path || !values) {
    throw new InvalidArgumentError('Expected PATH=FROM..TO:STEP, such as trackside.l3Margin=0..50:10.');
  }
  return [...earlier, { path, values: asArgument(() => parseValues(values)) }];
}

export const seedChoice = (text: string): Seeds => asArgument(() => parseSeeds(text));
