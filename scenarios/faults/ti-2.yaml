# W ── T1 ▶ ────── 60 km/h ────── E
# 0                             1500
format: 1
title: 'TI-2: The brake comes off too soon'
summary: >-
  The driver keeps power on, and ETCS brakes. The train interface lets the brake off after 2 s, before it has taken
  hold, while the on-board still commands it.
duration: 50
layout:
  tracks: [{ id: line, length: 1500, speed: 60 }]
  borders: [{ id: W, at: line.start }, { id: E, at: line.end }]
trains:
  - { id: T1, length: 100, enter: { border: W, at: 12, speed: 60 }, to: E }
events:
  - id: fault
    at: 0
    do: inject-fault
    train: T1
    fault: TI-2
    size: 2
    say: The train interface of T1 will hold a brake for only 2 s.
  - id: driver
    at: 12
    do: inject-fault
    train: T1
    fault: DRV-1
    say: The driver of T1 keeps full power on, so that only ETCS can stop the train.
  - when: { rule: SBI }
    say: T1 is too fast, and ETCS applies the service brake.
  - when: { finding: overspeed }
    say: The brake has come off again. ETCS still commands it, and T1 gains speed.
expect:
  - { outcome: hazardous }
  - title: The brake is commanded, and the speed rises all the same
    sequence:
      - { rule: SBI }
      - { rule: EBI }
      - { finding: overspeed }
      - { train: T1, fasterThan: 85 }
variants:
  no-fault:
    title: Without the fault
    summary: The brake stays on until T1 is back at the permitted speed.
    set: { events.fault: null }
    expect:
      - { outcome: safe }
      - title: ETCS brings T1 back to the limit
        sequence:
          - { rule: SBI }
          - { train: T1, speed: { atMost: 62 } }
      - { never: { train: T1, fasterThan: 72 } }
