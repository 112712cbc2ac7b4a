import { runCli } from '../../server/cli/index.ts';

/** Runs the command in this process. */
export async function l3sim(...words: string[]): Promise<{ status: number; out: string; err: string }> {
  const written = { out: '', err: '' };
  const status = await runCli(words, { out: (text) => (written.out += text), err: (text) => (written.err += text) });
  return { status, ...written };
}
