/** Turns a run into frames, and keeps them: in a file, in the data directory, or in a page of their own. */
export { BatchMaker, headerOf } from './batches.ts';
export { FramePublisher } from './publisher.ts';
export { readRecording } from './read.ts';
export { Recorder } from './recorder.ts';
export { escaped, packedRecording, pageAround, replayPage } from './replay-page.ts';
export { fileWords, freeFile, RecordingStore, type Started } from './store.ts';
