/** The relations of railML 3 as passages, and the switches and crossings that lie on them. */
import type { Notes } from './notes.ts';
import type { NetElements } from './railml3-places.ts';
import { append, endOf, keyOf, limitBranch, nearestEnd, type Origin, type Port, type Survey } from './survey.ts';
import { child, descendants, type Element, numberOf, originOf } from './xml.ts';

interface Relation {
  readonly id: string | undefined;
  readonly ports: readonly [Port, Port];
  readonly navigable: boolean;
  through?: Origin;
  branching?: boolean;
}

/** At a sound junction there are no more. */
const MOST_AT_AN_END = 32;

/** Also gives the ends of those that are broken. */
function relationsIn(root: Element, elements: NetElements, notes: Notes): [Relation[], Port[]] {
  const broken: Port[] = [];
  const relations = descendants(root, 'netRelation').flatMap((relation): Relation[] => {
    const ends = ['A', 'B'].flatMap((side) => {
      const strip = elements.named(child(relation, `element${side}`)?.attributes.ref, relation);
      const position = numberOf(relation, `positionOn${side}`);
      if (strip && (position === 0 || position === 1)) return [endOf(strip, position === 1)];
      if (strip) notes.fault(originOf(relation), `positionOn${side} is neither 0 nor 1, so this is left out`);
      return [];
    });
    const [one, other] = ends;
    const way = relation.attributes.navigability?.toLowerCase() ?? 'both';
    const known = ['both', 'ab', 'ba', 'none'].includes(way);
    if (!known) notes.fault(originOf(relation), 'its navigability is not Both, AB, BA or None, so it is left out');
    if (!one || !other || !known) {
      broken.push(...ends);
      return [];
    }
    if (way === 'ab' || way === 'ba') notes.assume('trains may pass here both ways', originOf(relation));
    return [{ id: relation.attributes.id, ports: [one, other], navigable: way !== 'none' }];
  });
  return [relations, broken];
}

/** Gives the ends that a broken relation meant to join. */
export function readRelations(root: Element, elements: NetElements, survey: Survey, notes: Notes): Port[] {
  const [relations, broken] = relationsIn(root, elements, notes);
  const byId = new Map(relations.map((relation) => [relation.id, relation]));
  const byEnd = new Map<string, Relation[]>();
  for (const relation of relations) for (const port of relation.ports) append(byEnd, keyOf(port), relation);
  const at = (port: Port, navigable = true): Relation[] =>
    (byEnd.get(keyOf(port)) ?? []).slice(0, MOST_AT_AN_END).filter((each) => each.navigable === navigable);

  function readBranches(element: Element): boolean {
    const { branchCourse, continueCourse = branchCourse === 'right' ? 'left' : 'right' } = element.attributes;
    const named = element.children.flatMap((branch) => {
      const relation = branch.name.endsWith('Branch') ? byId.get(branch.attributes.netRelationRef ?? '') : undefined;
      return relation?.navigable ? [{ branch, relation }] : [];
    });
    for (const { branch, relation } of named) {
      relation.through = originOf(element);
      relation.branching = branch.name !== `${continueCourse}Branch` && branch.name !== 'straightBranch';
      const speeds = ['branchingSpeed', 'joiningSpeed'].flatMap((key) => numberOf(branch, key) || []);
      const legs = relation.ports.filter((port) => at(port).length === 1);
      if (speeds.length === 0) continue;
      for (const leg of legs) limitBranch(leg, Math.min(...speeds));
      if (legs.length === 0 && relation.branching)
        notes.leaveOut(`the speed of ${Math.min(...speeds)} km/h over a curve of this slip`, relation.through);
    }
    return named.length > 0;
  }

  const switches = descendants(root, 'switchIS');
  for (const element of switches) survey.switches.push(originOf(element));
  for (const element of switches.filter((each) => !readBranches(each))) {
    // Without branches, it is the switch of whatever relations meet at its place, which may be on a leg.
    const near = elements.spotsOf(element).flatMap((spot) => at(nearestEnd(spot)));
    const own = new Set(near.flatMap(({ ports }) => ports.flatMap((port) => at(port))));
    for (const relation of own) relation.through ??= originOf(element);
    if (own.size < 2) notes.fault(originOf(element), 'no two relations meet at this switch, so it is left out');
  }
  for (const relation of relations) if (relation.navigable) survey.passages.push(relation);

  function crossed(element: Element): readonly Port[] {
    const straight = element.children.flatMap(({ name, attributes }) => {
      const relation = name === 'straightBranch' && byId.get(attributes.netRelationRef ?? '');
      return relation ? [relation.ports[0]] : [];
    });
    if (straight.length === 2) return straight;
    const [spot, second] = elements.spotsOf(element);
    if (!spot) return [];
    const near = [nearestEnd(spot), ...at(nearestEnd(spot)).flatMap(({ ports }) => ports)];
    const apart = near.flatMap((port) => at(port, false))[0]?.ports ?? [];
    const sameWay = second && near.some((port) => keyOf(port) === keyOf(nearestEnd(second)));
    if (!second || sameWay) return apart;
    return [spot, second].map((each): Port => ({ ...each, side: each.at < each.strip.length ? 'up' : 'down' }));
  }
  for (const element of descendants(root, 'crossing')) {
    const [one, other] = crossed(element);
    if (one && other) survey.crossings.push({ ...originOf(element), ports: [one, other] });
    else notes.fault(originOf(element), 'nothing says which two tracks cross here, so it is left out');
  }
  return broken;
}
