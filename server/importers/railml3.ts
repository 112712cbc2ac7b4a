/** railML 3: net elements joined end to end by relations, with everything else located on them. */
import type { Notes } from './notes.ts';
import { NetElements, type Spot } from './railml3-places.ts';
import { emptySurvey, endOf, limitBranch, type Origin, type Passage, type Port, type Survey } from './survey.ts';
import { child, descendants, type Element, noteTheRest, numberOf, originOf } from './xml.ts';

const READ = [
  ...['infrastructure', 'netElement', 'netRelation', 'network', 'level', 'track', 'switchIS', 'crossing', 'bufferStop'],
  ...['speedSection', 'gradientCurve', 'balise', 'baliseGroup', 'platform', 'platformEdge', 'trainDetectionElement'],
  ...['associatedPositioningSystem', 'intrinsicCoordinate', 'spotLocation', 'linearLocation', 'border', 'common'],
];

const nearestEnd = ({ strip, at }: Spot): Port => endOf(strip, at > strip.length / 2);
const same = (one: Port, other: Port): boolean => one.strip === other.strip && one.side === other.side;

interface Branch {
  readonly through: Origin;
  readonly branching: boolean;
  readonly speed: number | undefined;
}

function branchesOf(switches: readonly Element[]): Map<string | undefined, Branch> {
  const branches = new Map<string | undefined, Branch>();
  for (const element of switches) {
    const { branchCourse, continueCourse = branchCourse === 'right' ? 'left' : 'right' } = element.attributes;
    for (const branch of element.children.filter(({ name }) => name.endsWith('Branch'))) {
      const branching = branch.name !== `${continueCourse}Branch` && branch.name !== 'straightBranch';
      const speed = numberOf(branch, 'branchingSpeed');
      branches.set(branch.attributes.netRelationRef, { through: originOf(element), branching, speed });
    }
  }
  return branches;
}

function readRelations(root: Element, elements: NetElements, survey: Survey, notes: Notes): void {
  const switches = descendants(root, 'switchIS');
  const branches = branchesOf(switches);
  const apart: (readonly [Port, Port])[] = [];
  const speeds = new Map<Passage, number | undefined>();
  for (const relation of descendants(root, 'netRelation')) {
    const [one, other] = ['A', 'B'].map((side) => {
      const strip = elements.named(child(relation, `element${side}`)?.attributes.ref, relation);
      return strip && endOf(strip, numberOf(relation, `positionOn${side}`) === 1);
    });
    const { id, navigability = 'Both' } = relation.attributes;
    if (!one || !other) continue;
    if (navigability === 'AB' || navigability === 'BA')
      notes.assume('trains may pass here both ways', originOf(relation));
    if (navigability === 'None') apart.push([one, other]);
    else {
      const { speed, ...through } = branches.get(id) ?? {};
      const passage: Passage = { ports: [one, other], ...through };
      survey.passages.push(passage);
      speeds.set(passage, speed);
    }
  }
  const uses = (port: Port): Passage[] => survey.passages.filter(({ ports }) => ports.some((each) => same(each, port)));
  for (const [passage, speed] of speeds) {
    if (speed) for (const port of passage.ports) if (uses(port).length === 1) limitBranch(port, speed);
  }
  const built = new Set(survey.passages.map(({ through }) => through?.id));
  for (const element of switches.filter(({ attributes }) => !built.has(attributes.id))) {
    // Without branches, it is the switch of whatever relations meet at its place.
    const own = elements.spotsOf(element).flatMap((spot) => uses(nearestEnd(spot)));
    for (const passage of own) Object.assign(passage, { through: passage.through ?? originOf(element) });
    if (own.length < 2) notes.fault(originOf(element), 'no two relations meet at this switch, so it is left out');
  }
  for (const element of descendants(root, 'crossing')) {
    const [spot, second] = elements.spotsOf(element);
    const near = spot ? [nearestEnd(spot), ...uses(nearestEnd(spot)).flatMap(({ ports }) => ports)] : [];
    const straight = descendants(element, 'straightBranch').flatMap(({ attributes }) => {
      const relation = descendants(root, 'netRelation').find(
        (each) => each.attributes.id === attributes.netRelationRef,
      );
      const strip = relation && elements.named(child(relation, 'elementA')?.attributes.ref, relation);
      return strip ? [endOf(strip, numberOf(relation, 'positionOnA') === 1)] : [];
    });
    const ports: readonly Port[] | undefined =
      spot && second
        ? [spot, second].map((each): Port => ({ ...each, side: each.at < each.strip.length ? 'up' : 'down' }))
        : straight.length === 2
          ? straight
          : apart.find((pair) => pair.some((port) => near.some((each) => same(each, port))));
    if (ports?.[0] && ports[1]) survey.crossings.push({ ...originOf(element), ports: [ports[0], ports[1]] });
    else notes.fault(originOf(element), 'nothing says which two tracks cross here, so it is left out');
  }
}

