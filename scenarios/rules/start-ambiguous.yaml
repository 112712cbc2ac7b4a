#                 ┌── loop ── T1 ▶ ──┤
# ├── west ─ B1 ─ P1 ── main ────────┤
format: 1
title: Points lie between the last balise group and the train
summary: >-
  A valid position that fits two tracks locates nothing. This trackside settles the question if it remembers the area
  that the train left; after a restart without stored information it cannot.
related: [REQ-SoM-2, REQ-SoM-3]
pace: 2
duration: 40
layout:
  tracks: [{ id: west, length: 300 }, { id: main, length: 400 }, { id: loop, length: 400 }]
  points: [{ id: P1, toe: west.end, normal: main.start, reverse: loop.start }]
  balises: [{ id: B1, at: west@250, error: 0 }]
trackside: { storedInformation: false }
trains:
  - { id: T1, length: 100, front: loop@250, driver: { startsMission: false } }
events:
  - { id: restart, at: 1, do: restart-trackside, say: The trackside restarts and forgets where T1 was left. }
  - { at: 10, do: start-mission, train: T1, say: "T1 reports 300 m beyond B1, which fits both the loop and the main line." }
expect:
  - { outcome: safe }
  - title: "REQ-SoM-2: the dispatcher is alerted to the ambiguous position"
    eventually: { alert: REQ-SoM-2, train: T1 }
    by: 16
  - title: "REQ-SoM-3: the session stays, with no location"
    always: { all: [{ train: T1, session: true }, { train: T1, located: false }] }
    from: 16
variants:
  remembered:
    title: The trackside remembers the area
    set: { events.restart: null }
    expect:
      - { outcome: safe }
      - { never: { alert: REQ-SoM-2 } }
      - { at: 30, holds: { train: T1, locationFront: loop@281..283 } }
