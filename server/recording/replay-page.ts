/** One page that holds a recording and the player, and needs nothing else. */
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { linesOf, RECORDING_ELEMENT, type Recording } from '../../shared/recording.ts';
import { InputError } from '../scenario/index.ts';

/** This file runs either from server/recording or, compiled, from dist/server/recording. */
const BUILT = new URL(import.meta.url.endsWith('.ts') ? '../../dist/replay/' : '../../replay/', import.meta.url);

export const escaped = (text: string): string => text.replace(/[&<>"']/g, (each) => `&#${each.charCodeAt(0)};`);
const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

const built = (name: string): Promise<string> =>
  readFile(new URL(name, BUILT), 'utf8').catch(() => {
    throw new InputError('The player has not been built. Run "npm run build".');
  });

/** As the page holds it: the lines in gzip, in base 64. */
export function packedRecording(recording: Recording): string {
  const lines = linesOf(recording).map((line) => `${JSON.stringify(line)}\n`);
  return gzipSync(lines.join('')).toString('base64');
}

export const replayPage = (recording: Recording): Promise<string> =>
  pageAround(recording.opening.header.title, packedRecording(recording));

export async function pageAround(title: string, packed: string): Promise<string> {
  const style = await built('replay.css');
  // Inside a script element, these two would end it or change how it ends.
  const script = (await built('replay.js')).replace(/<(?=\/script|!--)/gi, '\\x3c');
  const policy = `default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}; font-src data:; img-src data:`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)} · l3sim</title>
<style>${style}</style>
</head>
<body>
<script type="text/plain" id="${RECORDING_ELEMENT}">${packed}</script>
<script>${script}</script>
</body>
</html>
`;
}
