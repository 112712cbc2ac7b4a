/** What a command does before it writes, so that it neither works in vain nor destroys its input. */
import {
  closeSync,
  existsSync,
  mkdtempSync,
  openSync,
  realpathSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { InputError, whyNot } from '../scenario/index.ts';

function writing<Value>(file: string, act: () => Value): Value {
  try {
    return act();
  } catch (error) {
    throw new InputError(`cannot write ${file}: ${whyNot(error)}`);
  }
}

/** It is emptied at once. */
export function openForWriting(file: string): { write(text: string): void; close(): void } {
  const descriptor = writing(file, () => openSync(file, 'w'));
  return { write: (text) => writing(file, () => writeFileSync(descriptor, text)), close: () => closeSync(descriptor) };
}

export function writeWhole(file: string, text: string): void {
  writing(file, () => writeFileSync(file, text));
}

/** Where a link leads, if the file is there. */
export function realPathOf(file: string): string {
  try {
    return realpathSync(file);
  } catch {
    return path.resolve(file);
  }
}

/** Leaves what is there as it is. */
export function refuseUnwritable(...files: readonly (string | undefined)[]): void {
  for (const file of files) {
    if (file === undefined) continue;
    const existed = existsSync(file);
    // The reader of a pipe would take its closing for the end.
    if (existed && statSync(file).isFIFO()) continue;
    writing(file, () => closeSync(openSync(file, 'a')));
    if (!existed) rmSync(realPathOf(file));
  }
}

/** Each file is named for what it is, such as "the frames". */
export function refuseOverwriting(files: Readonly<Record<string, string | undefined>>): void {
  const taken = new Map<string, string>();
  for (const [what, file] of Object.entries(files)) {
    if (file === undefined) continue;
    const other = taken.get(realPathOf(file));
    if (other) throw new InputError(`${file}: ${what} would overwrite ${other}`);
    taken.set(realPathOf(file), what);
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
