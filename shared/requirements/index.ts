/** The 146 requirements of X2Rail-5 D4.1 Part 3, System Specification, each as l3sim reads it. */
import { AUTHORITY } from './authority.ts';
import { DEGRADED } from './degraded.ts';
import { LOCATION } from './location.ts';
import { SPECIAL } from './special.ts';
import { TRACK_STATUS } from './track-status.ts';

export const REQUIREMENTS = { ...LOCATION, ...TRACK_STATUS, ...AUTHORITY, ...DEGRADED, ...SPECIAL } as const;

export type RequirementId = keyof typeof REQUIREMENTS;

/** There is one trackside, so there is no handover. */
export const NOT_MODELLED: readonly RequirementId[] = ['REQ-HO-1', 'REQ-HO-2'];

const REPORTING = 'test/engine/reporting.test.ts';

/** These only store or report, so they have no effect that a scenario could expect. A test names each instead. */
export const TEST_OF: Partial<Record<RequirementId, string>> = {
  'REQ-TrainLoc-2': REPORTING,
  'REQ-TrainLoc-3': REPORTING,
  'REQ-TrackStatus-1': REPORTING,
  'REQ-TrackStatus-2': REPORTING,
  'REQ-TrackStatus-25': REPORTING,
  'REQ-TrackStatus-27': REPORTING,
  'REQ-Reserved-11': REPORTING,
  'REQ-MA-5': REPORTING,
};

/** The setting that switches a requirement off, or chooses among its options. */
export const SETTING_OF: Partial<Record<RequirementId, string>> = {
  'REQ-TrainLoc-9': 'trackside.acceptDriverIntegrity',
  'REQ-SoM-7': 'trackside.alertWithoutTrainData',
  'REQ-SoM-8': 'trackside.trainDataTimer',
  'REQ-EoM-4': 'trackside.distrustEndOfMission',
  'REQ-TrackStatus-12': 'trackside.acceptDriverIntegrity',
  'REQ-FVB-1': 'trackside.fixedVirtualBlocks',
  'REQ-TTD-11': 'trackside.allowTtdOverride',
  'REQ-MA-4': 'trackside.minimumExtension',
  'REQ-MA-6': 'trackside.linking',
  'REQ-MA-7': 'trackside.unknownInReservation',
  'REQ-MA-9': 'trackside.authoriseWithoutIntegrity',
  'REQ-PTS-5': 'trackside.unlockAfterSweeping',
  'REQ-LossComms-1': 'trackside.muteTimer',
  'REQ-LossComms-2': 'trackside.muteTimer',
  'REQ-LossComms-3': 'trackside.muteTimer',
  'REQ-RadioHole-1': 'layout.zones',
  'REQ-LossTI-3': 'trackside.integrityLossReaction',
  'REQ-LossTI-4': 'trackside.integrityWaitTimer',
  'REQ-LossTI-5': 'trackside.integrityWaitTimer',
  'REQ-LossTI-6': 'trackside.showIntegrityLoss',
  'REQ-TrackInit-2': 'trackside.storedInformation',
  'REQ-TrackInit-3': 'trackside.confirmInitialisation',
  'REQ-SH-1': 'layout.zones',
  'REQ-SH-7': 'trackside.announceShuntingArea',
};
