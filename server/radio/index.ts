/** Carries messages between trains and the trackside: late, and sometimes twice, out of order or not at all. */
export { Radio, type Traffic } from './radio.ts';
