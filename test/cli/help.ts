import { l3sim } from './l3sim.ts';

interface Help {
  /** Such as `risk tree`; empty for l3sim itself. */
  readonly command: string;
  /** With `VALUE` after those that take one. */
  readonly flags: readonly string[];
}

/** Every command, as `--help` tells of it. */
export async function helpOf(...words: string[]): Promise<Help[]> {
  const { out } = await l3sim(...words, '--help');
  const flags = [...out.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)( [<[])?/gm)].flatMap(([, short, long, value]) =>
    [short, long].flatMap((flag) => (flag && long !== '--help' ? `${flag}${value ? ' VALUE' : ''}` : [])),
  );
  const helps = [{ command: words.join(' '), flags }];
  for (const [, name] of (out.split('\nCommands:')[1] ?? '').matchAll(/^ {2}(?!help)(\w+)/gm)) {
    helps.push(...(await helpOf(...words, name)));
  }
  return helps;
}
