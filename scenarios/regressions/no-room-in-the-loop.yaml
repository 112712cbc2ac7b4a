format: 1
title: "Two trains do not fit in a loop's blocks"
summary: "T1 and T2 would both fit in the loop under moving block, but not in its fixed virtual blocks. The dispatcher
  must not let T3 come to meet them both."
pace: 8
duration: 680
seed: 6194
layout:
  tracks:
    - { id: west, length: 3000, speed: 120 }
    - { id: main, length: 700, speed: 120 }
    - { id: loop, length: 700, speed: 60 }
    - { id: east, length: 2000, speed: 120 }
  points:
    - { id: P1, toe: west.end, normal: main.start, reverse: loop.start }
    - { id: P2, toe: east.start, normal: main.end, reverse: loop.end }
  borders:
    - { id: W, at: west.start }
    - { id: E, at: east.end }
trackside:
  fixedVirtualBlocks: 300
trains:
  - { id: T1, length: 83, maxSpeed: 100, enter: { border: W, at: 49, speed: 60 }, to: E }
  - { id: T2, length: 219, maxSpeed: 100, enter: { border: W, at: 103, speed: 120 }, to: E }
  - id: T3
    length: 548
    maxSpeed: 90
    acceleration: 0.35
    brakes:
      percentage: 91
      position: freight-p
    enter:
      border: E
      at: 18
      speed: 120
    to: W
    stops:
      - { at: east@798, dwell: 21 }
events: []
expect:
  - { outcome: safe }
  - { eventually: { train: T1, arrived: true } }
  - { eventually: { train: T2, arrived: true } }
  - { eventually: { train: T3, arrived: true } }
