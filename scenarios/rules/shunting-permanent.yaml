# ├──── T1 ▶ ──── ▒▒▒▒▒▒ Yard ▒▒▒▒▒▒ ┤ line
#      350              600..1500
format: 1
title: A train runs into a shunting yard and closes down
summary: >-
  T1 enters the yard on sight, and sweeps none of it. Its driver is told when the whole train is inside. From then on
  the yard's own area protects it, so it leaves none behind when its session ends.
related: [REQ-SH-2, REQ-SH-7, REQ-EoM-1, REQ-TrackStatus-20]
pace: 6
duration: 150
layout:
  tracks: [{ id: line, length: 1500 }]
  zones: [{ id: Yard, kind: shunting, over: line@600..1500 }]
trains:
  - { id: T1, length: 100, front: line@350, to: line@850, dispatching: manual }
events:
  - { at: 8, do: request-path, train: T1, to: line@1000 }
  - { at: 10, do: sweep, train: T1, say: T1 is let into the yard on sight. }
  - { id: close, at: 130, do: end-mission, train: T1, say: The driver closes the desk. }
expect:
  - { outcome: safe }
  - { title: 'REQ-SH-2: a train that runs through sweeps nothing', always: { track: line@600..1500, sweepable: false } }
  - title: 'REQ-SH-7: the driver is told once the rear is inside'
    eventually:
      all: [{ train: T1, cabShows: inside shunting area Yard }, { train: T1, locationRear: line@600..680 }]
  - { at: 129, holds: { track: line@760..840, status: occupied } }
  - title: 'REQ-EoM-1: End of Mission removes the area of T1'
    at: 140
    holds: &gone
      all:
        - { train: T1, session: false }
        - { track: line@760..840, status: unknown }
        - { not: { track: line@760..840, sweepable: true } }
variants:
  session-ended:
    title: The dispatcher ends the session
    set:
      events.close: { id: close, at: 130, do: end-session, train: T1, say: The dispatcher ends the session. }
    expect:
      - { outcome: safe }
      - { title: 'REQ-TrackStatus-20: the end of the session removes it too', at: 140, holds: *gone }
  half-inside:
    title: T1 stops with its rear outside
    set: { trains.T1.to: line@650 }
    expect:
      - { outcome: safe }
      - { title: 'REQ-SH-7: the driver is told nothing', never: { train: T1, cabShows: inside shunting area } }
      - { title: 'REQ-EoM-1: the whole area stays', at: 140, holds: { track: line@560..640, recordedLength: 100 } }
  unannounced:
    title: The trackside does not tell drivers
    set: { trackside.announceShuntingArea: false }
    expect:
      - { outcome: safe }
      - { title: 'REQ-SH-7: switched off, the cab shows nothing', never: { train: T1, cabShows: inside shunting area } }
