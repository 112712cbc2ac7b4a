/** railML 3: net elements joined end to end by relations, with everything else located on them. */
import type { Notes } from './notes.ts';
import { openTheRest } from './open-ends.ts';
import { NetElements } from './railml3-places.ts';
import { readRelations } from './railml3-relations.ts';
import { type End, emptySurvey, endNear, type Survey } from './survey.ts';
import { descendants, type Element, flagOf, noteTheRest, numberOf, originOf } from './xml.ts';

const READ = [
  ...['infrastructure', 'netElement', 'netRelation', 'network', 'level', 'track', 'switchIS', 'crossing', 'bufferStop'],
  ...['speedSection', 'gradientCurve', 'balise', 'baliseGroup', 'platform', 'platformEdge', 'trainDetectionElement'],
  ...['associatedPositioningSystem', 'intrinsicCoordinate', 'spotLocation', 'linearLocation', 'border', 'common'],
];

function readEnds(root: Element, elements: NetElements, survey: Survey, notes: Notes): void {
  const endsOf = (thing: Element): End[] => elements.spotsOf(thing).map((spot) => endNear(originOf(thing), spot));
  const borders = descendants(root, 'border');
  const open = borders.filter((border) => flagOf(border, 'isOpenEnd'));
  notes.leaveOutKinds(new Map([['border that is no open end', borders.length - open.length]]));
  for (const end of open.flatMap(endsOf)) survey.openEnds.push(end);
  for (const end of descendants(root, 'bufferStop').flatMap(endsOf)) survey.bufferStops.push(end);
}

export function readRailMl3(root: Element, notes: Notes): Survey {
  const elements = new NetElements(root, notes);
  const survey = { ...emptySurvey('railML 3'), strips: elements.strips };
  const broken = readRelations(root, elements, survey, notes);
  readEnds(root, elements, survey, notes);
  openTheRest(survey, broken, notes);
  for (const section of descendants(root, 'speedSection')) {
    const speed = numberOf(section, 'maxSpeed');
    if (flagOf(section, 'isTemporary')) notes.leaveOut('a temporary speed restriction', originOf(section));
    else if (!speed || speed < 0) notes.fault(originOf(section), 'it has no speed, and is left out');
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
    if (/Circuit$/.test(detector.attributes.type ?? ''))
      notes.leaveOut('this is a whole circuit, and sections are built from borders', originOf(detector));
    else for (const { strip, at } of elements.spotsOf(detector)) strip.detectors.push(at);
  }
  noteTheRest(root, READ, notes);
  return survey;
}
