# ├── T1 ▶ ── ░░░░░░░░░░ Unknown ░░░░░░░░░░ ──┤
format: 1
title: Too fast on sight
summary: >-
  T1 sweeps Unknown track, where 20 km/h is the limit.
  The cab shows twice the limit, and the driver drives by it. Brake commands from ETCS do not reach the train.
duration: 90
layout:
  tracks: [{ id: line, length: 2500 }]
nationalValues: { V_NVONSIGHT: 20 }
trains:
  - { id: T1, length: 100, front: line@200, to: line@2300 }
events:
  - { at: 0, do: create-unknown, over: line@300..2000 }
  - id: display
    at: 40
    do: inject-fault
    train: T1
    fault: MMI-2A.2
    size: 100
    say: The cab of T1 shows its limits twice as high as they are.
  - { id: brake, at: 40, do: inject-fault, train: T1, fault: TI-1 }
  - { when: { finding: overspeed }, say: 'ETCS commands the brake, but nothing comes of it.' }
expect:
  - { outcome: hazardous }
  - { eventually: { all: [{ finding: overspeed }, { train: T1, mode: OS }] } }
variants:
  enforced:
    title: Only the display fails
    summary: ETCS enforces the limit, whatever the cab shows.
    set: { events.brake: null }
    expect:
      - { outcome: safe }
      - { eventually: { all: [{ rule: SBI }, { train: T1, mode: OS }] } }
