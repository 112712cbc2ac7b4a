# W ── T1 ▶ ────── 60 km/h ────── E
# 0                             1500
format: 1
title: 'MMI-2A.1: The speed is shown too low'
summary: >-
  The speedometer shows 30 % too little, and the driver speeds up. Supervision works from the true measurement and
  brakes the train each time, so a failure of the display alone does no harm.
duration: 60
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
    fault: MMI-2A.1
    say: The speedometer of T1 begins to show 30 % too little. The driver speeds up.
  - when: { rule: SBI }
    say: The cab shows about 46 km/h, but ETCS knows the true speed and commands the service brake.
expect:
  - { outcome: safe }
  - title: Supervision brakes T1 back to the limit
    sequence:
      - { rule: SBI }
      - { train: T1, speed: { atMost: 62 } }
      - { rule: SBI }
  - { never: { train: T1, fasterThan: 71 } }
variants:
  no-fault:
    title: Without the fault
    summary: The driver keeps to the limit, and ETCS has nothing to do.
    set: { events.fault: null }
    expect:
      - { outcome: safe }
      - { never: { any: [{ rule: SBI }, { train: T1, fasterThan: 61 }] } }
      - { eventually: { train: T1, passes: line@500 } }
  supervision-fails:
    title: Supervision fails too
    summary: >-
      The brake commands of ETCS do not reach the train either (TI-1). With both branches of the tree failed, the core
      hazard occurs.
    events:
      - id: supervision
        at: 0
        do: inject-fault
        train: T1
        fault: TI-1
        say: The brake commands of ETCS no longer reach the brakes of T1.
      - when: { finding: overspeed }
        say: No brake comes, and the driver sees no need of one. T1 is well over the limit.
    expect:
      - { outcome: hazardous }
      - title: ETCS commands the brake in vain
        sequence:
          - { rule: SBI }
          - { finding: overspeed }
          - { train: T1, fasterThan: 78 }
