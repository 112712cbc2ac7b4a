// `npm run bench`, or `npm run bench -- speed scale` for some parts. docs/performance.md has the methods.
import os from 'node:os';

const PARTS = ['speed', 'scale', 'memory', 'start', 'live', 'page', 'seek'];

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !PARTS.includes(name));
if (unknown) {
  console.error(`There is no part "${unknown}". Choose from: ${PARTS.join(', ')}`);
  process.exit(2);
}

console.log(`${os.cpus()[0]?.model}, ${os.availableParallelism()} cores, Node ${process.versions.node}`);
for (const name of asked.length > 0 ? asked : PARTS) {
  console.log(`\n${name}`);
  const { measure } = await import(`./${name}.js`);
  for (const { what, figure, target, met } of await measure()) {
    console.log(`  ${what}: ${figure}${target ? ` (${met ? 'meets' : 'MISSES'} the target: ${target})` : ''}`);
    if (target && !met) process.exitCode = 1;
  }
}
