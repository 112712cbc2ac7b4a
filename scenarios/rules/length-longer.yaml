# ├── B1 ── T2 ▶ ── B2 ── T1 ▶ ──────┤
#     100   300     500   600..700  1000
format: 1
title: A train reports a greater length
summary: >-
  After a join, the area that the other train left explains the new length, and one Occupied area remains. A length
  that nothing explains raises an alert.
related: [REQ-TrackStatus-8, REQ-TrackStatus-9]
pace: 5
duration: 180
layout:
  tracks: [{ id: line, length: 1000 }]
  balises: [{ id: B1, at: line@100, error: 0 }, { id: B2, at: line@500, error: 0 }]
trains:
  - { id: T1, length: 100, front: line@700 }
  - { id: T2, length: 80, front: line@300, odometryError: 0 }
events:
  - { id: join, at: 10, do: join, train: T2, with: T1, say: T2 is sent to couple to the rear of T1. }
  - { when: { rule: REQ-LossTI-7, train: T1 }, say: T1 reports 180 m where 100 m are recorded. }
expect:
  - { outcome: safe }
  - title: "REQ-TrackStatus-8: the area of T2 explains the 80 m, so there is no alert"
    never: { alert: REQ-TrackStatus-8 }
  - title: "REQ-TrackStatus-9: one Occupied area holds all 180 m, and no Unknown track is left"
    at: 180
    holds:
      all:
        - { track: line@494..726, status: occupied }
        - { track: line@494..726, recordedLength: 180 }
        - { track: [line@0..492, line@728..1000], status: clear }
        - { not: { track: line@510..511, sweepable: true } }
variants:
  unexplained:
    title: The driver enters 180 m with nothing coupled
    set:
      duration: 40
      events.join: { id: join, at: 15, do: enter-train-data, train: T1, length: 180 }
    expect:
      - { outcome: safe }
      - title: "REQ-TrackStatus-8: the dispatcher is alerted"
        eventually: { alert: REQ-TrackStatus-8, train: T1 }
      - title: "REQ-TrackStatus-9: a train longer than the record is Occupied once confirmed"
        at: 40
        holds: { track: line@494..726, status: occupied }
