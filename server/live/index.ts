/**
 * Serves the page, the scenarios and the recordings, and streams runs to browsers. A room has a presenter, viewers and
 * the runs that they are shown; a pacer keeps one run to the wall clock. sockets.ts ties rooms to socket.io.
 */
export { type Clock, Pacer } from './pacer.ts';
export { MOST_ROOMS } from './rooms.ts';
export { type LiveServer, serve } from './serve.ts';
