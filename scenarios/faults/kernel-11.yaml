# W ── T1 ▶ ── west ── P1 ── main ──┤
# 0                  2000 ╲── branch, 30 km/h ── E
format: 1
title: 'KERNEL-11: The braking model is too hopeful'
summary: >-
  The on-board takes the brakes to be far better than they are. The driver and the supervision follow the same late
  curve, and the real brakes cannot slow T1 in time for the turnout.
duration: 90
layout:
  tracks:
    - { id: west, length: 2000, speed: 120 }
    - { id: main, length: 400, speed: 120 }
    - { id: branch, length: 400, speed: 30 }
  points: [{ id: P1, toe: west.end, normal: main.start, reverse: branch.start, position: reverse }]
  borders: [{ id: W, at: west.start }, { id: E, at: branch.end }]
trains:
  - { id: T1, length: 100, enter: { border: W, at: 12, speed: 120 }, to: E, brakes: { emergency: 0.6, service: 0.5 } }
events:
  - id: fault
    at: 0
    do: inject-fault
    train: T1
    fault: KERNEL-11
    size: 400
    say: The on-board of T1 reckons with brakes five times as good as it has.
  - id: late
    when: { train: T1, passes: west@1100 }
    say: With its real brakes, T1 should be slowing by now. Neither the cab nor the supervision asks for it.
  - when: { finding: derailment }
    say: The brake was called for too late. T1 reaches the turnout at twice its limit, and derails.
expect:
  - { outcome: derailment }
  - title: T1 is still at line speed where it should be braking, and takes the points too fast
    sequence:
      - { all: [{ train: T1, passes: west@1100 }, { train: T1, fasterThan: 110 }] }
      - { all: [{ train: T1, passes: west@1990 }, { train: T1, speed: { atLeast: 55, atMost: 80 } }] }
      - { finding: derailment }
variants:
  no-fault:
    title: Without the fault
    summary: T1 takes the points at 30 km/h or less.
    set: { events.fault: null, events.late: null, duration: 160 }
    expect:
      - { outcome: safe }
      - { eventually: { all: [{ train: T1, passes: west@1100 }, { train: T1, speed: { atMost: 110 } }] } }
      - { eventually: { all: [{ train: T1, passes: branch@10 }, { train: T1, speed: { atMost: 30 } }] } }
