format: 1
title: "Two trains want the first block"
summary: "Under fixed virtual blocks, the first block behind the border is free while a train is on its way to leave
  there. The dispatcher must not let another in."
pace: 5
duration: 410
seed: 6555
layout:
  tracks:
    - { id: line, length: 4200, speed: 140, gradients: [ { from: 600, permille: -12 }, { from: 1900, permille: 8 } ] }
  borders:
    - { id: W, at: line.start }
    - { id: E, at: line.end }
  zones:
    - { id: Tunnel, kind: radio-hole, over: line@1300..1700 }
    - { id: Viaduct, kind: eoa-exclusion, over: line@2900..3150 }
  balises:
    every: 700
    accuracy: 5
trackside:
  fixedVirtualBlocks: 300
trains:
  - id: T1
    length: 47
    maxSpeed: 160
    acceleration: 1
    brakes:
      emergency: 1.1
      service: 0.8
    enter:
      border: E
      at: 39
      speed: 60
    to: W
    stops:
      - { at: line@645, dwell: 1 }
  - id: T4
    length: 138
    maxSpeed: 160
    acceleration: 1
    brakes:
      emergency: 1.1
      service: 0.8
    enter:
      border: W
      at: 119
      speed: 0
    to: E
events: []
expect:
  - { outcome: safe }
  - { eventually: { train: T1, arrived: true } }
  - { eventually: { train: T4, arrived: true } }
