import { stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { watch } from 'chokidar';
import type { AnswerTo, Catalogue, CatalogueEntry } from '../../shared/protocol.ts';
import { fileWords, freeFile } from '../recording/index.ts';
import {
  BUILT_IN_SCENARIOS,
  builtInFiles,
  EXTENSION,
  findScenarioFiles,
  InputError,
  loadScenario,
  parseScenario,
  readSource,
  type Scenario,
  whyNot,
} from '../scenario/index.ts';
import { headingOf } from './built-in.ts';

/** The ids of the user's own scenarios begin with this. */
const OWN = 'own';

interface Listed {
  readonly id: string;
  readonly file: string;
  readonly builtIn: boolean;
}

/** The scenarios on offer. The folders are read afresh each time, so a file that was just saved is there. */
export class ScenarioShelf {
  private readonly described = new Map<string, { readonly modified: number; readonly entry: CatalogueEntry }>();

  constructor(private readonly folder: string) {}

  async catalogue(): Promise<Catalogue> {
    const listed = await this.list();
    return { format: 1, scenarios: await Promise.all(listed.map((each) => this.entryOf(each))) };
  }

  /** With a text, that takes the place of what the file holds. */
  async load(id: string, text?: string): Promise<Scenario> {
    const file = await this.fileOf(id);
    return text === undefined ? loadScenario(file) : parseScenario(text, file, [BUILT_IN_SCENARIOS, this.folder]);
  }

  async textOf(id: string): Promise<string> {
    return readSource(await this.fileOf(id)).text;
  }

  /** Never over another file. If it cannot be written, the text is given back all the same. */
  async save(name: string, text: string): Promise<AnswerTo<'run:save'>> {
    try {
      const file = freeFile(this.folder, fileWords(name), '.yaml');
      await writeFile(file, text, { flag: 'wx' });
      return { scenario: (await this.list()).find((each) => each.file === file)?.id ?? null, file, text };
    } catch (error) {
      return { scenario: null, file: `Nothing was written in ${this.folder}: ${whyNot(error)}`, text };
    }
  }

  /** Tells which of the user's scenarios a saved file may have changed. Returns the way to stop. */
  async watch(changed: (ids: string[]) => void): Promise<() => Promise<void>> {
    const watcher = watch(this.folder, {
      ignoreInitial: true,
      awaitWriteFinish: { stabilityThreshold: 100, pollInterval: 50 },
      ignored: (file, stats) =>
        /(^|[\\/])(\.[^.\\/]|node_modules)/.test(path.relative(this.folder, file)) ||
        (stats?.isFile() === true && !EXTENSION.test(file)),
    });
    watcher.on('all', async (_, file) => {
      const own = (await this.list()).filter(({ builtIn }) => !builtIn);
      const itself = own.filter((each) => each.file === file);
      // Any other file may be a layout of theirs.
      changed((itself.length > 0 ? itself : own).map(({ id }) => id));
    });
    // A folder that cannot be watched is still served.
    await new Promise((resolve) => watcher.on('ready', () => resolve(null)).on('error', resolve));
    return () => watcher.close();
  }

  /** An id is only ever looked up, and never made into a path. */
  private async fileOf(id: string): Promise<string> {
    const listed = (await this.list()).find((each) => each.id === id);
    if (!listed) throw new InputError(`There is no scenario "${id}".`);
    return listed.file;
  }

  private async list(): Promise<Listed[]> {
    const own = named(await ownFiles(this.folder), this.folder, false);
    return [...named(await builtInFiles(), BUILT_IN_SCENARIOS, true), ...own];
  }

  private async entryOf(listed: Listed): Promise<CatalogueEntry> {
    const modified = (await stat(listed.file).catch(() => null))?.mtimeMs ?? Number.NaN;
    const known = this.described.get(listed.id);
    // A broken scenario may have been mended in its layout file.
    if (known?.modified === modified && known.entry.error === null) return known.entry;
    const entry = await describe(listed);
    this.described.set(listed.id, { modified, entry });
    return entry;
  }
}

function ownFiles(folder: string): Promise<string[]> {
  return findScenarioFiles([folder]).catch((error: unknown) => {
    // A folder that is empty, or has gone, offers nothing.
    if (error instanceof InputError) return [];
    throw error;
  });
}

function named(files: readonly string[], folder: string, builtIn: boolean): Listed[] {
  const taken = new Set<string>();
  return files.map((file) => {
    const name = [...(builtIn ? [] : [OWN]), ...path.relative(folder, file).split(path.sep)].join('/');
    const bare = name.slice(0, name.length - path.extname(name).length);
    const id = taken.has(bare) ? name : bare;
    taken.add(id);
    return { id, file, builtIn };
  });
}

async function describe({ id, file, builtIn }: Listed): Promise<CatalogueEntry> {
  const place = { id, folder: path.posix.dirname(id), builtIn };
  const heading = builtIn ? await headingOf(file).catch(() => null) : null;
  if (heading) return { ...place, ...heading };
  try {
    const scenario = await loadScenario(file);
    const variants = scenario.variants.map(({ tags, ...variant }) => ({ ...variant, summary: variant.summary ?? '' }));
    return {
      ...place,
      title: scenario.title,
      hazard: scenario.hazard,
      summary: scenario.summary ?? '',
      related: scenario.related,
      assumed: scenario.assumed,
      variants,
      error: null,
    };
  } catch (cause) {
    const error = cause instanceof Error ? cause.message : String(cause);
    const blank = { hazard: null, summary: '', related: [], assumed: [], variants: [] };
    return { ...place, title: path.basename(file), ...blank, error };
  }
}
