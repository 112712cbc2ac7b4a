# W ── T1 ▶ ───────────────── T2 ▶ ──── E   falling at 35 ‰
# 0                        900..1000   1200
format: 1
title: 'TRACK-1: The gradient is missing from the track description'
summary: >-
  The line falls at 35 ‰, and the on-board is told that it is level. When the driver fails to brake, ETCS intervenes on
  a curve that leaves gravity out, and T1 cannot stop before the train ahead.
duration: 100
layout:
  tracks: [{ id: line, length: 1200, speed: 80, gradients: [{ from: 0, permille: -35 }] }]
  borders: [{ id: W, at: line.start }, { id: E, at: line.end }]
trains:
  - { id: T1, length: 100, enter: { border: W, at: 12, speed: 80 }, to: E, brakes: { emergency: 0.8, service: 0.7 } }
  - { id: T2, length: 100, front: line@1000 }
events:
  - id: fault
    at: 0
    do: inject-fault
    train: T1
    fault: TRACK-1
    say: The authority of T1 describes a falling line as level.
  - id: driver
    at: 12
    do: inject-fault
    train: T1
    fault: DRV-1
    say: The driver of T1 keeps full power on, so that only ETCS can stop the train.
  - { when: { finding: passed-danger-point }, say: ETCS has braked as it would on the level. That is too late here. }
  - { when: { finding: collision }, say: T1 runs into T2 with its emergency brake on. }
expect:
  - { outcome: collision }
  - title: The emergency brake comes too late
    sequence:
      - { rule: EBI }
      - { finding: passed-danger-point }
      - { finding: collision }
variants:
  no-fault:
    title: Without the fault
    summary: ETCS brakes earlier, and stops T1 short of T2.
    set: { events.fault: null }
    expect:
      - { outcome: safe }
      - title: ETCS stops T1
        sequence:
          - { rule: SBI }
          - { all: [{ train: T1, stopped: true }, { train: T1, front: line@600..885 }] }
