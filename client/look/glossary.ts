import { MODE_NAMES, type Mode } from '../../shared/etcs/modes.ts';

const MODE_MEANINGS: Record<Mode, string> = {
  NP: 'the on-board unit is switched off.',
  SB: 'switched on with no mission. ETCS only holds the train still.',
  FS: 'ETCS supervises speed and distance under a Movement Authority.',
  OS: 'under an authority, but the driver must be able to stop short of anything on the track.',
  SR: 'the driver moves with no Movement Authority, on the dispatcher’s word.',
  SH: 'low-speed movements, with no session and no reports.',
  TR: 'the emergency brake is applied until the train stands and the driver acknowledges.',
  PT: 'after a trip. The train may only set back a short way.',
  RV: 'the train backs away from danger without changing cab.',
  SL: 'another cab leads, and this unit supervises nothing.',
  SF: 'the on-board unit has failed, and holds the emergency brake on.',
  IS: 'ETCS is cut off from the brakes.',
  UN: 'the train is not supervised by ETCS.',
};

export const explainMode = (mode: Mode): string => `${MODE_NAMES[mode]}: ${MODE_MEANINGS[mode]}`;

export const GLOSSARY = {
  CMD: 'Cold Movement Detection: tells a unit that is switched on whether it was moved while it was off.',
  CRE: 'Confirmed Rear End: the furthest back that the train can have been when it last confirmed its integrity.',
  DP: 'Danger Point: the place beyond the End of Authority that the train must never pass.',
  EBI: 'Emergency Brake Intervention: above this speed, ETCS applies the emergency brake.',
  EoA: 'End of Authority: where the train must stop.',
  EoM: 'End of Mission: the driver closes the desk, and the train stops reporting.',
  ETCS: 'European Train Control System: supervises each train against the authority that the trackside sends it.',
  FVB: 'Fixed Virtual Block: a stretch of track that the trackside treats as a whole, with no equipment at its ends.',
  L3: 'Level 3: the trackside locates trains by their own reports of position and integrity.',
  LRBG: 'Last Relevant Balise Group: the place from which the train measures its position.',
  MA: 'Movement Authority: permission to run to a given place, with the speeds on the way.',
  MSFE: 'Max Safe Front End: the furthest ahead that the front can have been at the last report.',
  RBC: 'Radio Block Centre: the trackside computer that takes reports and gives authorities.',
  SBI: 'Service Brake Intervention: above this speed, ETCS applies the service brake.',
  SoM: 'Start of Mission: the driver opens the desk, enters train data and asks for an authority.',
  TIMS: 'Train Integrity Monitoring System: tells the on-board unit whether the train is still whole.',
  TMS: 'Traffic Management System: through it, the dispatcher asks for paths and gives commands.',
  TSR: 'Temporary Speed Restriction.',
  TTD: 'Trackside Train Detection: axle counters or track circuits, which see vehicles without any report.',
} as const;

const MEANINGS = new Map<string, string>([
  ...Object.entries(GLOSSARY),
  ...(Object.keys(MODE_NAMES) as Mode[]).map((mode): [string, string] => [mode, explainMode(mode)]),
]);
/** Not where it is part of a name, such as TTD1 or REQ-MA-2. */
const ABBREVIATION = new RegExp(`(?<![\\w-])(${[...MEANINGS.keys()].join('|')})(?![\\w-])`);

/** The text in pieces, of which each abbreviation is one and has its meaning. */
export function glossed(text: string): { readonly words: string; readonly means: string | undefined }[] {
  return text.split(ABBREVIATION).map((words, i) => ({ words, means: i % 2 === 1 ? MEANINGS.get(words) : undefined }));
}
