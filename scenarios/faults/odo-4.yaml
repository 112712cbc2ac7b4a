# W ─ B1 ── T1 ▶ ──── (B2) ────── T2 ▶ B3 ── E
# 0   20              400      900..1000    1200
format: 1
title: 'ODO-4: The true position is outside the confidence interval'
summary: >-
  The odometer counts 20 % too little, where the on-board allows for 5 %. With no balise group to correct it, T1 brakes
  for an End of Authority that it has already passed, and runs into the train ahead.
duration: 95
layout:
  tracks: [{ id: line, length: 1200, speed: 80 }]
  borders: [{ id: W, at: line.start }, { id: E, at: line.end }]
  balises: [{ id: B1, at: line@20 }, { id: B3, at: line@980 }]
trains:
  - { id: T1, length: 100, enter: { border: W, at: 12, speed: 80 }, to: E }
  - { id: T2, length: 100, front: line@1000 }
events:
  - id: fault
    when: { train: T1, passes: line@50 }
    do: inject-fault
    train: T1
    fault: ODO-4
    say: The odometer of T1 begins to count 20 % too little, as if its wheels were sliding.
  - when: { finding: position-outside-interval }
    say: T1 is now further on than the furthest that it thinks possible.
  - when: { finding: collision }
    say: T1 runs into T2. By its own reckoning it is still short of its End of Authority.
expect:
  - { outcome: collision }
  - title: T1 outruns its interval and its Danger Point
    sequence:
      - { finding: position-outside-interval }
      - { finding: passed-danger-point }
      - { finding: collision }
  - { never: { train: T1, mode: TR } }
variants:
  no-fault:
    title: Without the fault
    summary: T1 stops short of T2.
    set: { events.fault: null, duration: 130 }
    expect:
      - { outcome: safe }
      - { eventually: { all: [{ train: T1, stopped: true }, { train: T1, front: line@750..870 }] } }
  linked-group:
    title: With a linked group on the way
    summary: >-
      The group comes earlier than the odometer allows, and the linking reaction brakes T1. The position is still wrong,
      since the group is rejected.
    set: { layout.balises.B2: { id: B2, at: line@400 } }
    events:
      - { when: { rule: Q_LINKREACTION }, say: B2 comes too early for the odometer. ETCS applies the service brake. }
    expect:
      - { outcome: hazardous }
      - title: Linking finds the error, and stops T1
        sequence:
          - { finding: position-outside-interval }
          - { rule: Q_LINKREACTION }
          - { all: [{ train: T1, stopped: true }, { train: T1, front: line@450..800 }] }
