# ├▒▒ T1 ▶ ▒▒▒▒▒▒▒▒▒▒ Yard ▒▒▒▒▒▒▒▒▒▒┤
format: 1
title: Too fast in a shunting yard
summary: >-
  T1 shunts in a yard, where 20 km/h is the limit.
  The cab shows twice the limit, and the driver drives by it. Brake commands from ETCS do not reach the train.
duration: 70
layout:
  tracks: [{ id: line, length: 2000 }]
  zones: [{ id: Yard, kind: shunting, over: line }]
nationalValues: { V_NVSHUNT: 20 }
trains:
  - { id: T1, length: 100, front: line@200 }
events:
  - { at: 10, do: shunt, train: T1, to: line@1800 }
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
  - { eventually: { all: [{ finding: overspeed }, { train: T1, mode: SH }] } }
variants:
  enforced:
    title: Only the display fails
    summary: ETCS enforces the limit, whatever the cab shows.
    set: { events.brake: null }
    expect:
      - { outcome: safe }
      - { eventually: { all: [{ rule: SBI }, { train: T1, mode: SH }] } }
