/** The time–distance diagram: where the vehicles really were, over what the trackside believed. */
export { History } from './history.ts';
export { MARGIN, paintDiagram } from './paint.ts';
