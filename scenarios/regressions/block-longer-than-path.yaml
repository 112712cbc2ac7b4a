format: 1
title: "A block is longer than the path"
summary: "With fixed virtual blocks, T2 holds the track up to the border although its path ends at its stop. T1 waits
  outside for that track, and must not keep T2 from going on."
pace: 4
duration: 300
seed: 6151
layout:
  tracks:
    - { id: main, length: 1700 }
    - { id: cross, length: 1200 }
  crossings:
    - { id: X1, at: [ main@1000, cross@700 ] }
  borders:
    - { id: W, at: main.start }
    - { id: E, at: main.end }
    - { id: S, at: cross.start }
    - { id: N, at: cross.end }
trackside:
  fixedVirtualBlocks: 300
trains:
  - id: T1
    length: 98
    maxSpeed: 100
    driver:
      reactionTime: 2.5
    enter:
      border: N
      at: 103
      speed: 0
    to: S
  - id: T2
    length: 298
    maxSpeed: 90
    acceleration: 0.35
    brakes:
      percentage: 78
      position: freight-g
    driver:
      reactionTime: 0.8
    enter:
      border: S
      at: 24
      speed: 60
    to: N
    stops:
      - { at: cross@732, dwell: 24 }
events: []
expect:
  - { outcome: safe }
  - { eventually: { train: T1, arrived: true } }
  - { eventually: { train: T2, arrived: true } }
