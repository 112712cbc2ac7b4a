# ├──── T1 ▶ →  ──── line ────┤      hauled while it is switched off
format: 1
title: Cold movement detection decides whether a stored position is still good
summary: >-
  A train is switched off, moved 1 m and switched on again. That is within the 2 m tolerance of its cold movement
  detection, so its position is still valid and the trackside locates it at once.
duration: 90
layout:
  tracks: [{ id: line, length: 1000 }]
trains:
  - { id: T1, length: 100, front: line@400, driver: { startsMission: false } }
events:
  - { at: 2, do: power-off, train: T1, say: T1 is switched off. }
  - { id: haul, at: 10, do: haul, train: T1, distance: 1 }
  - { at: 50, do: power-on, train: T1 }
  - { at: 52, do: start-mission, train: T1, say: "T1 is switched on, and starts a mission." }
expect:
  - { outcome: safe }
  - { at: 49, holds: { all: [{ train: T1, mode: NP }, { train: T1, front: line@400.5..402 }] } }
  - { eventually: { train: T1, located: true }, by: 60 }
  - { never: { alert: REQ-SoM-2 } }
variants:
  moved:
    title: Moved beyond the tolerance
    summary: After 5 m the position is invalid. The train gets a session but no location, and the dispatcher an alert.
    set: { events.haul.distance: 5 }
    expect: &invalid
      - { outcome: safe }
      - { eventually: { alert: REQ-SoM-2, train: T1 } }
      - { at: 90, holds: { train: T1, session: true } }
      - { never: { train: T1, located: true } }
  not-fitted:
    title: No cold movement detection
    summary: Without it, any time in No Power makes the position invalid, though the train has not moved.
    set: { trains.T1.cmd: false, events.haul: null }
    expect: *invalid
