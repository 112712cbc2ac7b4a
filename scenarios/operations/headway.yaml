# W ── T3 ▶ T2 ▶ T1 ▶ ───────────── line ─────────────── E
#    │      │      │      │      │      │      │      │     fixed virtual blocks, in the variants
format: 1
title: Headway in moving block and in fixed virtual blocks
summary: >-
  Three trains of 200 m wait to enter a 100 km/h line, and each is let in as soon as there is room. In moving block
  they pass the 3 km mark about 55 s apart.
pace: 8
duration: 290
layout:
  tracks: [{ id: line, length: 4000, speed: 100 }]
  borders: [{ id: W, at: line.start }, { id: E, at: line.end }]
trains:
  - { id: T1, length: 200, enter: { border: W, at: 0, speed: 100 }, to: E }
  - { id: T2, length: 200, enter: { border: W, at: 1, speed: 100 }, to: E }
  - { id: T3, length: 200, enter: { border: W, at: 2, speed: 100 }, to: E }
events:
  - { at: 0, say: "Three trains wait at the border, and each is let in as soon as there is room." }
  - { when: { train: T1, passes: line@3000 }, say: T1 passes the 3 km mark. }
  - { when: { train: T2, passes: line@3000 }, say: T2 passes it. The time since T1 is the headway. }
  - { when: { train: T3, passes: line@3000 }, say: T3 passes it one headway later. }
expect:
  - { outcome: safe }
  - { at: 119, holds: { train: T1, front: line@2950..3050 }, title: T1 is at the 3 km mark at 119 s }
  - { at: 174, holds: { train: T2, front: line@2920..3080 }, title: T2 is there 55 s later }
  - { at: 229, holds: { train: T3, front: line@2900..3100 }, title: T3 is there 55 s after T2 }
  - eventually: { all: [{ train: T1, arrived: true }, { train: T2, arrived: true }, { train: T3, arrived: true }] }
variants:
  short-blocks:
    title: Fixed virtual blocks of 500 m
    summary: An authority moves up only when the train ahead has cleared a whole block. The headway grows to 66 s.
    set: { trackside.fixedVirtualBlocks: 500, duration: 320 }
    expect:
      - { outcome: safe }
      - { at: 119, holds: { train: T1, front: line@2950..3050 }, title: T1 is at the 3 km mark at 119 s }
      - { at: 185, holds: { train: T2, front: line@2920..3080 }, title: T2 is there 66 s later }
      - { at: 251, holds: { train: T3, front: line@2900..3100 }, title: T3 is there 66 s after T2 }
      - eventually: { all: [{ train: T1, arrived: true }, { train: T2, arrived: true }, { train: T3, arrived: true }] }
  long-blocks:
    title: Fixed virtual blocks of 1000 m
    summary: With blocks twice as long the headway is 80 s, which is 45 trains an hour against 65 in moving block.
    set: { trackside.fixedVirtualBlocks: 1000, duration: 350 }
    expect:
      - { outcome: safe }
      - { at: 119, holds: { train: T1, front: line@2950..3050 }, title: T1 is at the 3 km mark at 119 s }
      - { at: 199, holds: { train: T2, front: line@2920..3080 }, title: T2 is there 80 s later }
      - { at: 279, holds: { train: T3, front: line@2900..3100 }, title: T3 is there 80 s after T2 }
      - eventually: { all: [{ train: T1, arrived: true }, { train: T2, arrived: true }, { train: T3, arrived: true }] }
