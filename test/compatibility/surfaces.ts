/** The names on which users' files and scripts rely, each found by using the product. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { coverageOf } from '../../server/analysis/index.ts';
import * as library from '../../server/index.ts';
import { jsonSchemas } from '../../server/scenario/index.ts';
import { HAZARDS } from '../../shared/hazards.ts';
import { REQUESTS } from '../../shared/protocol.ts';
import { helpOf } from '../cli/help.ts';
import { l3sim } from '../cli/l3sim.ts';
import { RAILML_2 } from '../importers/samples.ts';
import { asPresenter, presenterOf, viewerOf, workshop } from '../live/client.ts';
import { folderWith, LAYOUT } from '../scenario/files.ts';

/** Whatever the physics, it has a finding, a fault, a failed expectation and a gap, so no list of a result is empty. */
const EVENTFUL = `${LAYOUT}hazard: H-Points-001
duration: 15
trains: [{ id: T1, length: 100, front: main@50, to: E }]
events:
  - { at: 1, do: inject-fault, train: T1, fault: MMI-2A.1 }
  - { at: 2, do: move-points, points: P1, to: reverse, override: true }
  - { when: { train: T1, mode: SH }, say: Never. }
expect: [{ outcome: collision }]
variants: { other: { set: { seed: 2 } } }
`;
const RECORDING = readFileSync('test/compatibility/format-1/recording.l3rec');

/** Such as `.runs[].seed`. */
function keysIn(value: unknown, at = ''): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => keysIn(item, `${at}[]`));
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => [`${at}.${key}`, ...keysIn(inner, `${at}.${key}`)]);
}

const keysOf = (what: string, value: unknown): string[] => keysIn(value).map((key) => `${what} ${key}`);
const jsonLines = (text: string): unknown[] =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** The keys and fixed words that a JSON Schema accepts. The keys of a command stand under its name. */
function acceptedBy(node, at: string): string[] {
  if (typeof node !== 'object') return [];
  const tag = node.properties?.do?.const;
  const here = tag ? `${at}(${tag})` : at;
  const cue = (key: string): boolean => tag && ['do', 'id', 'at', 'when', 'after', 'say'].includes(key);
  const keys = Object.entries(node.properties ?? {}).filter(([key]) => !cue(key));
  const forms = [node.anyOf, node.oneOf, node.items, node.additionalProperties].flat().filter(Boolean);
  return [
    here,
    ...(node.enum ?? [node.const ?? []].flat()).map((word) => `${here} = ${word}`),
    ...keys.flatMap(([key, inner]) => acceptedBy(inner, `${here}.${key}`)),
    ...forms.flatMap((form) => acceptedBy(form, here)),
  ];
}

async function jsonOfCommands(): Promise<string[]> {
  const folder = folderWith({ 's.yaml': EVENTFUL, 'broken.yaml': 'trains: 1', 'line.xml': RAILML_2 });
  const commands = {
    run: './s.yaml --frames ./frames',
    check: './s.yaml ./broken.yaml',
    curves: './s.yaml --train T1 --target main@900 --speeds 60',
    sweep: './s.yaml --vary events.1.override=false,true --headway main@51 --csv ./sweep.csv',
    explore: './s.yaml --runs 1 --faults none --out ./out',
    import: './line.xml -o ./line.yaml',
    'risk hazards': '',
    'risk thr': '',
    'risk matrix': './s.yaml --csv ./matrix.csv',
    'risk mtbif': '',
    'risk tree': '--top GATE82 --default-probability 0.001',
  };
  // The command prints just this, but runs every scenario first.
  const keys = keysOf('requirements', coverageOf([]));
  for (const [command, rest] of Object.entries(commands)) {
    const words = `${command} --json ${rest}`.trim().split(' ');
    const { out } = await l3sim(...words.map((word) => (word.startsWith('./') ? path.join(folder, word) : word)));
    keys.push(...keysOf(command, JSON.parse(out)));
  }
  const read = (name: string): string => readFileSync(path.join(folder, name), 'utf8');
  const columns = (name: string): string[] =>
    read(name)
      .split(/\r?\n/)[0]
      .split(',')
      .map((each) => `${name} ${each.trim()}`);
  return [
    ...keys,
    ...keysOf('run --frames', jsonLines(read('frames'))),
    ...['sweep.csv', 'matrix.csv'].flatMap(columns),
  ];
}

