/** Commands for a user to paste into a shell. */
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { RunResult } from '../../shared/scenario/result.ts';
import type { CheckError } from '../analysis/index.ts';
import { builtInName } from '../scenario/index.ts';

function quoted(word: string): string {
  if (/^[\w./:-]+$/.test(word)) return word;
  return process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", `'\\''`)}'`;
}

export function fileArgument(file: string): string {
  const { name } = path.parse(file);
  if (builtInName(file) && !existsSync(name)) return name;
  return quoted(file.startsWith('-') ? `./${file}` : file);
}

/** A gap fails only a check, so `run` would not reproduce it. */
export function commandFor(run: RunResult | CheckError): string {
  const gapsOnly = 'expectations' in run && run.expectations.every(({ passed }) => passed);
  return [
    `l3sim ${gapsOnly ? 'check' : 'run'} ${fileArgument(run.file)}`,
    ...(run.variant === null ? [] : [`--variant ${quoted(run.variant)}`]),
    ...(run.seed === null ? [] : [`--seed ${run.seed}`]),
  ].join(' ');
}
