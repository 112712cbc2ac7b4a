/**
 * Other tools' files as layouts. A reader for each format makes a survey of the file, and one builder makes the layout
 * from that. open-psa/ reads fault trees. They take text, and open no file.
 */
import { buildLayout, type Imported } from './build.ts';
import type { Reserve } from './limits.ts';
import { Notes } from './notes.ts';
import { readRailJson } from './railjson.ts';
import { readRailMl2 } from './railml2.ts';
import { readRailMl3 } from './railml3.ts';
import { ImportError } from './survey.ts';
import { descendants, parseXml } from './xml.ts';

export type { Imported } from './build.ts';
export { headingOf } from './layout-text.ts';
export { MOST_MEGABYTES } from './limits.ts';
export { formatNote } from './notes.ts';
export { ModelError } from './open-psa/definitions.ts';
export { decimal } from './open-psa/expressions.ts';
export { type ReadTree, readFaultTree } from './open-psa/read.ts';
export { ImportError } from './survey.ts';

/** Throws an `ImportError` if nothing of the text can be used. `reserve` is asked before each step that takes much memory. */
export function importLayout(text: string, reserve: Reserve = () => {}): Imported {
  const notes = new Notes();
  const [first] = text.trimStart();
  if (first === '{') return buildLayout(readRailJson(text, notes, reserve), notes);
  if (first !== '<') throw new ImportError(first ? 'this is neither railML nor RailJSON' : 'the file is empty', 1);
  const root = parseXml(text, reserve);
  if (descendants(root, 'netElement').length > 0) return buildLayout(readRailMl3(root, notes), notes);
  if (descendants(root, 'trackTopology').length > 0) return buildLayout(readRailMl2(root, notes), notes);
  const railMl = /^railml$/i.test(root.name);
  throw new ImportError(railMl ? 'this railML holds no track topology' : `<${root.name}> is not railML`, root.line);
}
