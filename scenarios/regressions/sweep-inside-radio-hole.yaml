format: 1
title: "Unknown track is left in a radio hole"
summary: "T4 has been talked out of the tunnel, and the area that protected it is still there. T3 may not stop in the
  tunnel, so it must be let through that area on sight."
pace: 6
duration: 500
seed: 3091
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
  - { id: T3, length: 127, maxSpeed: 160, enter: { border: E, at: 49, speed: 60 }, to: W }
  - id: T4
    length: 82
    maxSpeed: 100
    acceleration: 1
    brakes:
      emergency: 1.1
      service: 0.8
    enter:
      border: E
      at: 23
      speed: 60
    to: W
events:
  - { at: 113, do: restart-trackside, outage: 0, say: The trackside restarts. }
  - { at: 138, do: confirm-initialisation, say: Initialisation is confirmed. }
expect:
  - { outcome: safe }
  - { eventually: { train: T3, arrived: true } }
  - { eventually: { train: T4, arrived: true } }
