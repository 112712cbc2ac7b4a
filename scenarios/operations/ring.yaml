#  ╭── T1 ▶ ──── north ──── T2 ▶ ──╮
#  ╰──────────── south ─── ◀ T3 ───╯
#
# Both tracks are measured from the west, so they meet start to start there, and end to end in the east.
format: 1
title: Three trains go round a ring
summary: >-
  On a ring every train is behind another, and the first is behind the last. Each makes one stop and comes round
  past the place where it started, with its authority always ending behind the train ahead.
pace: 8
duration: 310
layout:
  tracks:
    - { id: north, length: 1500, speed: 80 }
    - { id: south, length: 1500, speed: 80 }
  links: [[north.end, south.end], [south.start, north.start]]
trains:
  - { id: T1, length: 120, front: north@300, stops: [{ at: south@700, dwell: 10 }], to: north@500 }
  - { id: T2, length: 120, front: north@1200, stops: [{ at: south@700, dwell: 10 }], to: north@1400 }
  - { id: T3, length: 120, front: south@1000, facing: down, stops: [{ at: north@700, dwell: 10 }], to: south@800 }
events:
  - { at: 0, say: "Three trains start, each behind another." }
  - when: { train: T3, passes: north@300 }
    say: T3 runs over the track on which T1 stood. T1's reports have cleared it.
  - when: { train: T1, passes: north@100 }
    say: T1 has come full circle.
expect:
  - { outcome: safe }
  - title: They keep their order where the tracks meet start to start
    sequence: [{ train: T3, passes: north@10 }, { train: T2, passes: north@10 }, { train: T1, passes: north@10 }]
  - title: They keep it where the tracks meet end to end
    sequence: [{ train: T2, passes: south@1490 }, { train: T1, passes: south@1490 }, { train: T3, passes: south@1490 }]
  - eventually: { all: [{ train: T1, arrived: true }, { train: T2, arrived: true }, { train: T3, arrived: true }] }
  - title: Each stands at its destination, one lap on
    at: 310
    holds:
      all:
        - { train: T1, front: north@490..500 }
        - { train: T2, front: north@1390..1400 }
        - { train: T3, front: south@800..810 }
  - title: ETCS never has to brake a train
    never: { any: [{ rule: SBI }, { rule: EBI }] }
