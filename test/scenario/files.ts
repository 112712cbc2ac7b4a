import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { InputError, loadScenario, type Scenario } from '../../server/scenario/index.ts';

/**
 *   W ──west── P1 ──main── E
 *               ╲──siding──┤
 */
export const LAYOUT = `layout:
  tracks:
    - { id: west, length: 1000 }
    - { id: main, length: 1000 }
    - { id: siding, length: 400, speed: 40 }
  points: [{ id: P1, toe: west.end, normal: main.start, reverse: siding.start }]
  borders: [{ id: W, at: west.start }, { id: E, at: main.end }]
`;

/** Ten lines. T1 runs from the west to the middle of the main track. */
export const JOURNEY = `${LAYOUT}duration: 200
trains:
  - { id: T1, length: 100, front: west@400, to: main@500 }
`;

/** A folder with these files in it, which goes when the test ends. */
export function folderWith(files: Record<string, string | Uint8Array>): string {
  const folder = mkdtempSync(path.join(tmpdir(), 'l3sim-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

export function fileWith(content: string | Uint8Array, beside: Record<string, string> = {}): string {
  return path.join(folderWith({ 's.yaml': content, ...beside }), 's.yaml');
}

export const load = (content: string | Uint8Array, beside: Record<string, string> = {}): Promise<Scenario> =>
  loadScenario(fileWith(content, beside));

/** The message with which a scenario is refused, with paths relative to its folder. */
export async function refusalOf(content: string | Uint8Array, beside: Record<string, string> = {}): Promise<string> {
  const file = fileWith(content, beside);
  try {
    await loadScenario(file);
  } catch (error) {
    if (error instanceof InputError) return error.message.replaceAll(path.dirname(file) + path.sep, '');
    throw error;
  }
  throw new Error('The scenario was accepted');
}
