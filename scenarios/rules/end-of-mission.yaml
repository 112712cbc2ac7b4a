# ├── B1 ── T1 ▶ ──── B2 ──── stop ───── end of path ──┤
#     200   400       600     800        1200         1500
# The doubt at the stop is 17 m with linking, and 27 m once End of Mission has taken the linking away.
format: 1
title: A train ends its mission
summary: >-
  The train gives up its reservation and its location, and leaves an Unknown area that holds its length. If it is
  still moving, that area takes in the whole reservation first.
related: [REQ-EoM-2, REQ-EoM-3, REQ-TrainLoc-10, REQ-TrackStatus-16, REQ-TrackStatus-17]
pace: 4
duration: 110
layout:
  tracks: [{ id: line, length: 1500 }]
  balises: [{ id: B1, at: line@200, error: 0 }, { id: B2, at: line@600, error: 0 }]
trains:
  - { id: T1, length: 100, front: line@400, stops: [{ at: line@800, dwell: 200 }], dispatching: manual, odometryError: 0 }
events:
  - { at: 8, do: request-path, train: T1, to: line@1200, say: T1 gets a path that leads beyond its stop. }
  - { id: close, at: 85, do: end-mission, train: T1, say: The driver closes the desk. }
  - id: trim
    at: 100
    do: remove-unknown
    over: line@810..850
    override: true
    say: The area belongs to no train now, so the dispatcher may reduce it.
expect:
  - { outcome: safe }
  - { at: 84, holds: { all: [{ track: line@685..815, status: occupied }, { track: line@820..1250, reserved: true }] } }
  - title: "REQ-EoM-3: the reservation goes with the End of Mission message, before the session ends"
    eventually: { all: [{ train: T1, stopped: true }, { train: T1, session: true }, { track: line, reserved: false }] }
  - title: "REQ-TrainLoc-10: the location goes with the session"
    at: 95
    holds: { all: [{ train: T1, session: false }, { train: T1, located: false }] }
  - title: "REQ-TrackStatus-16: the area turns Unknown, and keeps the length"
    at: 95
    holds: { all: [{ track: line@685..815, status: unknown }, { track: line@685..815, recordedLength: 100 }] }
  - title: "REQ-EoM-2: the area of a train at rest is not extended"
    at: 95
    holds: { track: line@830..1500, status: clear }
  - title: "REQ-TrackStatus-17: the area is tied to no train, and can be reduced"
    at: 105
    holds: { all: [{ track: line@810..1500, status: clear }, { track: line@685..810, status: unknown }] }
variants:
  moving:
    title: The desk is closed on the move
    set:
      events.trim: null
      events.close: { id: close, when: { train: T1, passes: line@620 }, do: end-mission, train: T1, say: The driver closes the desk at speed. }
    expect:
      - { outcome: safe }
      - title: "REQ-EoM-2: the area reaches to where the reservation ended"
        at: 95
        holds: { all: [{ track: line@600..1250, status: unknown }, { track: line@1251..1500, status: clear }] }
      - title: "REQ-EoM-3: the reservation is gone"
        at: 95
        holds: { track: line, reserved: false }
  session-kept:
    title: The session outlasts the mission
    set:
      trackside.keepSessionAfterMission: true
      trains.T1.dispatching: automatic
      trains.T1.to: line@1200
      events: [{ at: 85, do: end-mission, train: T1, say: "The driver closes the desk, and T1 goes on reporting." }]
    expect:
      - { outcome: safe }
      - { at: 84, holds: { track: line@820..900, reserved: true } }
      - title: "REQ-EoM-3: nothing is reserved for the train again, although its journey is not over"
        always: { all: [{ track: line, reserved: false }, { train: T1, located: true }] }
        from: 87
