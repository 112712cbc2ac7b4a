/** Two runs, one above the other: choosing them, naming them, and finding where they part. */
export { CompareMenu } from './compare-menu.tsx';
export { nameOfShowing, runName } from './names.ts';
export { PaneTitle } from './pane-title.tsx';
export { PartingMark, PartingPanel } from './parting-panel.tsx';
export { Partings } from './partings.ts';
