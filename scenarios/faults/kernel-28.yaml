# W ─ B1 ── T1 ▶ ──────────── T2 ▶ B2 ── E
# 0   20                   900..1000    1200
format: 1
title: 'KERNEL-28: The confidence interval is too small'
summary: >-
  The odometer counts 4.5 % too little, which is within its specification. The on-board allows for almost no error, so
  T1 stops further on than it thinks possible, and beyond its Danger Point.
duration: 120
layout:
  tracks: [{ id: line, length: 1200, speed: 80 }]
  borders: [{ id: W, at: line.start }, { id: E, at: line.end }]
  balises: [{ id: B1, at: line@20, error: 0 }, { id: B2, at: line@990 }]
trackside: { l3Margin: 10 }
trains:
  - { id: T1, length: 100, enter: { border: W, at: 12, speed: 80 }, to: E, odometryError: -4.5 }
  - { id: T2, length: 100, front: line@1000 }
events:
  - id: fault
    when: { train: T1, passes: line@50 }
    do: inject-fault
    train: T1
    fault: KERNEL-28
    say: The on-board of T1 begins to calculate a twentieth of the doubt that it should.
  - when: { finding: position-outside-interval }
    after: 20
    say: An ordinary odometry error has taken T1 outside the interval that it reports.
  - when: { finding: passed-danger-point }
    say: T1 passes its Danger Point, and believes that it is short of its End of Authority.
  - { when: { finding: collision }, say: T1 touches T2 at walking pace. }
expect:
  - { outcome: collision }
  - title: T1 leaves its interval, and overruns
    sequence:
      - { finding: position-outside-interval }
      - { finding: passed-danger-point }
      - { finding: collision }
  - { never: { train: T1, mode: TR } }
variants:
  no-fault:
    title: Without the fault
    summary: The interval covers the error, and T1 stops short of T2.
    set: { events.fault: null, duration: 140 }
    expect:
      - { outcome: safe }
      - { eventually: { all: [{ train: T1, stopped: true }, { train: T1, front: line@750..885 }] } }
