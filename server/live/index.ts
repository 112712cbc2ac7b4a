/**
 * Serves the page and the catalogue of scenarios, and streams runs to browsers.
 * A room paces one run against the wall clock and knows no transport; sockets.ts ties rooms to socket.io.
 */
export { FramePublisher } from './publisher.ts';
export { type Clock, Room } from './room.ts';
export { type LiveServer, type ServeOptions, serve } from './serve.ts';
export { MAX_ROOMS } from './sockets.ts';
