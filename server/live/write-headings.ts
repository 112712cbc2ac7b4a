/** A step of the build. */
import { builtInFiles } from '../scenario/index.ts';
import { prepareHeadings } from './built-in.ts';

await prepareHeadings(await builtInFiles());
