# W ── T1 ▶ ── west ── P1 ── main ──┤
# 0                  1000 ╲── branch, 30 km/h ── E
format: 1
title: 'KERNEL-9: The speed is calculated too low'
summary: >-
  The on-board calculates less than half of the true speed. The cab and the supervision agree that T1 is slow enough for
  the turnout, and it takes the points at more than twice their limit.
duration: 70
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
    at: 30
    do: inject-fault
    train: T1
    fault: KERNEL-9
    size: 60
    say: The on-board of T1 begins to calculate its speed 60 % too low.
  - when: { finding: overspeed }
    say: The cab shows less than half of the line speed, and T1 is already above it.
  - { when: { finding: derailment }, say: The cab shows about 30 km/h as T1 derails on P1. }
expect:
  - { outcome: derailment }
  - title: T1 passes the line speed unbraked, and reaches the points too fast
    sequence:
      - { finding: overspeed }
      - { all: [{ train: T1, passes: west@990 }, { train: T1, fasterThan: 60 }] }
      - { finding: derailment }
  - { never: { any: [{ rule: SBI }, { rule: EBI }] }, until: 45 }
variants:
  no-fault:
    title: Without the fault
    summary: T1 takes the points at 30 km/h or less.
    set: { events.fault: null, duration: 100 }
    expect:
      - { outcome: safe }
      - { eventually: { all: [{ train: T1, passes: branch@10 }, { train: T1, speed: { atMost: 30 } }] } }