async function routes(): Promise<string[]> {
  const server = await workshop({ folder: folderWith({ 's.yaml': EVENTFUL }) });
  const names: string[] = [];
  async function ask(route: string, values: Record<string, string> = {}, body?: string | Buffer) {
    const [method, address] = route.replace(/:(\w+)/, (_, name) => values[name]).split(' ');
    const response = await asPresenter(server, address, { method, body });
    const text = await response.text();
    const json = /json/.test(response.headers.get('content-type') ?? '') ? jsonLines(text) : [];
    if (response.ok) names.push(route, ...json.flatMap((value) => keysOf(route, value)));
    return json[0];
  }
  const { scenarios } = await ask('GET /api/scenarios');
  const scenario = scenarios.find(({ builtIn }) => !builtIn).id;
  const { id } = await ask('POST /api/recordings', {}, RECORDING);
  await ask('GET /');
  await ask('GET /api/outcomes/:hazard', { hazard: 'H-Points-001' });
  await ask('GET /api/recordings');
  await ask('GET /api/recordings/:id', { id });
  await ask('GET /api/recordings/:id/page', { id });
  await ask('DELETE /api/recordings/:id', { id });
  await ask('POST /api/imports/:name', { name: 'line.xml' }, RAILML_2);
  await ask('GET /api/sweeps/paths?scenario=:scenario', { scenario });
  await ask('POST /api/sweeps', {}, JSON.stringify({ scenario, vary: [{ path: 'duration', values: [5] }] }));

  const presenter = await presenterOf(server);
  await viewerOf(server, presenter);
  await presenter.show({ scenario });
  const requests = Object.entries(REQUESTS).flatMap(([name, schema]) =>
    acceptedBy(z.toJSONSchema(schema, { io: 'input' }), `socket ${name} `),
  );
  // The commands are those of a scenario.
  const own = requests.filter((name) => !name.includes('.command(')).map((name) => name.trim());
  return [...names, ...own, ...keysOf('socket room:state', presenter.state)];
}

function exported(): string[] {
  const { bin, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const declared = [...readFileSync('dist/server/index.d.ts', 'utf8').matchAll(/\{(.*?)\}/gs)].flatMap(([, names]) =>
    names.match(/\b(?!type\b)\w+/g),
  );
  return [
    ...Object.keys(bin).map((name) => `bin ${name}`),
    ...Object.keys(exports).map((name) => `path ${name}`),
    ...Object.keys(library).map((name) => `value ${name}`),
    ...declared.map((name) => `declared ${name}`),
  ];
}

function keysOfFiles(): string[] {
  const { 'scenario.schema.json': scenario, 'layout.schema.json': layout } = jsonSchemas();
  const conditions = Object.values(scenario.definitions).flatMap((each) => acceptedBy(each, 'condition'));
  // A layout within a scenario, and a variant's events and expectations, have the same keys again.
  const own = acceptedBy(scenario, 'scenario').filter((name) => !/^scenario\.(layout|variants\.\w+)[.(]/.test(name));
  return [...own, ...conditions, ...acceptedBy(layout, 'layout')];
}

export const SURFACES: Record<string, () => string[] | Promise<string[]>> = {
  export: exported,
  flag: async () =>
    (await helpOf()).flatMap(({ command, flags }) =>
      ['', ...flags].map((flag) => ['l3sim', command, flag].filter(Boolean).join(' ')),
    ),
  hazard: () => HAZARDS.flatMap(({ id, mitigations }) => [id, ...mitigations.map((name) => `${id} ${name}`)]),
  key: keysOfFiles,
  output: jsonOfCommands,
  route: routes,
};
