format: 1
title: "A train is stopped in a radio hole"
summary: "After a restart, the trackside stops T2 as it enters the tunnel. No authority can reach it there, so its
  driver draws out in Staff Responsible, under protection."
pace: 7
duration: 580
seed: 187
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
trains:
  - { id: T1, length: 138, maxSpeed: 160, front: line@803, to: E, facing: up }
  - {
      id: T2,
      length: 358,
      maxSpeed: 90,
      acceleration: 0.35,
      brakes: { percentage: 105, position: freight-g },
      enter: { border: W, at: 117, speed: 0 },
      to: E
    }
  - {
      id: T3,
      length: 498,
      maxSpeed: 90,
      acceleration: 0.35,
      brakes: { percentage: 97, position: freight-g },
      enter: { border: W, at: 15, speed: 120 },
      to: E
    }
events:
  - { at: 206, do: restart-trackside, outage: 5, say: The trackside restarts. }
  - { at: 219, do: confirm-initialisation, say: Initialisation is confirmed. }
expect:
  - { outcome: safe }
  - { eventually: { train: T1, arrived: true } }
  - { eventually: { train: T2, arrived: true } }
  - { eventually: { train: T3, arrived: true } }
