# ├── B1 ──────── T1 ▶ ──────────┤
#     200      300..400         800
# The doubt is 12 m (Q_NVLOCACC) + 5 m + 5 % of the 200 m from B1, so 27 m either way.
format: 1
title: A train starts its mission
summary: >-
  The Train Location is built in three steps: the doubt about the front end, then the length behind it, then the
  confirmation that makes the area Occupied.
related: [REQ-SoM-1, REQ-TrainLoc-1, REQ-TrainLoc-4, REQ-TrainLoc-6, REQ-TrackStatus-3, REQ-TrackStatus-4, REQ-TrackStatus-9]
pace: 2
duration: 45
layout:
  tracks: [{ id: line, length: 800 }]
  balises: [{ id: B1, at: line@200, error: 0 }]
trains:
  - { id: T1, length: 100, front: line@400, driver: { startsMission: false, dataEntryTime: 12 } }
events:
  - { at: 0, do: fail-tims, train: T1, say: T1 stands on the Unknown track that its last mission left. }
  - { at: 5, do: start-mission, train: T1, say: The desk opens. The first report locates only the front end. }
  - { at: 17, say: The train data brings the length. }
  - { at: 28, do: repair-tims, train: T1, say: "The TIMS confirms the train, and its area turns Occupied." }
expect:
  - { outcome: safe }
  - title: "REQ-TrainLoc-1: there is no location without a session"
    always: { train: T1, located: false }
    until: 5
  - title: "REQ-SoM-1: the train is accepted and keeps its session"
    always: { train: T1, session: true }
    from: 10
  - title: "REQ-TrainLoc-4: the first location is the front end with its doubt"
    at: 15
    holds: { all: [{ train: T1, locationRear: line@372..374 }, { train: T1, locationFront: line@426..428 }] }
  - title: "REQ-TrainLoc-6: the length puts the rear at the min safe rear end"
    at: 25
    holds: { all: [{ train: T1, locationRear: line@272..274 }, { track: line@274..426, status: unknown }] }
  - title: "REQ-TrackStatus-9: the confirmed train's area is Occupied"
    at: 40
    holds: { all: [{ track: line@274..426, status: occupied }, { track: [line@0..272, line@428..800], status: clear }] }
  - title: "REQ-TrackStatus-3: the train took over the old area, so none of it lies under the Occupied one"
    at: 40
    holds: { not: { any: [{ track: line@280..281, sweepable: true }, { track: line@420..421, sweepable: true }] } }
variants:
  small-area:
    title: The old area is smaller than the location
    events:
      - { at: 1, do: remove-unknown, over: [line@270..295, line@405..430], override: true }
    expect:
      - { outcome: safe }
      - { at: 4, holds: { track: [line@0..295, line@405..800], status: clear } }
      - title: "REQ-TrackStatus-4: the area grows to the max safe front end, and its rear stays"
        at: 15
        holds: { all: [{ track: line@295..426, reason: end-of-mission }, { track: line@0..295, status: clear }] }
      - title: "REQ-TrackStatus-4: it grows again when the length comes"
        at: 25
        holds: { track: line@274..426, reason: end-of-mission }
  two-units:
    title: A second unit sleeps at the rear
    set:
      trains.T2: { id: T2, length: 80, coupledTo: T1 }
    expect:
      - { outcome: safe }
      - title: "REQ-TrainLoc-1: only the leading cab is located, with the length of both units"
        at: 40
        holds: { all: [{ train: T1, locationRear: line@192..194 }, { train: T2, located: false }] }
