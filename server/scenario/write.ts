/** A variant, with all that was changed and added, written out as a scenario of its own. */
import { Document, isCollection, isMap, visit } from 'yaml';
import type { Outcome } from '../../shared/findings.ts';
import { FORMAT, scenarioSchema } from '../../shared/scenario/scenario.ts';
import { sourceOf } from './read/decode.ts';
import { parseTree } from './read/parse.ts';
import type { MapNode, Node } from './read/tree.ts';

const LINE_WIDTH = 120;
/** Each item of a list goes on one line, if it is no longer than this. */
const ONE_LINE = 110;

export function plain(node: Node): unknown {
  if (node.kind === 'list') return node.items.map(plain);
  if (node.kind === 'map') {
    return Object.fromEntries(
      [...node.entries].flatMap(([key, { node }]) => (node.kind === 'removed' ? [] : [[key, plain(node)]])),
    );
  }
  if (node.kind === 'removed') return null;
  // The reader takes 007 for an id or for a number, as the place needs.
  const respelt = typeof node.value !== 'string' && node.value !== null && `${node.value}` !== node.text;
  return respelt ? node.text : node.value;
}

/** YAML from a command line, in which 007 stays as it was typed. */
export const typedValue = (name: string, text: string): unknown => plain(parseTree(sourceOf(name, text)));

export function yamlOf(value: unknown): string {
  const document = new Document(value, { aliasDuplicateObjects: false });
  visit(document, {
    Seq(_, list) {
      for (const item of list.items) if (isCollection(item)) item.flow = JSON.stringify(item).length <= ONE_LINE;
      if (!list.items.some(isMap)) list.flow = JSON.stringify(list).length <= ONE_LINE / 2;
    },
  });
  return document.toString({ lineWidth: LINE_WIDTH });
}

interface Rewrite {
  /** In place of the expectations, which were written for another course of events. */
  readonly expect?: readonly { readonly outcome: Outcome }[];
  /** By index. An event that never fires would fail a check. */
  readonly withoutEvents: readonly number[];
}

export function scenarioText(root: MapNode, { expect, withoutEvents }: Rewrite): string {
  const written = new Map(Object.entries({ format: FORMAT, ...(plain(root) as object) }));
  const keys = new Map<string, unknown>(
    Object.keys(scenarioSchema.shape).flatMap((key) => (written.has(key) ? [[key, written.get(key)]] : [])),
  );
  const events = keys.get('events');
  if (Array.isArray(events))
    keys.set(
      'events',
      events.filter((_, i) => !withoutEvents.includes(i)),
    );
  if (expect) keys.set('expect', expect);
  return yamlOf(keys);
}
