/**
 * The Pixi scene: reality above the trackside's belief, on one scale. Each picture is drawn afresh from one moment.
 * A layer is a function of a `Sheet`; labels are placed last, so that none collides.
 */
export { Camera } from './camera.ts';
export { type Marks, marks, type Picking, picking } from './picking.ts';
export { prepareRenderer } from './renderer.ts';
export { Scene, type Shown } from './scene.ts';
export type { Selection } from './sheet.ts';
