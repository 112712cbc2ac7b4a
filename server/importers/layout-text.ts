import type { Imported } from './build.ts';
import { formatNote } from './notes.ts';

/** The notes as YAML comments, so that they stay with the layout. */
export const headingOf = ({ format, notes }: Imported): string =>
  [`Imported from ${format}.`, ...notes.map(formatNote)]
    .map((line) => `# ${line.replace(/\p{Cc}|\p{Zl}|\p{Zp}/gu, ' ')}\n`)
    .join('');
