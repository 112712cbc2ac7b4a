/** The base events of the ETCS fault tree (SUBSET-088-2 Part 1) that can be injected, and what each does here. */

import type { Milliseconds, TrainId } from './units.ts';

interface FaultSize {
  readonly unit: '%' | 'm' | 'km/h' | 's';
  readonly byDefault: number;
  readonly most: number;
}

interface BaseEvent {
  readonly group: string;
  /** The part of the model that goes wrong. No other part learns of it. */
  readonly part: 'vehicle' | 'onboard' | 'radio' | 'driver' | 'trackside';
  /** SIZE stands for the size with its unit. */
  readonly effect: string;
  readonly size?: FaultSize;
}

const less = (byDefault: number): FaultSize => ({ unit: '%', byDefault, most: 99 });
const more = (byDefault: number): FaultSize => ({ unit: '%', byDefault, most: 1000 });
const metres = (byDefault: number): FaultSize => ({ unit: 'm', byDefault, most: 10_000 });
const kmh = (byDefault: number): FaultSize => ({ unit: 'km/h', byDefault, most: 500 });
const seconds = (byDefault: number): FaultSize => ({ unit: 's', byDefault, most: 3600 });

const inGroup =
  <const Part extends BaseEvent['part']>(group: string, part: Part) =>
  (effect: string, size?: FaultSize): BaseEvent & { readonly part: Part } => ({
    group,
    part,
    effect,
    ...(size && { size }),
  });

const odometry = inGroup('Odometry', 'vehicle');
const trainInterface = inGroup('Train interface', 'vehicle');
const balise = inGroup('Balise transmission', 'vehicle');
const radio = inGroup('Radio transmission', 'radio');
const kernel = inGroup('Kernel', 'onboard');
const display = inGroup('Display', 'onboard');
const driver = inGroup('Driver', 'driver');
const data = inGroup('Engineering data', 'trackside');

export const BASE_EVENTS = {
  'ODO-1': odometry('standstill is indicated below SIZE', kmh(20)),
  'ODO-2': odometry('the speed is measured SIZE too low', less(30)),
  'ODO-3': odometry('the direction of movement is measured the wrong way round'),
  'ODO-4': odometry('the distance run is measured SIZE too short', less(20)),
  'TI-1': trainInterface('brake commands from ETCS do not reach the train'),
  'TI-2': trainInterface('a brake that ETCS commands comes off after SIZE', seconds(5)),
  'TI-3': trainInterface('the sleeping input is on although no other unit leads'),
  'TI-5': trainInterface('the direction controller is reported as pointing the way that the train moves'),
  'TRANS-BALISE-1': balise('each group is read as the next one on its track'),
  'TRANS-BALISE-2': balise('no group is detected'),
  'TRANS-BALISE-3': balise('each group is also heard SIZE before its place', metres(100)),
  'TRANS-OB/RADIO-1': radio('each authority arrives SIZE longer than it was sent', metres(300)),
  'TRANS-OB/RADIO-2': radio('no message reaches the on-board, though its own get through'),
  'TRANS-TS/RADIO-1': radio('each position report arrives SIZE ahead of what was sent', metres(300)),
  'KERNEL-1': kernel('linking is not checked: an announced group is believed wherever it is read'),
  'KERNEL-4': kernel('the order of radio messages is not checked'),
  'KERNEL-5': kernel('radio contact is not supervised'),
  'KERNEL-9': kernel('the speed is calculated SIZE too low', less(30)),
  'KERNEL-11': kernel('the braking model takes the brakes to be SIZE better than the train data say', more(150)),
  'KERNEL-12': kernel('standstill is not supervised in Stand By'),
  'KERNEL-14': kernel('reverse movement protection does not act'),
  'KERNEL-19': kernel('passing the End of Authority causes no trip'),
  'KERNEL-28': kernel('the confidence interval is calculated SIZE too small', less(95)),
  'KERNEL-29': kernel('a request to shorten is granted, and the authority is kept as it was'),
  'MMI-1H': display('the brake against unasked movement is acknowledged without the driver'),
  'MMI-2A.1': display('the speed is shown SIZE too low', less(30)),
  'MMI-2A.2': display('the permitted speed and the distance to the target are shown SIZE too high', more(50)),
  'MMI-3': display('a train length that is entered is stored SIZE too short', less(50)),
  'DRV-1': driver('the driver keeps full power on, whatever the cab shows'),
  'DRV-2': driver('after SIZE at the End of Authority, the driver selects Override unasked', seconds(10)),
  'DRV-3': driver('at data entry the driver gives a maximum speed SIZE too high', kmh(40)),
  'ENG-1A': data('the linking data have each balise group SIZE nearer than it is', metres(100)),
  'ENG-1B': data('the speed profile is SIZE too high', kmh(40)),
  'TRACK-1': data('the gradient profile is level throughout'),
} as const;

export type BaseEventId = keyof typeof BASE_EVENTS;
export const BASE_EVENT_IDS = Object.keys(BASE_EVENTS) as BaseEventId[];

/** The built-in scenario that shows it, by its id on the page: `faults/trans-ob-radio-1`. */
export const scenarioOfBaseEvent = (id: BaseEventId): string => `faults/${id.toLowerCase().replace(/[/.]/g, '-')}`;

/** Those that are active on one train, each with its size, or 1 where it has none. */
export type Faults = { [Id in BaseEventId]?: number };

/** As much of them as one part may look at. */
export type FaultsOf<Part extends BaseEvent['part']> = {
  readonly [Id in BaseEventId as (typeof BASE_EVENTS)[Id]['part'] extends Part ? Id : never]?: number;
};

export const defaultSize = (id: BaseEventId): number => BASE_EVENTS[id].size?.byDefault ?? 1;

export function effectOf(id: BaseEventId, size = defaultSize(id)): string {
  const event = BASE_EVENTS[id];
  return event.effect.replace('SIZE', `${size} ${event.size?.unit}`);
}

/** The factor by which a fault of so many per cent lowers or raises a value. */
export const tooLow = (percent: number | undefined): number => (percent ? 1 - percent / 100 : 1);
export const tooHigh = (percent: number | undefined): number => (percent ? 1 + percent / 100 : 1);

export interface Injection {
  readonly time: Milliseconds;
  readonly train: TrainId;
  readonly fault: BaseEventId;
}

export function isSound(faults: Faults): boolean {
  for (const _ in faults) return false;
  return true;
}
