export const MODES = ['NP', 'SB', 'FS', 'OS', 'SR', 'SH', 'TR', 'PT', 'RV', 'SL', 'SF', 'IS', 'UN'] as const;
export type Mode = (typeof MODES)[number];

export const MODE_NAMES: Record<Mode, string> = {
  NP: 'No Power',
  SB: 'Stand By',
  FS: 'Full Supervision',
  OS: 'On Sight',
  SR: 'Staff Responsible',
  SH: 'Shunting',
  TR: 'Trip',
  PT: 'Post Trip',
  RV: 'Reversing',
  SL: 'Sleeping',
  SF: 'System Failure',
  IS: 'Isolation',
  UN: 'Unfitted',
};

/** The modes in which a train runs under a Movement Authority. */
export const runsUnderAuthority = (mode: Mode): boolean => mode === 'FS' || mode === 'OS';

/** The modes in which ETCS neither supervises the train nor reports it. */
export const isUnsupervised = (mode: Mode): boolean => mode === 'IS' || mode === 'UN';

/** The modes in which the driver may drive forward. */
export const runsForward = (mode: Mode): boolean => runsUnderAuthority(mode) || mode === 'SR' || isUnsupervised(mode);

/** The modes in which the unit does nothing but hold the emergency brake on. */
export const isDead = (mode: Mode): boolean => mode === 'NP' || mode === 'SF';

/** The modes in which the unit neither measures nor reports. Full Supervision comes first, as the common case. */
export const isOutOfService = (mode: Mode): boolean => mode !== 'FS' && (isDead(mode) || isUnsupervised(mode));
