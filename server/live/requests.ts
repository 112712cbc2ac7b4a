/** What the server does for each request of a page, and who may make it. */
import type { AnswerTo, RequestName, RequestOf, RunRequest } from '../../shared/protocol.ts';
import { readRecording } from '../recording/index.ts';
import { InputError, Run } from '../scenario/index.ts';
import type { ScenarioShelf } from './catalogue.ts';
import { type Attendee, type Link, mayCommand, type Room } from './room.ts';
import type { Rooms } from './rooms.ts';
import { Showing } from './showing.ts';

/** One connection. */
export interface Visit {
  readonly link: Link;
  /** It came with the token, or the server needs none. */
  readonly trusted: boolean;
  readonly rooms: Rooms;
  readonly shelf: ScenarioShelf;
  place: Place | null;
}

interface Place {
  readonly room: Room;
  readonly attendee: Attendee;
}

type Handlers = {
  [Name in RequestName]: (visit: Visit, message: RequestOf<Name>) => AnswerTo<Name> | Promise<AnswerTo<Name>>;
};

const ONLY_THE_PRESENTER = 'Only the presenter may do that.';

function inRoom({ place, link }: Visit): Place {
  if (place?.attendee.link !== link) throw new InputError('You are in no room.');
  return place;
}

function presenting(visit: Visit): Place {
  const place = inRoom(visit);
  if (place.attendee.role !== 'presenter') throw new InputError(ONLY_THE_PRESENTER);
  return place;
}

function presented(visit: Visit, run: string): Showing {
  const { room, attendee } = presenting(visit);
  return room.run(run, attendee);
}

export function leave(visit: Visit): void {
  if (!visit.place) return;
  const { room, attendee } = visit.place;
  visit.place = null;
  room.leave(attendee, visit.link);
  visit.rooms.review(room);
}

function enter(visit: Visit, room: Room, attendee: Attendee): AnswerTo<'room:join'> {
  if (visit.place?.attendee !== attendee) leave(visit);
  visit.place = { room, attendee };
  if (attendee.link === visit.link) room.changed();
  else room.enter(attendee, visit.link);
  visit.rooms.review(room);
  return { room: room.id, key: attendee.key };
}

/** Anything that can go wrong does so here, before the room changes. */
async function prepare(visit: Visit, request: RunRequest): Promise<() => Showing> {
  const { room } = presenting(visit);
  if ('run' in request) {
    const showing = presented(visit, request.run);
    return () => showing;
  }
  if ('recording' in request) {
    const recording = await readRecording(request.recording, await room.store.bytesOf(request.recording));
    return () => Showing.replaying(room, request.recording, recording);
  }
  const { scenario, text, ...options } = request;
  if (Object.keys(options.set ?? {}).includes('layout')) throw new InputError('"set" cannot name another layout.');
  const run = new Run(await visit.shelf.load(scenario, text), options);
  return () => Showing.of(room, run, scenario);
}

export const HANDLERS: Handlers = {
  'room:create'(visit) {
    if (!visit.trusted) throw new InputError(ONLY_THE_PRESENTER);
    leave(visit);
    const room = visit.rooms.create();
    return enter(visit, room, room.presenter);
  },
  'room:join'(visit, { room: id, as, key, name }) {
    const room = visit.rooms.find(id);
    if (as === 'viewer') {
      const viewer = room.viewerFor(key);
      viewer.name = name || viewer.name;
      return enter(visit, room, viewer);
    }
    if (!visit.trusted) throw new InputError(ONLY_THE_PRESENTER);
    if (room.presenter.link && key !== room.presenter.key) throw new InputError('This room has its presenter.');
    return enter(visit, room, room.presenter);
  },
  async 'room:show'(visit, { runs }) {
    const prepared = await Promise.all(runs.map((request) => prepare(visit, request)));
    const { room } = presenting(visit);
    const showings = [...new Set(prepared.map((make) => make()))];
    room.show(showings);
    return { runs: showings.map(({ id }) => id) };
  },
  'room:lead'(visit, lead) {
    presenting(visit).room.setLead(lead);
    return {};
  },
  'room:seat'(visit, { member, seat }) {
    presenting(visit).room.seat(member, seat);
    return {};
  },
  'run:watch'(visit, { run, from, packed = false }) {
    const { room, attendee } = inRoom(visit);
    const { reel, opening } = room.run(run, attendee);
    // After the reply, which brings the header.
    setImmediate(() => {
      if (attendee.link !== visit.link) return;
      reel.watch(visit.link, { from, packed }, (delivery, received) => {
        visit.link.emit('run:frames', { run, ...delivery }, received);
      });
    });
    return { header: opening.header };
  },
  'run:pace'(visit, { run, playing, speed }) {
    presented(visit, run).setPace({ playing, speed });
    return {};
  },
  'run:advance'(visit, { run, to }) {
    presented(visit, run).advanceTo(to);
    return {};
  },
  'run:command'(visit, { run, command }) {
    const { room, attendee } = inRoom(visit);
    if (!mayCommand(attendee, command)) {
      throw new InputError(attendee.seat ? 'That command does not belong to your seat.' : ONLY_THE_PRESENTER);
    }
    return { at: room.run(run, attendee).command(command) };
  },
  'run:branch'(visit, { run, at }) {
    const branch = presented(visit, run).branch(at);
    presenting(visit).room.show([branch]);
    return { run: branch.id };
  },
  'run:save'(visit, { run, name }) {
    return visit.shelf.save(name, presented(visit, run).asScenario());
  },
  async 'scenario:read'(visit, { scenario }) {
    presenting(visit);
    return { text: await visit.shelf.textOf(scenario) };
  },
  async 'scenario:check'(visit, { scenario, text }) {
    presenting(visit);
    await visit.shelf.load(scenario, text);
    return {};
  },
};
