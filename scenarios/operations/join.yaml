# ├── T2 ▶ ────────── T1 ▶ ── line ──────── E
format: 1
title: Two units join, and leave as one train
summary: >-
  T2 is let on sight into the track that T1 occupies, and couples to it at walking pace. T2 ends its mission and T1
  reports the sum of both lengths. That accounts for all that was recorded there, so no Unknown track is left.
pace: 5
duration: 190
layout:
  tracks: [{ id: line, length: 1300, speed: 80 }]
  borders: [{ id: E, at: line.end }]
trains:
  - { id: T1, length: 120, front: line@800 }
  - { id: T2, length: 80, front: line@300 }
events:
  - { at: 10, do: join, train: T2, with: T1, say: T2 is sent to join T1. Its authority reaches into T1's area. }
  - when: { train: T2, mode: OS }
    say: The last part is On Sight, and the driver closes up at walking pace.
  - when: { train: T2, mode: SL }
    say: They are coupled. T2 sleeps, and T1's driver enters the new length.
  - when: { track: line@610..790, recordedLength: 200 }
    after: 10
    do: send
    train: T1
    to: E
    say: The trackside now knows one train of 200 m, and it leaves.
expect:
  - { outcome: safe }
  - title: T2 couples on sight, and the two become one Occupied area of 200 m
    sequence:
      - { train: T2, mode: FS }
      - { train: T2, mode: OS }
      - { train: T2, mode: SL }
      - all: [{ track: line@610..790, status: occupied }, { track: line@610..790, recordedLength: 200 }]
      - { train: T1, passes: line@1000 }
  - title: T2 is at walking pace for the last metres
    never: { all: [{ train: T2, front: line@676..680 }, { train: T2, fasterThan: 5 }] }
  - eventually: { all: [{ train: T1, arrived: true }, { train: T2, arrived: true }] }
  - { at: 190, holds: { track: line, status: clear } }
