# W ── T1 ▶ ────── 60 km/h ────── E
# 0                             1500
format: 1
title: 'ODO-2: The speed is measured too low'
summary: >-
  The speedometer and the supervision share one measurement. Both show a lawful speed while T1 runs far above the limit,
  so neither the driver nor ETCS brakes.
duration: 50
layout:
  tracks: [{ id: line, length: 1500, speed: 60 }]
  borders: [{ id: W, at: line.start }, { id: E, at: line.end }]
trains:
  - { id: T1, length: 100, enter: { border: W, at: 12, speed: 60 }, to: E }
events:
  - id: fault
    at: 15
    do: inject-fault
    train: T1
    fault: ODO-2
    say: The odometer of T1 begins to read 30 % too slow. The driver speeds up to what looks like 60 km/h.
  - when: { finding: overspeed }
    say: T1 is well over the limit. The cab shows less than 60 km/h, and ETCS sees no reason to brake.
expect:
  - { outcome: hazardous }
  - title: T1 exceeds the limit, and ETCS never brakes
    sequence:
      - { finding: overspeed }
      - { train: T1, fasterThan: 78 }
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
