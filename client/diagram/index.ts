/** The charts: where the vehicles really were, over what the trackside believed, and one train's approach to its stop. */
export { type Approach, approachOf, type Spot } from './approach.ts';
export { History } from './history.ts';
export { MARGIN, paintDiagram } from './paint.ts';
export { Runs } from './runs.ts';
