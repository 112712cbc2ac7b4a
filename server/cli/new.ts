import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { BUILT_IN_SCENARIOS, InputError, whyNot } from '../scenario/index.ts';
import { fileArgument } from './command-for.ts';
import type { Terminal } from './terminal.ts';

const SCHEMA = 'dist/scenario.schema.json';

const starter = (schema: string): string => `# yaml-language-server: $schema=${schema}
#
# The line above lets an editor complete and explain every key. Lengths are metres, speeds km/h and times seconds.
#
#   West ── Express ▶ ── Local ▶ ───── line ───── halt ───── East
format: 1
title: An express follows a local train
tags: [starter] # for "l3sim check --tag starter"
duration: 420

# The railway, or the path of a file that holds it. It can also have points, crossings and train detection (ttd).
layout:
  tracks:
    - { id: line, length: 4000, speed: 120 }
  borders: # where trains enter and leave; any other loose end is a buffer stop
    - { id: West, at: line.start }
    - { id: East, at: line.end }

trackside:
  l3Margin: 50 # kept free behind the train ahead

# A train is placed with "front", or comes from outside with "enter". line@900 is 900 m along the track "line".
trains:
  - { id: Local, length: 150, front: line@900, stops: [{ at: line@2500, dwell: 60 }], to: East }
  - { id: Express, length: 300, enter: { border: West, at: 20, speed: 80 }, to: East }

# An event fires once, "at" a time or "when" a condition first holds. It has a command ("do"), a caption ("say") or both.
events:
  - { when: { train: Local, stopped: true }, say: The local train calls at the halt. }

# What "l3sim check" demands of the run.
expect:
  - { outcome: safe } # or hazardous, derailment, collision
  - { always: { train: Express, gap: { atLeast: 20 } } }
  - { eventually: { train: Express, arrived: true }, by: 400 }

# The file itself is the variant "base". Each other variant says how it differs.
variants:
  parting:
    title: The local train loses its rear
    set: { trains.Local.maxSpeed: 80 } # any value by its path; an item of a list by its id
    events: # added to those above
      - { when: { train: Local, passes: line@1800 }, do: part-train, train: Local, behind: 100 }
    expect: # in place of those above
      - { outcome: safe }
      - sequence:
          - { train: Local, integrity: lost }
          - { train: Express, stopped: true }
`;

/** Where the project has l3sim installed, a relative path, which also holds in a colleague's checkout. */
function schemaFor(file: string): string {
  const home = path.dirname(path.resolve(file));
  for (let folder = home, up = ''; ; folder = path.dirname(folder), up += '../') {
    const installed = `node_modules/l3sim/${SCHEMA}`;
    if (existsSync(path.join(folder, installed))) return `${up || './'}${installed}`;
    if (folder === path.dirname(folder)) return pathToFileURL(path.join(BUILT_IN_SCENARIOS, '..', SCHEMA)).href;
  }
}

export function writeStarter(name: string, terminal: Terminal): void {
  if (/\.json$/i.test(name)) throw new InputError(`${name}: the starter has comments, so its name must end in .yaml`);
  if (/(^|[\\/])\.{0,2}$/.test(name))
    throw new InputError(`"${name}" names no file. Try ${path.join(name, 'scenario.yaml')}`);
  const file = /\.ya?ml$/i.test(name) ? name : `${name}.yaml`;
  try {
    if (!existsSync(path.dirname(file))) mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, starter(schemaFor(file)), { flag: 'wx' });
  } catch (error) {
    const taken = (error as NodeJS.ErrnoException).code === 'EEXIST';
    throw new InputError(
      taken ? `${file} exists, and is left as it is. Give another name.` : `cannot write ${file}: ${whyNot(error)}`,
    );
  }
  terminal.say(
    `Wrote ${file}. Next:`,
    `  l3sim run ${fileArgument(file)}`,
    `  l3sim check ${fileArgument(file)} --watch`,
  );
}
