# ├── B1 ── T1 ▶ ░░░░ B2 ░░░░░ ──── B3 ─────┤
#     200   400       600   750     900    1400
format: 1
title: Staff Responsible over an area that the dispatcher has made
summary: >-
  With no reservation, an Unknown area just ahead of the train protects a move in Staff Responsible. The rear of the
  location waits until the train has a Movement Authority again.
related: [REQ-MovSR-1, REQ-MovSR-2]
pace: 4
duration: 150
layout:
  tracks: [{ id: line, length: 1400 }]
  balises:
    - { id: B1, at: line@200, error: 0 }
    - { id: B2, at: line@600, error: 0 }
    - { id: B3, at: line@900, error: 0 }
trains:
  - { id: T1, length: 100, front: line@400, to: line@1300, dispatching: manual, odometryError: 0 }
events:
  - { at: 0, say: "T1 asks for an authority, but has no path." }
  - { at: 15, do: create-unknown, over: line@420..750, say: The dispatcher makes the track ahead of it Unknown. }
  - { when: { train: T1, passes: line@600 }, say: "The TIMS confirms the train all the way, but the rear stays." }
  - { at: 109, do: remove-unknown, over: line@420..750 }
  - { at: 110, do: request-path, train: T1, to: line@1300, say: "With a Movement Authority, the rear moves up." }
expect:
  - { outcome: safe }
  - { always: { train: T1, mode: SB }, until: 15 }
  - title: "REQ-MovSR-1: the train runs in Staff Responsible, and stops before the area ends"
    at: 108
    holds: { all: [{ train: T1, mode: SR }, { train: T1, stopped: true }, { train: T1, front: line@650..750 }] }
  - title: "REQ-MovSR-2: the rear stays where it was last confirmed in Stand By"
    always: { train: T1, locationRear: line@272..274 }
    from: 10
    until: 110
  - title: "REQ-MovSR-2: it moves up once the train is under a Movement Authority"
    eventually: { all: [{ train: T1, locationRear: line@520..750 }, { track: line@0..420, status: clear }] }
    by: 125
