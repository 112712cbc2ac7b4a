# W ── T1 ▶ ───────────────── T2 ▶ ──── E
# 0                        900..1000   1200
format: 1
title: 'ODO-1: Standstill is indicated while the train moves'
summary: >-
  Below 30 km/h the on-board takes T1 to be standing, so it lets its brake off and no longer supervises the release
  speed. A driver who keeps power on reaches the End of Authority too fast for the trip to stop the train before the
  Danger Point.
duration: 90
layout:
  tracks: [{ id: line, length: 1200, speed: 80 }]
  borders: [{ id: W, at: line.start }, { id: E, at: line.end }]
  balises: { every: 200 }
trackside: { l3Margin: 40 }
trains:
  - { id: T1, length: 100, enter: { border: W, at: 12, speed: 80 }, to: E }
  - { id: T2, length: 100, front: line@1000 }
events:
  - id: fault
    at: 0
    do: inject-fault
    train: T1
    fault: ODO-1
    size: 30
    say: The odometer of T1 indicates standstill at any speed below 30 km/h.
  - id: driver
    at: 12
    do: inject-fault
    train: T1
    fault: DRV-1
    say: The driver of T1 keeps full power on, so that only ETCS can stop the train.
  - { when: { train: T1, mode: TR }, say: T1 passes its End of Authority and is tripped. }
  - when: { finding: passed-danger-point }
    say: It was far above the release speed, and runs past the Danger Point.
  - when: { finding: collision }
    say: The on-board still takes T1 to be standing as it runs into T2.
expect:
  - { outcome: collision }
  - title: T1 is tripped above the release speed, and runs into T2
    sequence:
      - { all: [{ train: T1, mode: TR }, { train: T1, fasterThan: 25 }] }
      - { finding: passed-danger-point }
      - { finding: collision }
variants:
  no-fault:
    title: Without the fault
    summary: T1 is held to the release speed, and the trip stops it before the Danger Point.
    set: { events.fault: null, duration: 125 }
    expect:
      - { outcome: safe }
      - { never: { all: [{ train: T1, mode: TR }, { train: T1, fasterThan: 25 }] } }
      - { eventually: { train: T1, mode: TR } }
