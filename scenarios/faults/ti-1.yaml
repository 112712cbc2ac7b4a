# W ── T1 ▶ ───────────────── T2 ▶ ──── E
# 0                        900..1000   1200
format: 1
title: 'TI-1: The brake command does not reach the train'
summary: >-
  The driver keeps power on, and ETCS commands the service brake and then the emergency brake. Neither is applied. The
  driver brakes only on seeing the trip, which is too late.
duration: 75
layout:
  tracks: [{ id: line, length: 1200, speed: 80 }]
  borders: [{ id: W, at: line.start }, { id: E, at: line.end }]
trains:
  - { id: T1, length: 100, enter: { border: W, at: 12, speed: 80 }, to: E }
  - { id: T2, length: 100, front: line@1000 }
events:
  - id: fault
    at: 0
    do: inject-fault
    train: T1
    fault: TI-1
    say: The brake commands of ETCS no longer reach the brakes of T1. Nothing shows it.
  - id: driver
    at: 12
    do: inject-fault
    train: T1
    fault: DRV-1
    say: The driver of T1 keeps full power on, so that only ETCS can stop the train.
  - { id: command, when: { rule: EBI }, say: ETCS commands the emergency brake. }
  - { when: { finding: collision }, say: No brake came. T1 runs into T2. }
expect:
  - { outcome: collision }
  - title: ETCS commands both brakes, and T1 still gains speed
    sequence:
      - { rule: SBI }
      - { rule: EBI }
      - { finding: overspeed }
      - { finding: passed-danger-point }
      - { finding: collision }
variants:
  no-fault:
    title: Without the fault
    summary: ETCS brakes T1, which never reaches the Danger Point.
    set: { events.fault: null }
    expect:
      - { outcome: safe }
      - { eventually: { rule: SBI } }
      - { never: { train: T1, fasterThan: 92 } }
  careful-driver:
    title: With a careful driver
    summary: The driver brakes in time, so nothing calls on the failed function. The fault stays hidden.
    set: { events.driver: null, duration: 130 }
    expect:
      - { outcome: safe }
      - { never: { any: [{ rule: SBI }, { rule: EBI }, { train: T1, mode: TR }] } }
      - { eventually: { all: [{ train: T1, stopped: true }, { train: T1, front: line@750..870 }] } }
