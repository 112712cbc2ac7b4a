/** What the server and the page say to each other. Names here are public: add to them, and never change one. */
import * as z from 'zod';
import type { Outcome } from './findings.ts';
import { type Batch, FASTEST, type RunHeader, SLOWEST, type Unfinished } from './run.ts';
import { commandSchema } from './scenario/command.ts';
import type { LocatedProblem } from './scenario/result.ts';
import type { Milliseconds } from './units.ts';

/** GET gives a `Catalogue`. */
export const CATALOGUE_ROUTE = '/api/scenarios';
/** GET with a hazard's id after a slash gives its `OutcomeTable`. */
export const OUTCOMES_ROUTE = '/api/outcomes';

/**
 * GET gives a `RecordingList`, and POST stores the body as a recording and gives its `RecordingEntry`. With an id after
 * a slash, GET gives the file and DELETE deletes it; with `/page` after that, GET gives it as one page of HTML.
 * Where the server has a token, these need `Authorization: Bearer TOKEN`.
 */
export const RECORDINGS_ROUTE = '/api/recordings';

/**
 * POST takes a `SweepRequest`, and answers with JSON Lines of `SweepLine` as the runs end. Closing the connection
 * cancels it. GET with `/paths?scenario=ID&variant=V` gives `SweepPaths`. The types are in sweep/request.ts, and the
 * token is needed as for recordings.
 */
export const SWEEPS_ROUTE = '/api/sweeps';

/**
 * POST, with the name of a file after a slash and its bytes as the body, imports railML or RailJSON, saves it as a
 * scenario with some traffic, and gives an `ImportReply`. It needs the token.
 */
export const IMPORTS_ROUTE = '/api/imports';

export interface ImportNote {
  /** A fault is in the file. */
  readonly kind: 'fault' | 'assumed' | 'left-out';
  readonly text: string;
  readonly id: string | null;
  readonly line: number | null;
}

export interface ImportReply {
  /** Null if no file could be written, and then `file` says why. */
  readonly scenario: string | null;
  readonly file: string;
  readonly notes: readonly ImportNote[];
}

export interface VariantSummary {
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  /** Null for the base. */
  readonly extends: string | null;
}

export interface CatalogueEntry {
  /** Such as `hazards/H-Movements-004`. A browser names a scenario by this alone. */
  readonly id: string;
  /** The id without its last part. */
  readonly folder: string;
  readonly builtIn: boolean;
  readonly title: string;
  readonly hazard: string | null;
  readonly summary: string;
  /** REQ, OPE and ENG ids. */
  readonly related: readonly string[];
  /** What the scenario takes for granted that its sources do not give. */
  readonly assumed: readonly string[];
  /** The base first; none when the file is broken. */
  readonly variants: readonly VariantSummary[];
  /** Why the file cannot be run. */
  readonly error: string | null;
}

export interface Catalogue {
  readonly format: 1;
  readonly scenarios: readonly CatalogueEntry[];
}

export interface RecordingEntry {
  /** The name of its file. */
  readonly id: string;
  readonly bytes: number;
  /** ISO 8601. */
  readonly recordedAt: string;
  readonly title: string;
  readonly variant: string;
  readonly state: 'complete' | 'recording' | 'unreadable' | Unfinished;
  /** Null where the file breaks off, or is still being written. */
  readonly duration: Milliseconds | null;
  readonly outcome: Outcome | null;
  /** Why it is unreadable. */
  readonly error: string | null;
}

export interface RecordingList {
  readonly format: 1;
  readonly folder: string;
  /** The newest first. */
  readonly recordings: readonly RecordingEntry[];
}

/** In characters. */
export const LONGEST_SCENARIO = 200_000;

const name = z.string().max(1000);
const time = z.int().min(0).max(604_800_000);
const text = z.string().max(LONGEST_SCENARIO);
const pace = { playing: z.boolean(), speed: z.number().min(SLOWEST).max(FASTEST) };

const runRequestSchema = z.union([
  z.strictObject({
    scenario: name,
    variant: name.optional(),
    seed: z.int().min(0).max(0xffff_ffff).optional(),
    /** As in a variant. */
    set: z.record(name, z.json()).optional(),
    /** In place of what the file holds. */
    text: text.optional(),
  }),
  z.strictObject({ recording: name }),
  /** One that the room already has. */
  z.strictObject({ run: name }),
]);

const seatSchema = z.union([
  z.strictObject({ kind: z.literal('dispatcher') }),
  z.strictObject({ kind: z.literal('cab'), train: name }),
]);

const leadSchema = z.strictObject({ run: name, cursor: z.number().min(0), ...pace });

