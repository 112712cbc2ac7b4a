/**
 * Lays a railway out as a diagram, from its graph alone. Across, x is true distance in metres, save that the
 * shorter of two parallel ways is stretched to meet the longer. Down, each line of track has a level.
 */
export { around, hull, type Interval, joined, middleOf, roundStep, widthOf } from './interval.ts';
export { type PlacedTrack, Schematic } from './schematic.ts';
