/** The HTML round the scene. Panels read the player and the catalogue, and keep no state of a run themselves. */
export { App } from './app.tsx';
export { takeCredentials } from './credentials.ts';
export { replayOf } from './replay.tsx';
export { Shell } from './shell.ts';
