import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { open, readdir, unlink, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { RecordingEntry, RecordingList } from '../../shared/protocol.ts';
import { type Opening, RECORDING_EXTENSION } from '../../shared/recording.ts';
import { InputError, whyNot } from '../scenario/index.ts';
import { readClosing, readOpening, readRecording } from './read.ts';
import { Recorder } from './recorder.ts';

const HEAD_BYTES = 2 ** 20;
const TAIL_BYTES = 512;

export interface Started {
  readonly id: string;
  readonly recorder: Recorder;
}

/** A name for a file, from any words. */
export const fileWords = (words: string): string =>
  words
    .replace(/[^\p{L}\p{N}_]+/gu, '-')
    .slice(0, 60)
    .replace(/^-|-$/g, '') || 'run';

/** The first name of the form NAME, NAME-2, NAME-3 that is free in a folder, which is made if need be. */
export function freeFile(folder: string, name: string, extension: string): string {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw new InputError(`cannot write in ${folder}: ${whyNot(error)}`);
  }
  for (let count = 1; ; count++) {
    const file = path.join(folder, `${name}${count > 1 ? `-${count}` : ''}${extension}`);
    if (!existsSync(file)) return file;
  }
}

/** The recordings in one folder. It deletes one only when asked to, and never writes over one. */
export class RecordingStore {
  private readonly writing = new Map<string, Recorder>();

  constructor(readonly folder: string) {}

  start(opening: Opening, failed: (error: InputError) => void): Started {
    const file = this.fileFor(opening);
    const recorder = new Recorder(file, 'wx', opening, failed);
    this.writing.set(path.basename(file), recorder);
    return { id: path.basename(file), recorder };
  }

  async list(): Promise<RecordingList> {
    const recordings: RecordingEntry[] = [];
    for (const id of await this.ids()) recordings.push(await this.entryOf(id));
    recordings.sort((a, b) => b.recordedAt.localeCompare(a.recordedAt));
    return { format: 1, folder: this.folder, recordings };
  }

  /** With all that has happened so far, if its run is still going. */
  async bytesOf(id: string): Promise<Buffer> {
    const file = await this.fileOf(id);
    const closing = this.writing.get(id)?.closingSoFar() ?? Buffer.alloc(0);
    try {
      // At once, or more frames could come between the two.
      return Buffer.concat([readFileSync(file), closing]);
    } catch (error) {
      throw new InputError(`${id}: ${whyNot(error)}`);
    }
  }

  /** The same file again is not stored twice. */
  async add(bytes: Buffer): Promise<RecordingEntry> {
    const { opening } = await readRecording('The file', bytes);
    for (const entry of (await this.list()).recordings) {
      if (entry.bytes === bytes.length && bytes.equals(await this.bytesOf(entry.id))) return entry;
    }
    const file = this.fileFor(opening);
    await writeFile(file, bytes, { flag: 'wx' }).catch((error: unknown) => {
      throw new InputError(`cannot write ${file}: ${whyNot(error)}`);
    });
    return this.entryOf(path.basename(file));
  }

  async remove(id: string): Promise<void> {
    const file = await this.fileOf(id);
    this.writing.get(id)?.close();
    await unlink(file).catch((error: unknown) => {
      throw new InputError(`cannot delete ${file}: ${whyNot(error)}`);
    });
  }

  private fileFor({ recordedAt, header: { hazard, title, variant } }: Opening): string {
    const name = [recordedAt.slice(0, 19).replace('T', ' '), hazard ?? title, variant].map(fileWords).join('_');
    return freeFile(this.folder, name, RECORDING_EXTENSION);
  }

  private async ids(): Promise<string[]> {
    for (const [id, recorder] of this.writing) if (recorder.closed) this.writing.delete(id);
    const entries = await readdir(this.folder, { withFileTypes: true }).catch(() => []);
    return entries.filter((each) => each.isFile() && each.name.endsWith(RECORDING_EXTENSION)).map(({ name }) => name);
  }

  /** An id is only ever looked up. */
  private async fileOf(id: string): Promise<string> {
    if (!(await this.ids()).includes(id)) throw new InputError(`There is no recording "${id}".`);
    return path.join(this.folder, id);
  }

  private async entryOf(id: string): Promise<RecordingEntry> {
    const blank = { id, bytes: 0, recordedAt: '', title: id, variant: '', duration: null, outcome: null, error: null };
    try {
      const { bytes, head, tail } = await endsOf(path.join(this.folder, id));
      const { recordedAt, header } = await readOpening(id, head);
      const closing = readClosing(tail);
      const known = { ...blank, bytes, recordedAt, title: header.title, variant: header.variant };
      if (!closing) return { ...known, state: this.writing.has(id) ? 'recording' : 'cut-short' };
      const { closedAt: duration, end } = closing;
      return { ...known, state: end ? 'complete' : 'stopped', duration, outcome: end?.outcome ?? null };
    } catch (error) {
      return { ...blank, state: 'unreadable', error: whyNot(error) };
    }
  }
}

async function endsOf(file: string): Promise<{ bytes: number; head: Buffer; tail: Buffer }> {
  const handle = await open(file);
  try {
    const { size } = await handle.stat();
    const [head, tail] = [Buffer.alloc(Math.min(size, HEAD_BYTES)), Buffer.alloc(Math.min(size, TAIL_BYTES))];
    await handle.read(head, 0, head.length, 0);
    await handle.read(tail, 0, tail.length, size - tail.length);
    return { bytes: size, head, tail };
  } finally {
    await handle.close();
  }
}
