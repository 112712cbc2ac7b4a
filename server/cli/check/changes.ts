import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { type FSWatcher, watch } from 'chokidar';
import { BUILT_IN_SCENARIOS, EXTENSION } from '../../scenario/index.ts';

/** An editor's save, or a checkout, is several changes in a row. */
const QUIET_MS = 150;

/** The files that have been saved, made or removed. None is missed while a check runs. */
export class Changes {
  private readonly watchers = new Map<string, FSWatcher>();
  private readonly named = new Set<string>();
  private readonly saved = new Set<string>();
  private count = 0;
  private wake = (): void => {};

  private constructor(private readonly signal: AbortSignal) {
    signal.addEventListener('abort', () => this.wake());
  }

  /** Watches those paths that are folders, to any depth, so that a new scenario is seen. */
  static async in(paths: readonly string[], signal: AbortSignal): Promise<Changes> {
    const changes = new Changes(signal);
    for (const folder of paths.length > 0 ? paths : [BUILT_IN_SCENARIOS]) {
      if (!existsSync(folder) || !statSync(folder).isDirectory()) continue;
      const hidden = (file: string): boolean => /(^|[\\/])(\.[^.\\/]|node_modules)/.test(path.relative(folder, file));
      await changes.open(
        `${folder}/**`,
        watch(path.resolve(folder), { ignoreInitial: true, ignored: hidden }),
        (file) => EXTENSION.test(file),
      );
    }
    return changes;
  }

  nameOf(file: string): string {
    return path.relative('.', file);
  }

  /** Their folders are watched, since a file may be missing as yet, or be saved by putting another in its place. */
  async include(files: readonly string[]): Promise<void> {
    for (const file of files) {
      this.named.add(this.nameOf(file));
      const folder = path.resolve(path.dirname(file));
      if (this.watchers.has(folder) || !existsSync(folder)) continue;
      await this.open(folder, watch(folder, { ignoreInitial: true, depth: 0 }), (each) =>
        this.named.has(this.nameOf(each)),
      );
    }
  }

  private async open(key: string, watcher: FSWatcher, matters: (file: string) => boolean): Promise<void> {
    await this.watchers.get(key)?.close();
    this.watchers.set(key, watcher);
    watcher.on('all', (_, file) => {
      if (!matters(file)) return;
      this.saved.add(this.nameOf(file));
      this.count++;
      this.wake();
    });
    // One folder that cannot be watched is no reason to give up the others.
    await new Promise((resolve) => watcher.on('ready', () => resolve(null)).on('error', resolve));
  }

  /** Waits for some. Empty once the signal is aborted. */
  async next(): Promise<string[]> {
    if (this.saved.size === 0 && !this.signal.aborted) await new Promise<void>((resolve) => (this.wake = resolve));
    for (let seen = -1; seen !== this.count && !this.signal.aborted; await setTimeout(QUIET_MS)) seen = this.count;
    const saved = this.signal.aborted ? [] : [...this.saved];
    this.saved.clear();
    return saved;
  }

  async close(): Promise<void> {
    await Promise.all([...this.watchers.values()].map((watcher) => watcher.close()));
  }
}
