# ├── T1 ▶ ─────────── ▓▓ 40 ▓▓ ─────── line ─────── E
format: 1
title: A temporary speed restriction holds until the whole train is past
summary: >-
  A train of 400 m must be down to 40 km/h when its front reaches the restriction, and may speed up only when its
  min safe rear end has left it. A restriction of 200 m therefore slows it for more than 600 m.
duration: 210
layout:
  tracks: [{ id: line, length: 2600, speed: 100 }]
  borders: [{ id: E, at: line.end }]
trains:
  - { id: T1, length: 400, front: line@450, to: E }
events:
  - { at: 0, do: restrict-speed, over: line@1400..1600, speed: 40, say: 200 m of the line are restricted to 40 km/h. }
  - { when: { train: T1, passes: line@1600 }, say: "The front is past the restriction, but the rear is not." }
  - { when: { train: T1, passes: line@2030 }, say: Now the whole train is past. }
expect:
  - { outcome: safe }
  - title: T1 keeps to 40 km/h while any part of it is in the restriction
    never: { all: [{ train: T1, front: line@1400..2000 }, { train: T1, fasterThan: 40 }] }
  - title: It is faster before and after
    sequence:
      - all: [{ train: T1, front: line@0..1400 }, { train: T1, fasterThan: 50 }]
      - all: [{ train: T1, front: line@2000..2250 }, { train: T1, fasterThan: 55 }]
  - { never: { any: [{ rule: SBI }, { rule: EBI }] } }
variants:
  lifted:
    title: Lifted before the train comes
    events: [{ at: 20, do: lift-restriction, over: line@1400..1600 }]
    set: { events.2: null, events.1: null, duration: 140 }
    expect:
      - { outcome: safe }
      - { eventually: { all: [{ train: T1, passes: line@1500 }, { train: T1, fasterThan: 80 }] } }