/** What a page can ask, and what each message must hold. */
export const REQUESTS = {
  /** Opens a room, as its presenter. */
  'room:create': z.strictObject({}),
  /** With the key from an earlier reply, as the same member again. */
  'room:join': z.strictObject({
    room: name,
    as: z.enum(['presenter', 'viewer']),
    key: name.optional(),
    name: z.string().trim().max(40).optional(),
  }),
  /** What the room shows: nothing, a run, or two to compare. A new run is paused at its first frame. */
  'room:show': z.strictObject({ runs: z.array(runRequestSchema).max(2) }),
  /** Where the presenter's player is, for the viewers to follow. */
  'room:lead': leadSchema,
  /** Hands a viewer the desk or a cab, or takes it back. */
  'room:seat': z.strictObject({ member: name, seat: seatSchema.nullable() }),
  /** Asks for the frames from that number on. Packed, they are a third of the size, and cost the server far less. */
  'run:watch': z.strictObject({ run: name, from: z.int().min(0), packed: z.boolean().optional() }),
  'run:pace': z.strictObject({ run: name, ...pace }),
  /** Runs on to a time as fast as it can, whether playing or not. */
  'run:advance': z.strictObject({ run: name, to: time }),
  /** Given in the step after the newest frame, which is made at once. */
  'run:command': z.strictObject({ run: name, command: commandSchema }),
  /** Shows a new run that is the same up to that time, and stands there. The first stays in the room. */
  'run:branch': z.strictObject({ run: name, at: time }),
  /** Writes the run as a scenario, under a name that is not taken. */
  'run:save': z.strictObject({ run: name, name: z.string().trim().min(1).max(100) }),
  'scenario:read': z.strictObject({ scenario: name }),
  'scenario:check': z.strictObject({ scenario: name, text }),
};

export type RequestName = keyof typeof REQUESTS;
export type RequestOf<Name extends RequestName> = z.output<(typeof REQUESTS)[Name]>;
export type RunRequest = z.output<typeof runRequestSchema>;
export type Seat = z.output<typeof seatSchema>;
export type Lead = z.output<typeof leadSchema>;
export type Pace = Pick<Lead, 'playing' | 'speed'>;

interface Answers {
  'room:create': { readonly room: string; readonly key: string };
  'room:join': { readonly room: string; readonly key: string };
  'room:show': { readonly runs: readonly string[] };
  'run:watch': { readonly header: RunHeader };
  'run:command': { readonly at: Milliseconds };
  'run:branch': { readonly run: string };
  /** If no file could be written, `scenario` is null, and `file` says why. */
  'run:save': { readonly scenario: string | null; readonly file: string; readonly text: string };
  'scenario:read': { readonly text: string };
}

export type AnswerTo<Name extends RequestName> = Name extends keyof Answers ? Answers[Name] : object;

export interface Refusal {
  readonly ok: false;
  readonly error: string;
  /** Where the fault lies in a scenario's text. */
  readonly problems?: readonly LocatedProblem[];
}

export type Reply<Name extends RequestName> = ({ readonly ok: true } & AnswerTo<Name>) | Refusal;

export interface RunInfo {
  readonly id: string;
  readonly title: string;
  readonly variant: string;
  /** The id of the scenario that it was made from; null for a replay. */
  readonly scenario: string | null;
  readonly branch: { readonly of: string; readonly at: Milliseconds } | null;
  /** False for a replay, which takes no commands but can be branched. */
  readonly live: boolean;
  /** Null until it has been played, and when it cannot be recorded. */
  readonly recording: string | null;
  readonly recordingError: string | null;
}

export interface Member {
  readonly id: string;
  readonly name: string;
  readonly role: 'presenter' | 'viewer';
  readonly seat: Seat | null;
  readonly connected: boolean;
}

export interface RoomState {
  readonly room: string;
  readonly you: Member;
  readonly shown: readonly RunInfo[];
  readonly presenterConnected: boolean;
  /** The rest is for the presenter only. Runs that the room has shown before, the latest first. */
  readonly earlier: readonly RunInfo[];
  readonly viewers: readonly Member[];
  /** Null unless the server was given a host. */
  readonly audienceUrl: string | null;
}

export interface FramesMessage extends Batch {
  readonly run: string;
  /** The number of the first frame. */
  readonly from: number;
  /** For one who asked so, the frames are here instead, as a JSON array in zlib's deflate format. */
  readonly packed?: ArrayBuffer | Uint8Array<ArrayBuffer>;
}

export interface ServerMessages {
  'room:state': (state: RoomState) => void;
  'room:lead': (lead: Lead) => void;
  'room:closed': () => void;
  /** More come as these are acknowledged. */
  'run:frames': (message: FramesMessage, received: () => void) => void;
  /** A fault in the program, or a limit, has stopped the run. */
  'run:failed': (message: { readonly run: string; readonly error: string }) => void;
  /** Files in the served folder have been saved or removed. To those who may present. */
  'scenarios:changed': (message: { readonly scenarios: readonly string[] }) => void;
}
