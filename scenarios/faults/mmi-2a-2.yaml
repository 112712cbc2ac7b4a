# W ── T1 ▶ ───────────────── T2 ▶ ──── E
# 0                        900..1000   1200
format: 1
title: 'MMI-2A.2: The limits are shown too high'
summary: >-
  The cab shows the permitted speed and the distance to go 50 % too high, and the driver drives by them. Supervision
  works from the true limits, and holds T1 to its speed and short of its Danger Point.
duration: 110
layout:
  tracks: [{ id: line, length: 1200, speed: 80 }]
  borders: [{ id: W, at: line.start }, { id: E, at: line.end }]
trains:
  - { id: T1, length: 100, enter: { border: W, at: 12, speed: 80 }, to: E }
  - { id: T2, length: 100, front: line@1000 }
events:
  - id: fault
    at: 0
    do: inject-fault
    train: T1
    fault: MMI-2A.2
    say: The cab of T1 shows its limits 50 % too high.
  - when: { rule: SBI }
    say: The driver is within what the cab shows. ETCS knows better, and applies the service brake.
expect:
  - { outcome: safe }
  - title: Supervision brakes T1, which stops short of T2
    sequence:
      - { rule: SBI }
      - { all: [{ train: T1, stopped: true }, { train: T1, front: line@750..885 }] }
  - { never: { train: T1, fasterThan: 91 } }
variants:
  no-fault:
    title: Without the fault
    summary: The driver brakes in time, and ETCS has nothing to do.
    set: { events.fault: null }
    expect:
      - { outcome: safe }
      - { never: { any: [{ rule: SBI }, { rule: EBI }] } }
      - { eventually: { all: [{ train: T1, stopped: true }, { train: T1, front: line@750..870 }] } }
