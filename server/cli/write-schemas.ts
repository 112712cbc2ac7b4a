/** A step of the build, which runs from dist/server/cli and writes into dist. */
import { writeFileSync } from 'node:fs';
import { jsonSchemas } from '../scenario/index.ts';

for (const [name, schema] of Object.entries(jsonSchemas())) {
  writeFileSync(new URL(`../../${name}`, import.meta.url), `${JSON.stringify(schema)}\n`);
}
