format: 1
title: "A train arrives with a wide confidence interval"
summary: "The last balise group is badly placed, so supervision stops T2 well short of its destination. It has arrived
  all the same."
pace: 4
duration: 230
seed: 29
layout:
  tracks:
    - { id: west, length: 1200, speed: 100 }
    - { id: main, length: 700, speed: 100 }
    - { id: siding, length: 550, speed: 40 }
  points:
    - { id: P1, toe: west.end, normal: main.start, reverse: siding.start, position: reverse }
  borders:
    - { id: W, at: west.start }
    - { id: E, at: main.end }
  balises:
    - { id: BG1, at: west@100 }
    - { id: BG2, at: west@600 }
    - { id: BG3, at: west@1050 }
    - { id: BG4, at: main@300 }
    - { id: BG5, at: siding@260, accuracy: 50, error: -45 }
trains:
  - { id: T2, length: 195, maxSpeed: 160, enter: { border: W, at: 48, speed: 60 }, to: siding@532 }
events: []
expect:
  - { outcome: safe }
  - { eventually: { train: T2, arrived: true } }
