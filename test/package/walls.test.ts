import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { folderWith } from '../scenario/files.ts';

const inRepository = (file: string): string => fileURLToPath(new URL(`../../${file}`, import.meta.url));

test('the check of the walls can fail', () => {
  const folder = folderWith({
    'server/world/index.ts': 'export type Truth = number;',
    'server/world/inner.ts': 'export const inner = 1;',
    'server/trackside/index.ts': "import type { Truth } from '../world/index.ts'; export const seen: Truth = 1;",
    'server/onboard/index.ts': "import '../world/index.ts';",
    'server/monitor/index.ts': "import '../trackside/index.ts';",
    'server/simulation/index.ts': "import '../world/index.ts'; import '../world/inner.ts';",
    'server/annex/index.ts': "import '../world/index.ts';",
    'shared/files.ts': "import 'node:fs'; import '../server/world/index.ts';",
    'client/main.ts': "import '../server/world/index.ts';",
  });
  const program = inRepository('node_modules/dependency-cruiser/bin/dependency-cruise.mjs');
  const words = ['--config', inRepository('.dependency-cruiser.cjs'), 'server', 'shared', 'client'];
  const { status, stdout } = spawnSync(process.execPath, [program, ...words], { cwd: folder, encoding: 'utf8' });
  expect([...stdout.matchAll(/error\S* ([\w-]+): /g)].map(([, rule]) => rule).sort()).toEqual([
    'folder-without-a-wall',
    'index-is-the-door',
    'no-node-in-the-browser',
    'wall-of-client',
    'wall-of-monitor',
    'wall-of-onboard',
    'wall-of-shared',
    'wall-of-trackside',
  ]);
  expect(status).not.toBe(0);
});
