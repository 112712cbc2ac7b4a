#                         ┌──── loop ────┐
# W ── T1 ▶ ──── west ── P1 ─── main ─── P2 ── east ──────── ◀ T2 ── E
#
# The east track is measured from its border, so it meets main and loop end to end.
format: 1
title: Opposing trains pass at a loop on a single line
summary: >-
  Two trains run towards each other on one track. The dispatcher gives each the line only as far as the loop, where
  they stop on different tracks. The first to arrive waits until the other has left the single line clear.
pace: 6
duration: 330
layout:
  tracks:
    - { id: west, length: 1000, speed: 100 }
    - { id: main, length: 500, speed: 100 }
    - { id: loop, length: 500, speed: 60 }
    - { id: east, length: 2200, speed: 100 }
  points:
    - { id: P1, toe: west.end, normal: main.start, reverse: loop.start }
    - { id: P2, toe: east.end, normal: main.end, reverse: loop.end }
  borders:
    - { id: W, at: west.start }
    - { id: E, at: east.start }
trains:
  - { id: T1, length: 150, front: west@600, stops: [{ at: main@350, dwell: 10 }], to: E }
  - { id: T2, length: 150, front: east@250, maxSpeed: 60, stops: [{ at: loop@150, dwell: 10 }], to: W }
events:
  - at: 0
    say: Two trains start towards each other. Neither is given track beyond the loop.
  - when: { train: T1, stopped: true }
    after: 10
    say: T1 has made its stop, and must wait there for the slower T2.
  - when: { train: T2, passes: loop@450 }
    say: T2 runs into the loop. When its confirmed rear end is clear of the points, they move for T1.
  - when: { train: T1, passes: east@2100 }
    say: Each leaves on the line that the other came by.
expect:
  - { outcome: safe }
  - title: T1 waits on the main track until T2 is in the loop
    sequence:
      - all: [{ train: T1, stopped: true }, { train: T1, front: main@300..450 }]
      - all: [{ train: T2, passes: loop@300 }, { train: T1, stopped: true }, { train: T1, front: main@300..450 }]
      - { points: P2, position: normal }
      - { train: T1, passes: east@2100 }
  - title: T1 is given none of the single line while T2 is on it
    never: { all: [{ train: T2, front: east }, { not: { track: east, reserved: false, train: T1 } }] }
  - eventually: { all: [{ train: T1, arrived: true }, { train: T2, arrived: true }] }
  - title: ETCS never has to brake a train
    never: { any: [{ rule: SBI }, { rule: EBI }] }
