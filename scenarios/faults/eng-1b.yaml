# W ── T1 ▶ ── west ── P1 ── main ──┤
# 0                  1000 ╲── branch, 30 km/h ── E
format: 1
title: 'ENG-1B: The speed profile is too high'
summary: >-
  The data of the trackside give every track 40 km/h too much. The cab shows that and the on-board supervises it, so T1
  takes a 30 km/h turnout at more than twice its limit.
duration: 100
layout:
  tracks:
    - { id: west, length: 1000, speed: 80 }
    - { id: main, length: 400, speed: 80 }
    - { id: branch, length: 400, speed: 30 }
  points: [{ id: P1, toe: west.end, normal: main.start, reverse: branch.start, position: reverse }]
  borders: [{ id: W, at: west.start }, { id: E, at: branch.end }]
trains:
  - { id: T1, length: 100, enter: { border: W, at: 12, speed: 80 }, to: E }
events:
  - id: fault
    at: 0
    do: inject-fault
    train: T1
    fault: ENG-1B
    say: The speed profile that T1 is sent is 40 km/h too high throughout.
  - when: { finding: derailment }
    say: T1 derails on P1, within the speed that ETCS permits.
expect:
  - { outcome: derailment }
  - title: T1 reaches the points too fast, and ETCS never brakes
    sequence:
      - { all: [{ train: T1, passes: west@990 }, { train: T1, fasterThan: 60 }] }
      - { finding: derailment }
  - { never: { any: [{ rule: SBI }, { rule: EBI }] } }
variants:
  no-fault:
    title: Without the fault
    summary: T1 takes the points at 30 km/h or less.
    set: { events.fault: null }
    expect:
      - { outcome: safe }
      - { eventually: { all: [{ train: T1, passes: branch@10 }, { train: T1, speed: { atMost: 30 } }] } }
