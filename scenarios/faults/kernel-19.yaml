# ├── T1 ▶ ──── EoA ── T2 ▶ ──┤ line
#     300           500..600 800
format: 1
title: 'KERNEL-19: Passing the End of Authority causes no trip'
summary: >-
  Under the release speed, only the trip stops a train that passes its End of Authority. The driver misjudges the stop,
  no trip comes, and T1 rolls on into the train ahead.
duration: 65
layout:
  tracks: [{ id: line, length: 800 }]
  balises: { every: 100 }
trackside: { l3Margin: 80 }
trains:
  - { id: T1, length: 100, front: line@300, to: line@700 }
  - { id: T2, length: 100, front: line@600 }
events:
  - id: fault
    at: 0
    do: inject-fault
    train: T1
    fault: KERNEL-19
    say: The trip monitoring of T1 has failed. Nothing shows it.
  - at: 10
    do: overrun-authority
    train: T1
    say: The driver does not stop for the End of Authority, and runs on at the release speed.
  - { when: { finding: passed-danger-point }, say: No trip has come. T1 passes its Danger Point. }
  - { when: { finding: collision }, say: T1 runs into T2. }
expect:
  - { outcome: collision }
  - title: T1 passes its Danger Point in Full Supervision
    sequence:
      - { all: [{ finding: passed-danger-point }, { train: T1, mode: FS }] }
      - { all: [{ finding: collision }, { train: T1, mode: FS }] }
variants:
  no-fault:
    title: Without the fault
    summary: T1 is tripped, and stops before the Danger Point.
    set: { events.fault: null }
    events:
      - when: { train: T1, mode: TR }
        say: T1 has passed its End of Authority, and is tripped.
    expect:
      - { outcome: safe }
      - title: The trip stops T1
        sequence:
          - { train: T1, mode: TR }
          - { all: [{ train: T1, stopped: true }, { train: T1, front: line@400..480 }] }
