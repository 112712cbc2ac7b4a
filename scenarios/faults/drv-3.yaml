# W ── T1 ▶ ────── 120 km/h ────── E
# 0                             1500
format: 1
title: 'DRV-3: The driver enters too high a maximum speed'
summary: >-
  The wagons of T1 are fit for 60 km/h, and the driver enters 100. The cab and the supervision both work from that
  figure. ETCS can do nothing about data that is entered wrongly and confirmed.
duration: 55
layout:
  tracks: [{ id: line, length: 1500, speed: 120 }]
  borders: [{ id: W, at: line.start }, { id: E, at: line.end }]
trains:
  - { id: T1, length: 100, enter: { border: W, at: 12, speed: 60 }, to: E, maxSpeed: 60 }
events:
  - id: fault
    at: 0
    do: inject-fault
    train: T1
    fault: DRV-3
    say: The driver of T1 enters a maximum speed of 100 km/h, for a train that is fit for 60.
  - when: { finding: overspeed }
    say: T1 is well over its own limit, and within the one that ETCS was given.
expect:
  - { outcome: hazardous }
  - title: T1 exceeds its own limit, and ETCS never brakes
    sequence:
      - { finding: overspeed }
      - { train: T1, fasterThan: 90 }
  - { never: { any: [{ rule: SBI }, { rule: EBI }] } }
variants:
  no-fault:
    title: Without the fault
    summary: T1 keeps to 60 km/h.
    set: { events.fault: null }
    expect:
      - { outcome: safe }
      - { never: { train: T1, fasterThan: 61 } }
      - { eventually: { train: T1, passes: line@500 } }
