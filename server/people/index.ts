/** Drivers and the dispatcher: what each can see, and the rules that each follows or breaks. */
export { Dispatcher } from './dispatcher.ts';
export { Driver } from './driver.ts';
export { type DrivingTables, driveOn, drivingTablesFor, hasDrivenOn, waitsAtStop } from './driving-step.ts';
export { isUnderWay, type Journey, journeyOf } from './journey.ts';
