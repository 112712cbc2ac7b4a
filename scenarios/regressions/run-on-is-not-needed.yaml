format: 1
title: "A train is not held for another's run-on"
summary: "T1 parts, and never reaches its destination. T2 needs only track that lies beyond it, and is let in."
pace: 4
duration: 110
seed: 639
layout:
  tracks:
    - { id: west, length: 1500 }
    - { id: branch, length: 1200, speed: 80 }
    - { id: east, length: 1200 }
  points:
    - { id: P1, toe: east.start, normal: west.end, reverse: branch.start }
  borders:
    - { id: W, at: west.start }
    - { id: B, at: branch.end }
    - { id: E, at: east.end }
trains:
  - id: T1
    length: 365
    maxSpeed: 90
    acceleration: 0.35
    brakes:
      percentage: 70
      position: freight-p
    front: east@737
    to: branch@485
    facing: down
    stops:
      - { at: east@338, dwell: 0 }
  - id: T2
    length: 266
    maxSpeed: 90
    acceleration: 0.35
    brakes:
      percentage: 77
      position: freight-g
    enter:
      border: B
      at: 47
      speed: 120
    to: branch@984
events:
  - when:
      train: T1
      passes: east@692
    do: part-train
    train: T1
    behind: 104
    say: T1 parts, and both parts brake.
expect:
  - { outcome: safe }
  - { eventually: { train: T2, arrived: true } }
