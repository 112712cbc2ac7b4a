// A server in a process of its own, so that those who watch it share no event loop with it.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { filledLine } from './line.js';

const THIS_FILE = fileURLToPath(import.meta.url);

/** With a further track at the end, so that no train leaves in the first four minutes. */
export const lastingLine = (size) => ({
  ...filledLine(size),
  layout: filledLine({ ...size, tracks: size.tracks + 1 }).layout,
});

/** Serves each scenario as `own/NAME` until `use` is done. `cpu()` gives the milliseconds that the server has used. */
export async function hosting(scenarios, use) {
  const dataDir = mkdtempSync(path.join(tmpdir(), 'l3sim-bench-'));
  mkdirSync(path.join(dataDir, 'scenarios'));
  for (const [name, scenario] of Object.entries(scenarios)) {
    writeFileSync(path.join(dataDir, 'scenarios', `${name}.yaml`), JSON.stringify(scenario));
  }
  const child = fork(THIS_FILE, [dataDir]);
  const ended = once(child, 'exit');
  const failed = ended.then(() => Promise.reject(new Error('The server has ended.')));
  const answer = async () => (await Promise.race([once(child, 'message'), failed]))[0];
  const cpu = () => child.send('cpu') && answer();
  try {
    return await use({ url: await answer(), dataDir, cpu });
  } finally {
    child.kill();
    await ended;
    rmSync(dataDir, { recursive: true });
  }
}

if (process.argv[1] === THIS_FILE) {
  const { serve } = await import('../../dist/server/live/index.js');
  const { url } = await serve({ port: 0, dataDir: process.argv[2] });
  process.on('message', () => {
    const { user, system } = process.cpuUsage();
    process.send((user + system) / 1000);
  });
  process.on('disconnect', () => process.exit());
  process.send(url);
}
