format: 1
title: "A train gives way to one that has lost its reservation"
summary: "After a restart, the track that was reserved for T4 is Unknown until T4 moves. T2 waits outside for that
  track, so the dispatcher must let T4 go first."
pace: 4
duration: 290
seed: 2190
layout:
  tracks:
    - { id: west, length: 900, speed: 100 }
    - { id: main-a, length: 750, speed: 100 }
    - { id: loop-a, length: 750, speed: 60 }
    - { id: mid, length: 1000, speed: 100, gradients: [ { from: 100, permille: 10 }, { from: 600, permille: -6 } ] }
    - { id: main-b, length: 450, speed: 100 }
    - { id: loop-b, length: 450, speed: 60 }
    - { id: east, length: 700, speed: 100 }
  points:
    - { id: P1, toe: west.end, normal: main-a.start, reverse: loop-a.start }
    - { id: P2, toe: mid.start, normal: main-a.end, reverse: loop-a.end }
    - { id: P3, toe: mid.end, normal: main-b.end, reverse: loop-b.start }
    - { id: P4, toe: east.start, normal: main-b.start, reverse: loop-b.end }
  borders:
    - { id: W, at: west.start }
    - { id: E, at: east.end }
trains:
  - { id: T2, length: 220, maxSpeed: 160, enter: { border: E, at: 42, speed: 0 }, to: W }
  - {
      id: T4,
      length: 59,
      maxSpeed: 100,
      acceleration: 1,
      brakes: { emergency: 1.1, service: 0.8 },
      front: loop-b@210,
      to: E,
      facing: up
    }
events:
  - { at: 16, do: restart-trackside, outage: 0, say: The trackside restarts. }
  - { at: 41, do: confirm-initialisation, say: Initialisation is confirmed. }
expect:
  - { outcome: safe }
  - { eventually: { train: T2, arrived: true } }
  - { eventually: { train: T4, arrived: true } }
