# W ──── T2 ▶ ─────── T1 ▶ ───────────┬─────── line ─────── E
#      160 km/h     100 km/h          10 km: the stopwatch
format: 1
title: Following as closely as the authority allows
summary: >-
  A train that is limited to 100 km/h leads one that could do 160. By the 10 km mark the second has settled to the
  speed of the first, held back by its authority alone, so the time between them is the least headway at that speed.
assumed:
  - Both trains are 150 m long, and brake like the follower in the rollback hazard.
  - The line goes on for 3 km after the mark, so that T1 is still on it when T2 is timed.
pace: 15
duration: 570
layout:
  tracks: [{ id: line, length: 13000, speed: 160 }]
  borders: [{ id: W, at: line.start }, { id: E, at: line.end }]
trains:
  - id: T1
    length: 150
    maxSpeed: 100
    enter: { border: W, at: 0, speed: 100 }
    to: E
    brakes: { emergency: 1.1, service: 0.9 }
  - id: T2
    length: 150
    enter: { border: W, at: 1, speed: 100 }
    to: E
    brakes: { emergency: 1.1, service: 0.9 }
events:
  - { at: 0, say: "T1 may do only 100 km/h. T2 could go faster, and follows as closely as it can." }
  - { when: { train: T1, passes: line@10000 }, say: T1 passes the 10 km mark. }
  - { when: { train: T2, passes: line@10000 }, say: T2 passes it at the same speed. The time since T1 is the headway. }
expect:
  - { outcome: safe }
  - title: T2 passes the mark at the speed of T1, which is still on the line
    eventually:
      all:
        - { train: T2, passes: line@10000 }
        - { train: T2, fasterThan: 94 }
        - { not: { train: T2, fasterThan: 101 } }
        - { train: T1, front: line@11000..12000 }
  - eventually: { all: [{ train: T1, arrived: true }, { train: T2, arrived: true }] }
