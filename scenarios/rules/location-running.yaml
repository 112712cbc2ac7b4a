# ├── B1 ── T1 ▶ ──── B2 ──── stop ─────┤
#     200   400       600     800      1200
# The doubt is 27 m at the start. At the stop it is 2 m (linked) + 5 m + 5 % of the 200 m from B2, so 17 m.
format: 1
title: The location follows the reports
summary: Every report moves the front of the location. Only a confirmation of integrity moves its rear.
related: [REQ-TrainLoc-7, REQ-TrainLoc-8, REQ-TrainLoc-9, REQ-TrackStatus-7]
pace: 4
duration: 110
layout:
  tracks: [{ id: line, length: 1200 }]
  balises: [{ id: B1, at: line@200, error: 0 }, { id: B2, at: line@600, error: 0 }]
trains:
  - { id: T1, length: 100, front: line@400, stops: [{ at: line@800, dwell: 200 }], to: line@1100, odometryError: 0 }
events:
  - { at: 0, say: T1 runs 400 m and stops. Watch both ends of its location. }
  - { when: { train: T1, passes: line@600 }, say: "B2 is read, and the doubt shrinks." }
expect:
  - { outcome: safe }
  - title: "REQ-TrainLoc-7: the front is the max safe front end"
    at: 100
    holds: { train: T1, locationFront: line@815..819 }
  - title: "REQ-TrainLoc-8: the rear is the confirmed rear end"
    at: 100
    holds: { train: T1, locationRear: line@681..685 }
  - title: "REQ-TrackStatus-7: the Occupied area has moved with the location"
    at: 100
    holds: { all: [{ track: line@685..815, status: occupied }, { track: [line@0..681, line@819..1200], status: clear }] }
variants:
  no-tims:
    title: No TIMS, and the driver's word is not accepted
    set: { trains.T1.tims: false }
    events:
      - { at: 90, do: confirm-integrity, train: T1, say: The driver confirms that the train is whole. }
    expect:
      - { outcome: safe }
      - title: "REQ-TrainLoc-7: the front moves without integrity"
        at: 100
        holds: { all: [{ train: T1, locationFront: line@815..819 }, { track: line@274..815, status: unknown }] }
      - title: "REQ-TrainLoc-8: the rear never moves without a device"
        always: { train: T1, locationRear: line@272..274 }
        from: 10
  driver-accepted:
    title: No TIMS, and the driver's word is accepted
    extends: no-tims
    set: { trackside.acceptDriverIntegrity: true }
    expect:
      - { outcome: safe }
      - { at: 89, holds: { train: T1, locationRear: line@272..274 } }
      - title: "REQ-TrainLoc-9: the driver's word moves the rear, and the area stays Unknown"
        at: 100
        holds:
          all:
            - { train: T1, locationRear: line@681..685 }
            - { track: line@0..681, status: clear }
            - { track: line@685..815, status: unknown }
