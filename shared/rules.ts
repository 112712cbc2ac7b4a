/**
 * The rules that the log can name. REQ ids are those of X2Rail-5 D4.1 Part 3, System Specification;
 * the others are the SUBSET-026 variables behind an on-board reaction.
 */
export const RULES = {
  'REQ-TrainLoc-7': 'Each position report moves the front of the Train Location to the max safe front end.',
  'REQ-EoM-2': 'A train that ends its mission on the move is protected as far as its reservation reached.',
  D_NVROLL: 'How far a train may roll unasked before the on-board brakes it.',
} as const;

export type RuleId = keyof typeof RULES;
