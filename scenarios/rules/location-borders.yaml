#  T1 ▶ W ──────────── line ──────────── E
#       0                               800
format: 1
title: A train enters and leaves
summary: A train gets a location and an area as it comes in over a border, and loses both once all of it is out.
related: [REQ-TrainLoc-5, REQ-TrainLoc-11, REQ-TrackStatus-6, REQ-TrackStatus-18]
pace: 4
duration: 110
layout:
  tracks: [{ id: line, length: 800, speed: 60 }]
  borders: [{ id: W, at: line.start }, { id: E, at: line.end }]
trains:
  - { id: T1, length: 200, enter: { border: W, at: 12, speed: 60 }, to: E }
events:
  - { at: 1, do: fail-tims, train: T1, say: T1 comes to the border with no confirmation of integrity. }
  - { when: { train: T1, passes: line@100 }, say: Its Unknown area reaches back to the border. }
  - { when: { train: T1, passes: line@500 }, do: repair-tims, train: T1, say: The TIMS confirms the train. }
  - { when: { train: T1, passes: line@790 }, say: The area stays until the confirmed rear end is out. }
expect:
  - { outcome: safe }
  - { at: 0, holds: { track: line, status: clear } }
  - title: "REQ-TrainLoc-5: the location reaches from the reported front back to the border"
    eventually: { all: [{ train: T1, locationFront: line@300..450 }, { not: { train: T1, locationRear: line@1..800 } }] }
  - title: "REQ-TrackStatus-6: the train has a new Unknown area from the border on"
    eventually: { all: [{ track: line@0..300, status: unknown }, { track: line@0..300, reason: integrity-unconfirmed }] }
  - title: "REQ-TrainLoc-11: the location lasts while the rear is inside, and goes before the session does"
    sequence:
      - { train: T1, locationRear: line@690..800 }
      - { all: [{ train: T1, located: false }, { train: T1, session: true }] }
  - title: "REQ-TrackStatus-18: nothing is left behind"
    at: 110
    holds: { all: [{ track: line, status: clear }, { train: T1, arrived: true }] }
variants:
  detected:
    title: The train has no TIMS, and a section sees it leave
    set:
      layout.ttd: [{ id: A, over: line }]
      trains.T1.tims: false
      events: [{ when: { train: T1, passes: line@790 }, say: Nothing confirms the rear of T1 until the section clears. }]
    expect:
      - { outcome: safe }
      - { eventually: { all: [{ train: T1, passes: line@790 }, { track: line@0..700, status: unknown }] } }
      - title: "REQ-TrackStatus-18: the area goes once the section is clear"
        at: 110
        holds: { all: [{ track: line, status: clear }, { train: T1, located: false }] }
