format: 1
title: "A train leaves with a failed TIMS"
summary: "T2 leaves the area before its TIMS works again, so its length stays on record behind it. By the dispatcher's
  rule, T1 sweeps that track."
pace: 6
duration: 530
seed: 3595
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
dispatcher: { sweepsAfterLeaving: true }
trains:
  - id: T1
    length: 175
    maxSpeed: 160
    acceleration: 1
    brakes:
      emergency: 1.1
      service: 0.8
    enter:
      border: W
      at: 37
      speed: 120
    to: E
  - { id: T2, length: 155, maxSpeed: 160, enter: { border: W, at: 34, speed: 120 }, to: E }
events:
  - { at: 140, do: fail-tims, train: T2, shows: lost, say: The TIMS of T2 fails. }
  - { at: 470, do: repair-tims, train: T2, say: Its TIMS works again. }
expect:
  - { outcome: safe }
  - { eventually: { train: T1, arrived: true } }
  - { eventually: { train: T2, arrived: true } }
