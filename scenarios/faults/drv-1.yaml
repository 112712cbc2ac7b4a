# W ── T1 ▶ ───────────────── T2 ▶ ──── E
# 0                        900..1000   1200
format: 1
title: 'DRV-1: The driver ignores the limits'
summary: >-
  The driver keeps full power on towards a standing train. ETCS brakes at the speed limit and again on the braking
  curve, and trips T1 at its End of Authority. A driver's error alone does no harm while supervision works.
duration: 90
layout:
  tracks: [{ id: line, length: 1200, speed: 80 }]
  borders: [{ id: W, at: line.start }, { id: E, at: line.end }]
  balises: { every: 200 }
trackside: { l3Margin: 80 }
trains:
  - { id: T1, length: 100, enter: { border: W, at: 12, speed: 80 }, to: E }
  - { id: T2, length: 100, front: line@1000 }
events:
  - id: fault
    at: 12
    do: inject-fault
    train: T1
    fault: DRV-1
    say: The driver of T1 keeps full power on, whatever the cab shows.
  - { when: { rule: SBI }, say: ETCS applies the service brake. }
  - when: { train: T1, mode: TR }
    say: T1 passes its End of Authority at the release speed, and is tripped short of the Danger Point.
expect:
  - { outcome: safe }
  - title: ETCS brakes T1, trips it and stops it
    sequence:
      - { rule: SBI }
      - { train: T1, mode: TR }
      - { all: [{ train: T1, stopped: true }, { train: T1, front: line@790..880 }] }
  - { never: { train: T1, fasterThan: 92 } }
variants:
  no-fault:
    title: Without the fault
    summary: The driver brakes in time, and ETCS has nothing to do.
    set: { events.fault: null, duration: 110 }
    expect:
      - { outcome: safe }
      - { never: { any: [{ rule: SBI }, { rule: EBI }, { train: T1, mode: TR }] } }
      - { eventually: { all: [{ train: T1, stopped: true }, { train: T1, front: line@720..820 }] } }
