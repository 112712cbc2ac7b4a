/** The last step of the build. It runs compiled, from dist/server/cli. */
import { readFileSync, writeFileSync } from 'node:fs';
import { jsonSchemas } from '../scenario/index.ts';
import { runCli, saveBytecode } from './bundled.ts';

for (const [name, schema] of Object.entries(jsonSchemas())) {
  writeFileSync(new URL(`../../${name}`, import.meta.url), `${JSON.stringify(schema)}\n`);
}

// Between them, these call most of what any run does.
for (const hazard of ['H-Movements-004', 'H-Clearing-005']) await runCli(['run', hazard], { out() {}, err() {} });
saveBytecode();

// tsc alone writes these anew, so an outdated bundle is never used.
for (const name of ['main.js', 'large-run-thread.js']) {
  const entry = new URL(name, import.meta.url);
  writeFileSync(entry, readFileSync(entry, 'utf8').replace('./index.js', './bundled.js'));
}
