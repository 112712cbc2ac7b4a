/** YAML, and so JSON too, into a tree with places. */
import { isAlias, isMap, isNode, isScalar, isSeq, parseDocument, type YAMLError, type YAMLMap } from 'yaml';
import { errorAt, type Place, type Source } from './problems.ts';
import { checkSize, MAX_DEPTH, MAX_VALUES, TOO_DEEP, TOO_MANY, valuesIn } from './size.ts';
import { type Entry, entriesAt, type Node } from './tree.ts';

const CAUSES: Partial<Record<YAMLError['code'], string>> = {
  MULTIPLE_DOCS: 'a file holds one document, and a second begins here',
  TAB_AS_INDENT: 'YAML is indented with spaces, and this is a tab',
  BLOCK_AS_IMPLICIT_KEY:
    'a second key begins on this line or the next. Check the indentation, and quote text with ": "',
  RESOURCE_EXHAUSTION: TOO_DEEP,
};

/** What an alias stands for, and what it adds to the count and the depth. */
interface Anchored {
  readonly node: Node;
  readonly values: number;
  readonly height: number;
}

/** The parser makes an error for every wrong character, and their stack traces could fill the memory. */
function documentOf(text: string): ReturnType<typeof parseDocument> {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return parseDocument(text, { prettyErrors: false, uniqueKeys: false });
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** Reads from `start` to the end of the source. */
export function parseTree(source: Source, start = 0): Node {
  checkSize(source, start);
  const document = documentOf(source.text.slice(start));
  const at = (offset: number): Place => ({ source, offset: start + offset });
  // After the first error of syntax, the rest are its echoes.
  const error = document.errors[0] ?? document.warnings[0];
  if (error) throw errorAt(at(error.pos[0]), CAUSES[error.code] ?? `not valid YAML or JSON: ${error.message}`);
  let values = 0;
  let deepest = 0;
  const anchors = new Map<string, Anchored>();

  function count(more: number, depth: number, place: Place): void {
    values += more;
    deepest = Math.max(deepest, depth);
    if (depth > MAX_DEPTH) throw errorAt(place, TOO_DEEP);
    if (values > MAX_VALUES) throw errorAt(place, TOO_MANY);
  }

  function convert(node: unknown, around: Place, depth: number): Node {
    const place = isNode(node) && node.range ? at(node.range[0]) : around;
    if (isAlias(node)) {
      const target = anchors.get(node.source);
      if (!target) throw errorAt(place, `no anchor &${node.source} comes before this alias`);
      count(target.values, depth + target.height, place);
      return { ...target.node, place };
    }
    const [valuesBefore, deepestBefore] = [values, deepest];
    deepest = 0;
    count(isScalar(node) ? valuesIn(node.source ?? '') : 1, depth, place);
    const made = contentOf(node, place, depth);
    if (isNode(node) && node.anchor) {
      anchors.set(node.anchor, { node: made, values: values - valuesBefore, height: deepest - depth });
    }
    deepest = Math.max(deepest, deepestBefore);
    return made;
  }

  function contentOf(node: unknown, place: Place, depth: number): Node {
    if (isMap(node)) return { kind: 'map', place, entries: entriesOf(node, place, depth + 1) };
    if (isSeq(node)) return { kind: 'list', place, items: node.items.map((item) => convert(item, place, depth + 1)) };
    if (!isScalar(node)) return { kind: 'scalar', place, value: null, text: '' };
    // An accent that was written as an escape is only now a letter.
    return { kind: 'scalar', place, value: node.value, text: (node.source ?? String(node.value)).trim().normalize() };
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
        for (const part of parts.toReversed()) for (const entry of entriesAt(part)) merged.push(entry);
      } else own.set(key.text, { keyPlace: key.place, node });
    }
    return new Map([...merged, ...own]);
  }

  return convert(document.contents, at(0), 0);
}
