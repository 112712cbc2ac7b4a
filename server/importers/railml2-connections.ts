/** The connections of railML 2, which name each other in pairs. */
import type { Notes } from './notes.ts';
import { append, type Port, type Spot } from './survey.ts';
import { type Element, originOf } from './xml.ts';

/** A switch or a crossing. */
export interface Junction extends Spot {
  readonly element: Element;
}

/** It belongs either to a track's end or to a junction. */
export interface Connection {
  readonly element: Element;
  readonly end?: Port;
  readonly junction?: Junction;
}

/** Gives the partner of each that has one, and tells of the others. */
export function pairUp(connections: readonly Connection[], notes: Notes): Map<Element, Connection> {
  const ids = new Map<string | undefined, Connection[]>();
  const byRef = new Map<string | undefined, Connection[]>();
  const byBoth = new Map<string, Connection[]>();
  for (const connection of connections) {
    const { id, ref } = connection.element.attributes;
    append(ids, id, connection);
    append(byRef, ref, connection);
    append(byBoth, `${id}\0${ref}`, connection);
  }
  const partners = new Map<Element, Connection>();
  const only = (list: readonly Connection[] = []): Connection | undefined => (list.length === 1 ? list[0] : undefined);
  for (const connection of connections) {
    const { id, ref } = connection.element.attributes;
    const mutual = only(byBoth.get(`${id}\0${ref}`)) && only(byBoth.get(`${ref}\0${id}`));
    // One that leads nowhere is still sure of its partner, if just one other leads to it.
    const other = mutual ?? (!ids.has(ref) && only(ids.get(id)) && only(byRef.get(id)));
    if (id && other && other !== connection) partners.set(connection.element, other).set(other.element, connection);
  }
  for (const { element, end } of connections) {
    const { id, ref = '' } = element.attributes;
    const partner = partners.get(element)?.element.attributes.id;
    if (partner === ref) continue;
    const ambiguous = id !== ref && byBoth.has(`${ref}\0${id}`);
    const cause = !ids.has(ref) ? 'does not exist' : ambiguous ? 'cannot be told from another' : 'leads elsewhere';
    const alone = end ? 'the track ends in a buffer stop' : 'that branch is left out';
    const result = partners.has(element) ? `it is joined to "${partner}", which alone leads here` : alone;
    notes.fault(originOf(element), `it leads to "${ref}", which ${cause}, so ${result}`);
  }
  return partners;
}
