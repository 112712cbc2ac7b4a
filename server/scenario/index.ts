/**
 * Turns files into runs. read/ makes trees that remember their places and applies variants to them, check/ finds what
 * is wrong with one, and judge/ fires events and decides expectations. The CLI, the server and tests share one `Run`.
 */

export { BUILT_IN_SCENARIOS, builtInFiles, builtInName, fileNamed } from './built-in.ts';
export { checkLayout } from './check/layout.ts';
export { parseQuantity } from './check/quantities.ts';
export { positionNamed } from './check/references.ts';
export { type CurveOptions, curvesOf } from './curves.ts';
export { findScenarioFiles, layoutsNamedIn } from './find.ts';
export { jsonSchemas } from './json-schema.ts';
export { layoutAsScenario, loadScenario, parseScenario, readScenario, type Scenario, type Variant } from './load.ts';
export type { Plan, RunOptions } from './plan.ts';
export { decodeSource } from './read/decode.ts';
export { readSource, whyNot } from './read/disk.ts';
export { EXTENSION, fromDisk, type Reader } from './read/files.ts';
export { fitsInMemory, NO_MEMORY, reserveMemory } from './read/memory.ts';
export { InputError, nearest, unknown } from './read/problems.ts';
export { failuresOf, frameLine } from './results.ts';
export { Run, runScenario } from './run.ts';
export { typedValue, yamlOf } from './write.ts';
