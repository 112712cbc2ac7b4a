/** The product as users get it. Each way starts from a copy, so no build here disturbs the other tests. */
import { execFile, spawn } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { CATALOGUE_ROUTE } from '../../shared/protocol.ts';

const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url));
const LONG = { timeout: 300_000 };
const scratch = mkdtempSync(path.join(tmpdir(), 'l3sim-install-'));
const origin = path.join(scratch, 'origin');
const clone = path.join(scratch, 'clone');

/** Without what an outer npm or git hook has set about this checkout. */
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(GIT_|npm_config_local_prefix)/.test(name))),
  NODE_ENV: undefined,
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fetch_timeout: '60000',
};

async function shell(cwd: string, program: string, ...words: string[]): Promise<string> {
  return (await promisify(execFile)(program, words, { cwd, env })).stdout;
}

async function expectToServe(cwd: string, program: string, ...words: string[]): Promise<void> {
  // In a process group of its own, so that npm's children end with it.
  const server = spawn(program, [...words, '--port', '0', '--data-dir', path.join(scratch, 'data')], {
    cwd,
    env,
    detached: true,
  });
  onTestFinished(() => {
    if (server.pid && server.exitCode === null) process.kill(-server.pid);
  });
  let complaints = '';
  server.stderr.on('data', (text) => (complaints += text));
  let address: string | undefined;
  for await (const line of createInterface(server.stdout)) {
    address = /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.[0];
    if (address) break;
  }
  if (!address) throw new Error(`No address was printed:\n${complaints}`);
  const page = await (await fetch(address)).text();
  const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)?.[1] ?? 'no-script', address));
  expect(script.headers.get('content-type')).toContain('javascript');
  expect(await (await fetch(new URL(CATALOGUE_ROUTE, address))).text()).toContain('H-Movements-001');
}

function scenariosIn(root: string): string[][] {
  const folder = path.join(root, 'scenarios');
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => path.extname(name) !== '');
  return names.sort().map((name) => [name, readFileSync(path.join(folder, name), 'utf8')]);
}

async function expectToInstall(name: string, from: string, ...checked: string[]): Promise<string> {
  const project = path.join(scratch, name);
  mkdirSync(project);
  writeFileSync(path.join(project, 'package.json'), '{ "private": true, "type": "module" }');
  await shell(project, 'npm', 'install', from);
  const l3sim = path.join(project, 'node_modules/.bin/l3sim');
  // Other tests run them all. Here it is enough that they are the same files, and that a check finds them.
  expect(scenariosIn(path.join(project, 'node_modules/l3sim'))).toEqual(scenariosIn(REPOSITORY));
  expect(await shell(project, l3sim, 'check', ...checked)).toMatch(/[1-9]\d* passed, 0 failed/);
  await expectToServe(project, l3sim);
  return project;
}

/** As docs/checking.md has it: the starter scenario, its schema, and a suite of the user's own. */
async function expectOwnSuiteToPass(project: string): Promise<void> {
  await shell(project, path.join(project, 'node_modules/.bin/l3sim'), 'new');
  const [, schema = ''] = /\$schema=(.*)/.exec(readFileSync(path.join(project, 'scenario.yaml'), 'utf8')) ?? [];
  const { resolve } = createRequire(path.join(project, 'package.json'));
  expect(schema).toBe('./node_modules/l3sim/dist/scenario.schema.json');
  expect(readFileSync(path.join(project, schema))).toEqual(readFileSync(resolve('l3sim/scenario.schema.json')));
  expect(JSON.parse(readFileSync(resolve('l3sim/layout.schema.json'), 'utf8')).required).toEqual(['tracks']);

  const [, suite = ''] = /```ts\n(.*?)```/s.exec(readFileSync(path.join(REPOSITORY, 'docs/checking.md'), 'utf8')) ?? [];
  writeFileSync(path.join(project, 'scenario.test.ts'), suite);
  symlinkSync(path.join(REPOSITORY, 'node_modules/vitest'), path.join(project, 'node_modules/vitest'), 'junction');
  const tool = (name: string, ...words: string[]): Promise<string> =>
    shell(project, path.join(REPOSITORY, 'node_modules/.bin', name), ...words);
  const [report] = await Promise.all([
    tool('vitest', 'run', '--reporter', 'json'),
    tool('tsc', '--strict', '--module', 'nodenext', '--skipLibCheck', '--noEmit', 'scenario.test.ts'),
  ]);
  expect(JSON.parse(report)).toMatchObject({ numPassedTests: 3, numFailedTests: 0 });
}

beforeAll(async () => {
  const left = ['.git', 'node_modules', 'dist'];
  for (const name of readdirSync(REPOSITORY).filter((each) => !left.includes(each))) {
    cpSync(path.join(REPOSITORY, name), path.join(origin, name), { recursive: true });
  }
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  await shell(origin, 'git', 'init');
  await shell(origin, 'git', 'add', '.');
  await shell(origin, 'git', ...author, 'commit', '--message', 'Copy');
  await shell(scratch, 'git', 'clone', origin, clone);
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test('a fresh clone serves after npm start alone, and packs into a working command and library', LONG, async () => {
  await expectToServe(clone, 'npm', 'start', '--');
  // It has just been built. That packing builds is shown by the install from git, which packs too.
  await shell(clone, 'npm', 'pkg', 'delete', 'scripts.prepare');
  const archive = (await shell(clone, 'npm', 'pack', '--silent')).trim().split('\n').at(-1) ?? '';
  const project = await expectToInstall('packed', path.join(clone, archive), '--hazard', 'H-Movements-001');
  writeFileSync(
    path.join(project, 'use.ts'),
    `import { loadScenario, type Outcome, runScenario } from 'l3sim';
     const scenario = await loadScenario('node_modules/l3sim/scenarios/hazards/H-Movements-001.yaml');
     const outcome: Outcome = runScenario(scenario).outcome;
     console.log(outcome);`,
  );
  // TypeScript 7 writes the declarations, and 6 must read them too.
  const tsc = path.join(REPOSITORY, 'node_modules/.bin/tsc6');
  await shell(project, tsc, '--strict', '--module', 'nodenext', 'use.ts');
  expect(await shell(project, process.execPath, 'use.js')).toBe('collision\n');
  expect(await shell(project, path.join(project, 'node_modules/.bin/l3sim'), 'risk', 'tree')).toContain('CORE-HAZARD');
  await expectOwnSuiteToPass(project);
});

test('installed from a git URL, it serves the page and checks a hazard', LONG, async () => {
  await expectToInstall('from-git', `git+${pathToFileURL(origin)}`, 'H-Movements-001');
});
