/** The hazards of X2Rail-5 D4.1 Part 6, Safety Analysis, in its order. */

export interface Hazard {
  readonly id: string;
  /** Of Part 6. */
  readonly section: string;
  readonly group: string;
  readonly title: string;
  readonly mitigations: readonly string[];
  /** Before mitigation, from Table 5. It rates no hazard that Level 2 shares, and gives technical failures no frequency. */
  readonly severity?: 'catastrophic';
  readonly frequency?: 'frequent' | 'probable' | 'occasional' | 'rare' | 'improbable';
  readonly risk?: 'intolerable' | 'undesirable';
}

const GROUPS = {
  '4.1': 'Track erroneously cleared',
  '4.2': 'Error in train location',
  '4.3': 'Error in train length',
  '4.4': 'Cold movement detection',
  '4.5': 'Undetected movements',
  '4.6': 'Train detection failure',
  '4.7': 'Points moved under train',
  '4.8': 'Also in Level 2',
} as const;

/** The names of the variants that stage the mitigations of Part 6, in its order. */
const MITIGATIONS = {
  'H-Clearing-001': ['occupancy-procedure', 'sweeping', 'ttd', 'stored-information'],
  'H-Clearing-002': ['validity-time'],
  'H-Clearing-003': ['removal-procedure', 'sweeping', 'ttd'],
  'H-Clearing-004': ['confirmation-procedure', 'reject-driver-confirmation', 'tims'],
  'H-Clearing-005': ['joining-procedure', 'isolate-tims', 'protect-rescue', 'compatible-tims'],
  'H-TrainLoc-001': ['onboard-keeps-accuracy', 'ignore-eom-interval', 'accurate-balises'],
  'H-TrainLoc-002': ['linking', 'frequent-reports', 'frequent-tims'],
  'H-TrainLength-001': [
    'safe-length-source',
    'driver-validates-length',
    'update-at-start',
    'update-after-joining',
    'tms-length-check',
    'ttd',
  ],
  'H-TrainLength-002': [
    'safe-length-source',
    'driver-validates-length',
    'update-at-start',
    'update-after-splitting',
    'tms-length-check',
    'ttd',
  ],
  'H-CMDerror-001': ['cmd-failure-rate', 'linking-reaction', 'ttd'],
  'H-Movements-001': ['l3-margin', 'session-in-standby'],
  'H-Movements-002': ['inform-dispatcher', 'forbid-unprotected-moves'],
  'H-Movements-003': ['border-ttd', 'entry-signal', 'border-balise', 'protected-entry'],
  'H-Movements-004': ['no-repeated-acknowledgement', 'session-in-standby', 'power-off', 'ttd', 'protect-standby-moves'],
  'H-Movements-005': ['extend-unknown', 'alert-dispatcher'],
  'H-Movements-006': ['rescue-procedure', 'ttd'],
  'H-Movements-007': ['shunting-procedure', 'danger-for-shunting', 'trap-points', 'ttd'],
  'H-TTDfailure-001': ['limit-ttd-clearing', 'no-release-on-ttd', 'never-beyond-cre'],
  'H-Points-001': ['points-locking', 'ttd', 'staff-responsible'],
  'H-Level2-001': ['class-b-trip', 'border-ttd'],
  'H-Level2-002': ['alert-driver', 'alert-dispatcher'],
  'H-Level2-003': ['extend-to-adjacent', 'alert-dispatcher'],
} as const;

function hazard(
  id: keyof typeof MITIGATIONS,
  section: `${keyof typeof GROUPS}.${number}`,
  title: string,
  risk?: Hazard['risk'],
  frequency?: Hazard['frequency'],
): Hazard {
  const group = GROUPS[section.slice(0, 3) as keyof typeof GROUPS];
  return {
    id,
    section,
    group,
    title,
    mitigations: MITIGATIONS[id],
    ...(risk && { severity: 'catastrophic', risk }),
    ...(frequency && { frequency }),
  };
}

export const HAZARDS: readonly Hazard[] = [
  hazard('H-Clearing-001', '4.1.1', 'Dispatcher at initialisation', 'intolerable', 'occasional'),
  hazard('H-Clearing-002', '4.1.2', 'Outdated stored information', 'undesirable', 'rare'),
  hazard('H-Clearing-003', '4.1.3', 'Shunting area deactivated', 'undesirable', 'rare'),
  hazard('H-Clearing-004', '4.1.4', 'Driver confirms integrity', 'intolerable', 'probable'),
  hazard('H-Clearing-005', '4.1.5', 'Recovery of a failed train', 'undesirable', 'rare'),
  hazard('H-TrainLoc-001', '4.2.1', 'Interval at End of Mission', 'intolerable'),
  hazard('H-TrainLoc-002', '4.2.2', 'No linking information', 'intolerable'),
  hazard('H-TrainLength-001', '4.3.1', 'Length reported too short', 'intolerable', 'frequent'),
  hazard('H-TrainLength-002', '4.3.2', 'Length reported too long', 'intolerable', 'frequent'),
  hazard('H-CMDerror-001', '4.4.1', 'Wrong position validated', 'intolerable'),
  hazard('H-Movements-001', '4.5.1', 'Rollback after standstill', 'intolerable', 'probable'),
  hazard('H-Movements-002', '4.5.2', 'Unreported movement', 'undesirable', 'rare'),
  hazard('H-Movements-003', '4.5.3', 'Entry to the L3 area', 'intolerable', 'probable'),
  hazard('H-Movements-004', '4.5.4', 'After End of Mission', 'intolerable', 'probable'),
  hazard('H-Movements-005', '4.5.5', 'Loss of integrity', 'undesirable', 'improbable'),
  hazard('H-Movements-006', '4.5.6', 'Propelling train', 'intolerable', 'probable'),
  hazard('H-Movements-007', '4.5.7', 'Shunting train', 'intolerable', 'occasional'),
  hazard('H-TTDfailure-001', '4.6.1', 'Section wrongly clear', 'intolerable'),
  hazard('H-Points-001', '4.7.1', 'Points moved under a train', 'intolerable', 'probable'),
  hazard('H-Level2-001', '4.8.1', 'Non-ETCS train'),
  hazard('H-Level2-002', '4.8.2', 'Reversing after parting'),
  hazard('H-Level2-003', '4.8.3', 'Lost part derails'),
];
