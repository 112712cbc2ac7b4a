format: 1
title: A train that has arrived gives up its run-on
summary: T2 ends on the crossover, and the track reserved beyond it locks points that T1 needs.
pace: 8
duration: 460
seed: 5070
layout: ../layouts/aldermoor.yaml
trains:
  - id: T1
    length: 524
    maxSpeed: 90
    acceleration: 0.35
    brakes: { percentage: 91, position: freight-g }
    enter: { border: To Wexcombe, at: 114, speed: 120 }
    to: link-4@112
  - id: T2
    length: 444
    maxSpeed: 90
    acceleration: 0.35
    brakes: { percentage: 94, position: freight-g }
    enter: { border: To Eastwold, at: 35, speed: 60 }
    to: cross-e@67
expect:
  - { outcome: safe }
  - sequence: [{ train: T2, arrived: true }, { rule: REQ-Reserved-9 }, { train: T1, arrived: true }]
