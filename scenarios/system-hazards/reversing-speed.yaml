# ├──────────────────── ▒▒ T1 ▶ ▒▒ ────┤
format: 1
title: Too fast when reversing out of danger
summary: >-
  T1 sets back from a reversing area, which allows 30 km/h.
  The cab shows twice the limit, and the driver drives by it. Brake commands from ETCS do not reach the train.
duration: 80
layout:
  tracks: [{ id: line, length: 2500 }]
  reversingAreas: [{ id: Tunnel, over: line@1800..2000, distance: 1500 }]
trains:
  - { id: T1, length: 100, front: line@1900, dispatching: manual }
events:
  - { at: 8, do: request-path, train: T1, to: line@2300 }
  - { at: 15, do: reverse, train: T1 }
  - id: display
    at: 25
    do: inject-fault
    train: T1
    fault: MMI-2A.2
    size: 100
    say: The cab of T1 shows its limits twice as high as they are.
  - { id: brake, at: 25, do: inject-fault, train: T1, fault: TI-1 }
  - { when: { finding: overspeed }, say: 'ETCS commands the brake, but nothing comes of it.' }
expect:
  - { outcome: hazardous }
  - { eventually: { all: [{ finding: overspeed }, { train: T1, mode: RV }] } }
variants:
  enforced:
    title: Only the display fails
    summary: ETCS enforces the limit, whatever the cab shows.
    set: { events.brake: null }
    expect:
      - { outcome: safe }
      - { eventually: { all: [{ rule: SBI }, { train: T1, mode: RV }] } }
