export const MODES = ['NP', 'SB', 'FS', 'OS', 'TR', 'PT'] as const;
export type Mode = (typeof MODES)[number];

export const MODE_NAMES: Record<Mode, string> = {
  NP: 'No Power',
  SB: 'Stand By',
  FS: 'Full Supervision',
  OS: 'On Sight',
  TR: 'Trip',
  PT: 'Post Trip',
};

/** The modes in which a train runs under a Movement Authority. */
export const runsUnderAuthority = (mode: Mode): boolean => mode === 'FS' || mode === 'OS';
