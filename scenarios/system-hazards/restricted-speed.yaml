# ├── T1 ▶ ── ▓▓▓▓▓▓▓▓ 40 ▓▓▓▓▓▓▓▓ ──┤
format: 1
title: Too fast in a temporary speed restriction
summary: >-
  T1 runs through track that is restricted to 40 km/h.
  The cab shows twice the limit, and the driver drives by it. Brake commands from ETCS do not reach the train.
duration: 70
layout:
  tracks: [{ id: line, length: 2500 }]
trains:
  - { id: T1, length: 100, front: line@200, to: line@2300 }
events:
  - { at: 0, do: restrict-speed, over: line@300..2000, speed: 40 }
  - id: display
    at: 20
    do: inject-fault
    train: T1
    fault: MMI-2A.2
    size: 100
    say: The cab of T1 shows its limits twice as high as they are.
  - { id: brake, at: 20, do: inject-fault, train: T1, fault: TI-1 }
  - { when: { finding: overspeed }, say: 'ETCS commands the brake, but nothing comes of it.' }
expect:
  - { outcome: hazardous }
  - { eventually: { all: [{ finding: overspeed }, { train: T1, front: line@300..2000 }] } }
variants:
  enforced:
    title: Only the display fails
    summary: ETCS enforces the limit, whatever the cab shows.
    set: { events.brake: null }
    expect:
      - { outcome: safe }
      - { eventually: { all: [{ rule: SBI }, { train: T1, front: line@300..2000 }] } }
