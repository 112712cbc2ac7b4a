/** Which code this is. A version number does not say so: two checkouts may have the same. */
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

export interface Build {
  readonly version: string;
  /** Of the code that a run or a message passes through, and of the versions of the libraries that it imports. */
  readonly digest: string;
}

const IMPORT = /^(?:import|export) (?:[^;'"=]* from )?['"]([^'"]+)['"];/gm;
const require = createRequire(import.meta.url);

function versionOf(imported: string): string {
  const [name = imported] = /^(@[^/]+\/)?[^/]+/.exec(imported) ?? [];
  const manifests = (require.resolve.paths(name) ?? []).map((folder) => path.join(folder, name, 'package.json'));
  const manifest = manifests.find((file) => existsSync(file));
  return manifest ? require(manifest).version : '';
}

/** It follows imports, since a folder of compiled code also keeps what earlier builds have left there. */
export function thisBuild(): Build {
  const { version } = require('l3sim/package.json') as Pick<Build, 'version'>;
  const hash = createHash('sha256').update(version);
  const files = new Set([new URL(`index${path.extname(import.meta.url)}`, import.meta.url).href]);
  for (const file of files) {
    const code = readFileSync(new URL(file), 'utf8');
    hash.update(code);
    for (const [, imported = ''] of code.matchAll(IMPORT)) {
      if (imported.startsWith('.')) files.add(new URL(imported, file).href);
      else if (!imported.startsWith('node:')) hash.update(versionOf(imported));
    }
  }
  return { version, digest: hash.digest('hex').slice(0, 12) };
}

export const buildText = ({ version, digest }: Build): string => `l3sim ${version} (build ${digest})`;
