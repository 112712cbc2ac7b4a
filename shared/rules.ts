import { REQUIREMENTS } from './requirements/index.ts';

/** The rules that the log can name: the trackside's requirements, and the SUBSET-026 names behind an on-board reaction. */
export const RULES = {
  ...REQUIREMENTS,
  D_NVROLL: 'How far a train may roll unasked before the on-board brakes it.',
  D_NVPOTRP: 'How far a train may move back after a trip before the on-board brakes it.',
  D_NVOVTRP: 'An override lets a train pass its End of Authority only within this distance, and T_NVOVTRP.',
  D_REVERSE: 'How far a train may set back in Reversing before the on-board brakes it.',
  D_SR: 'How far a train may run in Staff Responsible, and over which balise groups, before it is tripped.',
  T_NVCONTACT: 'How old the last message from the trackside may be before the on-board reacts.',
  Q_LINKREACTION: 'What the on-board does when a linked balise group is not where it was announced.',
  M_MODE: 'What the cab accepts depends on its mode, on what it has been told, and on whether the train stands.',
  Q_ASPECT: 'Danger for Shunting: a balise group that trips a train in Shunting.',
  M_LEVELTR: 'A train that is ordered into Level 3 without a Movement Authority is tripped.',
  NID_EM: 'An emergency stop from the trackside.',
  EoA: 'A train whose min safe front end passes its End of Authority is tripped.',
  SBI: 'The speed at which the on-board applies the service brake.',
  EBI: 'The speed at which the on-board applies the emergency brake.',
} as const;

export type RuleId = keyof typeof RULES;
