/** YAML, and so JSON too, into a tree with places. */
import { isAlias, isMap, isNode, isScalar, isSeq, parseDocument, type YAMLError, type YAMLMap } from 'yaml';
import { errorAt, type Place, type Source } from './problems.ts';
import { type Entry, entriesAt, type Node } from './tree.ts';

const MAX_DEPTH = 64;
/** Counted with aliases written out, which is how a small file can be huge. */
const MAX_VALUES = 500_000;

const CAUSES: Partial<Record<YAMLError['code'], string>> = {
  MULTIPLE_DOCS: 'a file holds one document, and a second begins here',
  TAB_AS_INDENT: 'YAML is indented with spaces, and this is a tab',
  BLOCK_AS_IMPLICIT_KEY:
    'a second key begins on this line or the next. Check the indentation, and quote text with ": "',
  RESOURCE_EXHAUSTION: `this is nested deeper than the limit of ${MAX_DEPTH}`,
};

/** Reads from `start` to the end of the source. */
export function parseTree(source: Source, start = 0): Node {
  const document = parseDocument(source.text.slice(start), { prettyErrors: false, uniqueKeys: false });
  const at = (offset: number): Place => ({ source, offset: start + offset });
  // After the first error of syntax, the rest are its echoes.
  const [error] = [...document.errors, ...document.warnings];
  if (error) throw errorAt(at(error.pos[0]), CAUSES[error.code] ?? `not valid YAML or JSON: ${error.message}`);
  let values = 0;
  const targets = new Map<unknown, unknown>();

  function convert(node: unknown, around: Place, depth: number): Node {
    const place = isNode(node) && node.range ? at(node.range[0]) : around;
    if (depth > MAX_DEPTH) throw errorAt(place, `this is nested deeper than the limit of ${MAX_DEPTH}`);
    if (++values > MAX_VALUES) throw errorAt(place, `the file holds more than the limit of ${MAX_VALUES} values`);
    if (isAlias(node)) {
      // Resolving searches the whole document.
      if (!targets.has(node)) targets.set(node, node.resolve(document));
      if (!targets.get(node)) throw errorAt(place, `no anchor &${node.source} comes before this alias`);
      return { ...convert(targets.get(node), place, depth + 1), place };
    }
    if (isMap(node)) return { kind: 'map', place, entries: entriesOf(node, place, depth + 1) };
    if (isSeq(node)) return { kind: 'list', place, items: node.items.map((item) => convert(item, place, depth + 1)) };
    if (!isScalar(node)) return { kind: 'scalar', place, value: null, text: '' };
    return { kind: 'scalar', place, value: node.value, text: (node.source ?? String(node.value)).trim() };
  }

  function entriesOf(map: YAMLMap, place: Place, depth: number): Map<string, Entry> {
    const own = new Map<string, Entry>();
    const merged: [string, Entry][] = [];
    for (const pair of map.items) {
      const key = convert(pair.key, place, depth);
      if (key.kind !== 'scalar') throw errorAt(key.place, 'a key is a plain word');
      if (own.has(key.text)) throw errorAt(key.place, `the key "${key.text}" is given twice`);
      const node = convert(pair.value, key.place, depth);
      const parts = node.kind === 'list' ? node.items : [node];
      if (key.text === '<<' && parts.every(({ kind }) => kind === 'map')) {
        merged.push(...parts.toReversed().flatMap((part) => [...entriesAt(part)]));
      } else own.set(key.text, { keyPlace: key.place, node });
    }
    return new Map([...merged, ...own]);
  }

  return convert(document.contents, at(0), 0);
}
