/** Runs as files: the list of recordings, opening one, and saving or exporting the run on the screen. */
export { Drop } from './drop.tsx';
export { offer } from './files.ts';
export { RecordingsPage } from './recordings-page.tsx';
export { SaveMenu } from './save-menu.tsx';
