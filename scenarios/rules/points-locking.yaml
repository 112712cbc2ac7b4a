#                        ┌──────── branch ────┤
# ├──── T1 ▶ ─── west ── P ─────── main ──────┤      P is locked from west@995 to 80 m along each leg
format: 1
title: What locks points
summary: >-
  The points are locked first by a reservation, then by the train's own area until its confirmed rear end has passed the
  release point. The dispatcher can override a lock that comes from an area, never one from a reservation.
related: [REQ-PTS-1, REQ-PTS-2, REQ-PTS-3]
pace: 6
duration: 120
layout:
  tracks: [{ id: west, length: 1000 }, { id: main, length: 1000 }, { id: branch, length: 500 }]
  points: [{ id: P, toe: west.end, normal: main.start, reverse: branch.start, release: 80 }]
trains:
  - { id: T1, length: 200, front: west@350, to: main@700, dispatching: manual }
events:
  - { id: path, at: 8, do: request-path, train: T1, to: main@700, say: A reservation over the points locks them. }
  - { id: early, at: 15, do: move-points, points: P, to: reverse, override: true, say: Even an override is refused. }
  - id: under
    when: { train: T1, locationFront: main@170..310 }
    do: move-points
    points: P
    to: reverse
    say: Now the train's area locks them.
  - { id: late, at: 110, do: move-points, points: P, to: reverse, say: 'T1 has gone, and the points move.' }
expect:
  - { outcome: safe }
  - { at: 7, holds: { points: P, locked: false } }
  - title: 'REQ-PTS-2: a reservation locks points on Clear track'
    at: 14
    holds: { all: [{ points: P, locked: true }, { track: [west@900..1000, main], status: clear }] }
  - title: 'REQ-PTS-3: the override does not lift that lock'
    always: { points: P, position: normal }
    until: 40
  - title: 'REQ-PTS-1: the Occupied area locks them once the reservation has moved on'
    sequence:
      - all: [{ refusal: REQ-PTS-1 }, { track: main@0..80, reserved: false }, { points: P, position: normal }]
      - all: [{ track: main@0..80, status: clear }, { points: P, locked: false }, { points: P, position: normal }]
  - { at: 120, holds: { points: P, position: reverse } }
variants:
  unknown:
    title: Unknown track near the points, and an override
    set: { events.path: null, events.early: null, events.under: null, events.late: null, duration: 40 }
    events:
      - { at: 2, do: create-unknown, over: branch@81..200, say: Unknown track beyond the release point locks nothing. }
      - { at: 8, do: extend-unknown, over: branch@79..81, say: Two metres more reach the locking area. }
      - { at: 15, do: move-points, points: P, to: reverse, say: The points refuse to move. }
      - { at: 30, do: move-points, points: P, to: reverse, override: true, say: The dispatcher overrides the lock. }
    expect:
      - { outcome: safe }
      - { title: 'REQ-PTS-1: the lock ends at the release point', at: 7, holds: { points: P, locked: false } }
      - title: 'REQ-PTS-1: Unknown track inside it locks the points'
        always: { all: [{ points: P, locked: true }, { points: P, position: normal }] }
        from: 9
        until: 29
      - { title: 'REQ-PTS-3: the override moves them', at: 36, holds: { points: P, position: reverse } }
  detection:
    title: A clear TTD section over the points decides
    extends: unknown
    set: { layout.ttd: [{ id: S, over: [west@950..1000, main@0..100, branch@0..100] }], duration: 60 }
    events:
      - { at: 10, do: create-unknown, over: main@0..50, sweepable: false }
      - { at: 12, say: 'This time a section covers the points, and it is clear.' }
      - { at: 45, do: fail-ttd, section: S, shows: occupied, say: The section shows occupied. }
    expect:
      - { outcome: safe }
      - title: 'REQ-PTS-1: a clear section frees points under Unknown track'
        at: 22
        holds:
          all: [{ track: main@0..50, status: unknown }, { points: P, locked: false }, { points: P, position: reverse }]
      - { title: 'REQ-PTS-1: an occupied one locks them', at: 50, holds: { points: P, locked: true } }
