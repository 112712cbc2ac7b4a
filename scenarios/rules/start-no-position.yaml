# ├── B1 ── T1 ▶ ──── B2 ──────────┤
#     200   400       600         1200
format: 1
title: A train that does not know where it is
summary: >-
  The trackside keeps the session and alerts the dispatcher, who places the train. It then runs in Staff Responsible
  inside its reservation until it reads a balise group.
related: [REQ-SoM-2, REQ-SoM-3, REQ-SoM-4, REQ-SoM-5, REQ-TMS-1, REQ-MovSR-3]
pace: 4
duration: 150
layout:
  tracks: [{ id: line, length: 1200 }]
  balises: [{ id: B1, at: line@200, error: 0 }, { id: B2, at: line@600, error: 0 }]
trains:
  - { id: T1, length: 100, front: line@400, position: unknown, to: line@1000, odometryError: 0 }
events:
  - { at: 0, say: T1 starts with no position. }
  - { at: 10, do: assign-position, train: T1, front: line@900, say: "The dispatcher names Clear track, and is alerted." }
  - { at: 20, do: assign-position, train: T1, front: line@400, say: The second try lies in an Unknown area. }
  - { when: { train: T1, mode: FS }, say: "T1 has read B2, and has a Movement Authority." }
expect:
  - { outcome: safe }
  - title: "REQ-SoM-2: the dispatcher is alerted"
    eventually: { alert: REQ-SoM-2, train: T1 }
    by: 6
  - title: "REQ-SoM-3: the session stays, with no location"
    always: { all: [{ train: T1, session: true }, { train: T1, located: false }] }
    from: 5
    until: 19
  - title: "REQ-SoM-5: a position on Clear track raises an alert and changes nothing"
    eventually: { all: [{ alert: REQ-SoM-5, train: T1 }, { track: line@450..1200, status: clear }] }
    by: 11
  - title: "REQ-TMS-1: the dispatcher's word locates the train"
    at: 21
    holds: { train: T1, located: true }
  - title: "REQ-SoM-4: the location is the given front, with the length behind it"
    at: 21
    holds: { all: [{ train: T1, locationFront: line@399..401 }, { train: T1, locationRear: line@299..301 }] }
  - { never: { alert: REQ-TrainLoc-13 } }
  - title: "REQ-MovSR-3: the train runs in Staff Responsible over reserved track"
    sequence:
      - { all: [{ train: T1, mode: SR }, { train: T1, passes: line@500 }, { track: line@450..650, reserved: true }] }
      - { train: T1, mode: FS }
      - { train: T1, arrived: true }
variants:
  invalid:
    title: Its stored position is invalid
    set: { trains.T1.position: invalid }
  short-reservation:
    title: The reservation ends before the next balise group
    set: { trains.T1.dispatching: manual }
    events:
      - { at: 22, do: request-path, train: T1, to: line@520 }
    expect:
      - { outcome: safe }
      - title: "REQ-MovSR-3: the distance to run ends inside the reservation"
        at: 150
        holds: { all: [{ train: T1, mode: SR }, { train: T1, stopped: true }, { train: T1, front: line@480..520 }] }
