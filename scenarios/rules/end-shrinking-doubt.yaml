# ├── B1 ── T1 ▶ ──── B2 ──── stop ─────┤
#     200   400       600     800      1200
# Linking gives B2 an accuracy of 20 m, so the doubt at the stop is 35 m. With the national 2 m it is 17 m.
format: 1
title: The last report claims less doubt
summary: >-
  End of Mission deletes the linking information, and the on-board falls back on the national accuracy. Where that is
  the smaller, the train seems better located than it is.
related: [REQ-EoM-4]
pace: 4
duration: 100
layout:
  tracks: [{ id: line, length: 1200 }]
  balises: [{ id: B1, at: line@200, error: 0 }, { id: B2, at: line@600, accuracy: 20, error: 19 }]
nationalValues: { Q_NVLOCACC: 2 }
trains:
  - { id: T1, length: 100, front: line@400, stops: [{ at: line@819, dwell: 200 }], to: line@1100, odometryError: 0 }
events:
  - { when: { train: T1, passes: line@619 }, say: "B2 lies 19 m beyond its place, so T1 is further on than it thinks." }
  - { at: 85, do: end-mission, train: T1, say: "The driver closes the desk, and the reported doubt falls from 35 m to 17 m." }
expect:
  - { outcome: hazardous }
  - title: The on-board is wrong about itself, but the trackside never holds its track Clear
    never: { finding: vehicle-on-clear-track }
  - { eventually: { finding: position-outside-interval } }
  - { at: 84, holds: { train: T1, locationFront: line@833..837 } }
  - title: "REQ-EoM-4: the area that is left keeps the earlier doubt"
    at: 95
    holds: { all: [{ track: line@667..833, status: unknown }, { track: line@837..1200, status: clear }] }
variants:
  believed:
    title: The trackside believes the report
    set: { trackside.distrustEndOfMission: false }
    expect:
      - { outcome: hazardous }
      - { eventually: { finding: vehicle-on-clear-track } }
      - { at: 95, holds: { track: line@819..1200, status: clear } }
