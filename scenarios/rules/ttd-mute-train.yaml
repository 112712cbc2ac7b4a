# ├── A: T1 ▶ ──┼──── B ────┼──── C ────┼── D ── end of path ──┤
# 0            800        1100        1400       1600         2000
format: 1
title: Sections follow a mute train
summary: >-
  The train runs on inside its authority with no radio. Each section that it enters carries its location forward, and
  each that it leaves is given back.
related: [REQ-TTD-5, REQ-TTD-7, REQ-TTD-13]
pace: 5
duration: 170
layout:
  tracks: [{ id: line, length: 2000, speed: 40 }]
  ttd:
    - { id: A, over: line@0..800 }
    - { id: B, over: line@800..1100 }
    - { id: C, over: line@1100..1400 }
    - { id: D, over: line@1400..2000 }
nationalValues: { M_NVCONTACT: none }
trains:
  - { id: T1, length: 100, front: line@300, to: line@1600, dispatching: manual }
events:
  - { at: 8, do: request-path, train: T1, to: line@1600 }
  - { at: 20, do: cut-radio, train: T1, say: The radio of T1 fails. Its national values let it run on. }
  - { when: { train: T1, passes: line@810 }, say: "B is occupied in sequence, so the location reaches to its far end." }
  - { when: { train: T1, passes: line@930 }, say: "A is clear, and is no longer reserved." }
expect:
  - { outcome: safe }
  - title: "REQ-TTD-5: the front goes to the end of each section, and last to the end of the reservation"
    sequence:
      - { all: [{ train: T1, passes: line@830 }, { train: T1, locationFront: line@1099..1101 }] }
      - { all: [{ train: T1, passes: line@1130 }, { train: T1, locationFront: line@1399..1401 }] }
      - { all: [{ train: T1, passes: line@1430 }, { train: T1, locationFront: line@1649..1651 }] }
  - title: "REQ-TTD-13: the reservation gives up each section that clears behind the train"
    sequence:
      - { all: [{ train: T1, passes: line@880 }, { track: line@500..1650, reserved: true }] }
      - { all: [{ train: T1, passes: line@950 }, { track: line@0..800, reserved: false }, { track: line@800..1650, reserved: true }] }
      - { all: [{ train: T1, passes: line@1250 }, { track: line@0..1100, reserved: false }] }
  - title: "REQ-TTD-7: the Unknown track behind it clears with the sections"
    eventually: { all: [{ train: T1, passes: line@1250 }, { track: line@0..1094, status: clear }, { track: line@1100..1400, status: unknown }] }
  - { never: { any: [{ alert: REQ-TTD-9 }, { alert: REQ-TTD-10 }, { alert: REQ-TTD-12 }] } }