function readEnds(root: Element, elements: NetElements, survey: Survey, notes: Notes): void {
  const endsOf = (things: readonly Element[]): (Origin & { port: Port })[] =>
    things.flatMap((thing) => elements.spotsOf(thing).map((spot) => ({ ...originOf(thing), port: nearestEnd(spot) })));
  const borders = descendants(root, 'border');
  const open = borders.filter(({ attributes }) => attributes.isOpenEnd === 'true' || attributes.isOpenEnd === '1');
  notes.leaveOutKinds(new Map([['border that is no open end', borders.length - open.length]]));
  survey.openEnds.push(...endsOf(open));
  const known = [...endsOf(descendants(root, 'bufferStop')), ...survey.openEnds].map(({ port }) => port);
  const settled = new Set(
    [...known, ...survey.passages.flatMap(({ ports }) => ports)].map(({ strip, side }) => `${side} ${strip.id}`),
  );
  for (const port of survey.strips.flatMap((strip) => [endOf(strip, false), endOf(strip, true)])) {
    if (settled.has(`${port.side} ${port.strip.id}`)) continue;
    survey.openEnds.push({ ...port.strip, name: undefined, port });
    notes.assume('one end has no buffer stop and leads nowhere, so it is a border', port.strip);
  }
}

export function readRailMl3(root: Element, notes: Notes): Survey {
  const elements = new NetElements(root, notes);
  const survey = { ...emptySurvey('railML 3'), strips: elements.strips };
  readRelations(root, elements, survey, notes);
  readEnds(root, elements, survey, notes);
  for (const section of descendants(root, 'speedSection')) {
    const speed = numberOf(section, 'maxSpeed');
    if (section.attributes.isTemporary === 'true') notes.leaveOut('a temporary speed restriction', originOf(section));
    else if (!speed) notes.fault(originOf(section), 'it has no speed, and is left out');
    else for (const { strip, from, to } of elements.stretchesOf(section)) strip.speeds.push({ from, to, speed });
  }
  for (const curve of descendants(root, 'gradientCurve')) {
    const gradient = numberOf(curve, 'gradient');
    if (gradient === undefined) notes.leaveOut('a curve without one gradient', originOf(curve));
    for (const { strip, from, to, along } of gradient === undefined ? [] : elements.stretchesOf(curve)) {
      strip.gradients.push({ from, to, permille: (along ? 1 : -1) * (gradient ?? 0) });
    }
  }
  for (const platform of [...descendants(root, 'platform'), ...descendants(root, 'platformEdge')]) {
    for (const { strip, from, to } of elements.stretchesOf(platform))
      strip.platforms.push({ ...originOf(platform), from, to });
  }
  for (const balise of [...descendants(root, 'baliseGroup'), ...descendants(root, 'balise')]) {
    for (const { strip, at } of elements.spotsOf(balise)) strip.balises.push({ ...originOf(balise), at });
  }
  for (const detector of descendants(root, 'trainDetectionElement')) {
    for (const { strip, at } of elements.spotsOf(detector)) strip.detectors.push(at);
  }
  noteTheRest(root, READ, notes);
  return survey;
}
