/** What a command does before it writes, so that it neither works in vain nor destroys its input. */
import { closeSync, existsSync, mkdtempSync, openSync, rmdirSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { InputError, whyNot } from '../scenario/index.ts';

/** Opened at once, so that a file which cannot be written is known before the work is done. */
export function openForWriting(file: string): { write(text: string): void; close(): void } {
  function attempt<Value>(act: () => Value): Value {
    try {
      return act();
    } catch (error) {
      throw new InputError(`cannot write ${file}: ${whyNot(error)}`);
    }
  }
  const descriptor = attempt(() => openSync(file, 'w'));
  return { write: (text) => attempt(() => writeFileSync(descriptor, text)), close: () => closeSync(descriptor) };
}

export function writeWhole(file: string, text: string): void {
  const output = openForWriting(file);
  output.write(text);
  output.close();
}

/** Each file is named for what it is, such as "the frames". */
export function refuseOverwriting(files: Readonly<Record<string, string | undefined>>): void {
  const taken = new Map<string, string>();
  for (const [what, file] of Object.entries(files)) {
    if (file === undefined) continue;
    const other = taken.get(path.resolve(file));
    if (other) throw new InputError(`${file}: ${what} would overwrite ${other}`);
    taken.set(path.resolve(file), what);
  }
}

/** Null if files can be made in the folder. One that is not there yet is not made. */
export function whyUnwritable(folder: string): string | null {
  let nearest = path.resolve(folder);
  while (!existsSync(nearest) && nearest !== path.dirname(nearest)) nearest = path.dirname(nearest);
  try {
    if (!statSync(nearest).isDirectory()) return `cannot write in ${folder}: ${nearest} is a file`;
    // Permissions do not tell of every read-only disk.
    rmdirSync(mkdtempSync(path.join(nearest, '.l3sim-')));
    return null;
  } catch (error) {
    return `cannot write in ${folder}: ${whyNot(error)}`;
  }
}
