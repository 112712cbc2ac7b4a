/** The colours and words that the scene, the diagram and the panels have in common. */
export { COLOURS, FONT, trainColour } from './palette.ts';
export {
  areaDetail,
  areaName,
  clock,
  describeDiscrepancy,
  GLOSSARY,
  isLengthWrong,
  kmh,
  nameOf,
  OUTCOME_WORDS,
} from './words.ts';
