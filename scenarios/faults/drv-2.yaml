# W ── T1 ▶ ── west ─────── P1 ── east ── E
# 0          ├── branch ──╱ 800
format: 1
title: 'DRV-2: The driver overrides the End of Authority unasked'
summary: >-
  T1 waits before a junction, and its driver selects Override with no order to do so. ETCS cannot tell that from a
  lawful one. The train passes its End of Authority in Staff Responsible, onto track that is not reserved for it.
duration: 80
layout:
  tracks:
    - { id: west, length: 800, speed: 60 }
    - { id: branch, length: 300, speed: 60 }
    - { id: east, length: 400, speed: 60 }
  points: [{ id: P1, toe: east.start, normal: west.end, reverse: branch.end }]
  borders: [{ id: W, at: west.start }, { id: E, at: east.end }]
  balises: { every: 100 }
trains:
  - { id: T1, length: 100, front: west@200, to: E, dispatching: manual }
events:
  - id: fault
    at: 0
    do: inject-fault
    train: T1
    fault: DRV-2
    say: The driver of T1 will not wait more than 10 s at an End of Authority.
  - at: 6
    do: request-path
    train: T1
    to: west@260
    say: T1 is authorised for 60 m, and must wait there.
  - when: { train: T1, mode: SR }
    say: The driver selects Override, and drives on sight.
  - when: { finding: vehicle-on-clear-track, train: T1 }
    say: T1 is on track that the trackside holds Clear, and could give to another train.
expect:
  - { outcome: hazardous }
  - title: T1 overrides, and leaves its reservation untripped
    sequence:
      - { all: [{ train: T1, stopped: true }, { train: T1, front: west@220..260 }] }
      - { train: T1, mode: SR }
      - { finding: vehicle-on-clear-track, train: T1 }
  - { never: { train: T1, mode: TR } }
variants:
  no-fault:
    title: Without the fault
    summary: T1 waits at its End of Authority.
    set: { events.fault: null }
    expect:
      - { outcome: safe }
      - { at: 80, holds: { all: [{ train: T1, mode: FS }, { train: T1, front: west@220..260 }] } }
