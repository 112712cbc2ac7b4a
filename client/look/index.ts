/** The colours and words that the scene, the diagram and the panels have in common, and the user's choice of look. */
export { explainMode, GLOSSARY, glossed } from './glossary.ts';
export { COLOURS, FONT, LIVERIES, PALETTES, trainColour } from './palette.ts';
export { applyLook, calm, presenting, switchTheme, theme } from './preferences.ts';
export { elementOf } from './shapes.ts';
export { showTip } from './tip.ts';
export {
  areaDetail,
  areaName,
  clock,
  describeDiscrepancy,
  isLengthWrong,
  kmh,
  nameOf,
  OUTCOME_WORDS,
} from './words.ts';
