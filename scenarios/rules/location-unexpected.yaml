# ├── B1 ── T1 ▶ ──────────── B2 ──── T2 ▶ ─────┤
#     200   400              1200  1300..1400  2000
# T2's doubt is 27 m, so its location is 1373..1427 at first, and 1273..1427 with its length.
format: 1
title: A train reports from track that was thought Clear
summary: >-
  The dispatcher wrongly removes the area of a parked train, and another is authorised through it. When the parked
  train starts a mission, the trackside raises an alert and takes the authority back.
related: [REQ-TrainLoc-12, REQ-TrainLoc-13, REQ-TrackStatus-5]
pace: 4
duration: 130
layout:
  tracks: [{ id: line, length: 2000, speed: 60 }]
  balises: [{ id: B1, at: line@200, error: 0 }, { id: B2, at: line@1200, error: 0 }]
trains:
  - { id: T1, length: 100, front: line@400, to: line@1900, odometryError: 0 }
  - { id: T2, length: 100, front: line@1400, driver: { startsMission: false, dataEntryTime: 10 } }
events:
  - { at: 1, do: remove-unknown, over: line@1200..1500, override: true, say: The area of T2 is removed by mistake. }
  - { id: start, at: 20, do: start-mission, train: T2, say: T2 starts a mission inside the authority of T1. }
expect:
  - { outcome: hazardous }
  - { at: 19, holds: { all: [{ train: T1, endOfAuthority: line@1890..2000 }, { track: line@500..2000, status: clear }] } }
  - title: "REQ-TrainLoc-13: the dispatcher is alerted to the train on Clear track"
    eventually: { alert: REQ-TrainLoc-13, train: T2 }
    by: 25
  - title: "REQ-TrainLoc-13: and to the authority that it is in"
    eventually: { alert: REQ-TrainLoc-13, train: T1 }
    by: 25
  - title: "REQ-TrackStatus-5: T2 gets a new Unknown area over its front end"
    at: 28
    holds:
      all:
        - { track: line@1374..1426, reason: integrity-unconfirmed }
        - { track: [line@1000..1372, line@1428..2000], status: clear }
  - title: "REQ-TrainLoc-12: the authority of T1 is cut back to one L3 Margin behind T2"
    always: { train: T1, endOfAuthority: line@1222..1224 }
    from: 36
  - { never: { train: T1, mode: TR } }
variants:
  too-near:
    title: T1 is too near for a shorter authority
    set:
      trains.T1.maxSpeed: 20
      trains.T1.front: line@1050
      trains.T2.driver.dataEntryTime: 2
      events.start: { id: start, when: { train: T1, passes: line@1190 }, do: start-mission, train: T2 }
    expect:
      - { outcome: hazardous }
      - title: "REQ-TrainLoc-12: T1 is tripped, and stops short of T2"
        sequence: [{ train: T1, mode: TR }, { all: [{ train: T1, stopped: true }, { train: T1, front: line@1190..1290 }] }]
