# W ── T1 ▶ ───────────────── T2 ▶ ──── E
# 0                        900..1000   1200
format: 1
title: 'KERNEL-5: Radio contact is not supervised'
summary: >-
  T1 hears nothing, and its on-board does not mind. The emergency stop that the dispatcher orders never arrives, and the
  train runs on. What holds is the authority: the track stays reserved, and T1 stops at its end.
duration: 125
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
    fault: KERNEL-5
    say: The on-board of T1 no longer brakes when the radio has been silent for too long (T_NVCONTACT).
  - id: radio
    at: 14
    do: inject-fault
    train: T1
    fault: TRANS-OB/RADIO-2
    say: No message reaches T1 any more, though its own still get through.
  - at: 18
    do: stop-train
    train: T1
    say: The dispatcher orders an emergency stop, which T1 does not hear.
  - when: { all: [{ train: T1, stopped: true }, { train: T1, front: line@750..870 }] }
    say: T1 has run all of its authority, long after it was told to stop.
expect:
  - { outcome: safe }
  - title: T1 runs on to its End of Authority
    sequence:
      - { message: unconditional emergency stop }
      - { all: [{ train: T1, stopped: true }, { train: T1, front: line@750..870 }] }
  - { never: { any: [{ rule: T_NVCONTACT }, { train: T1, mode: TR }] } }
variants:
  no-fault:
    title: Without the fault
    summary: T_NVCONTACT stops T1, although the order never arrives.
    set: { events.fault: null }
    events:
      - { when: { rule: T_NVCONTACT }, say: The last message is 20 s old. ETCS applies the service brake. }
    expect:
      - { outcome: safe }
      - title: T1 stops by itself
        sequence:
          - { rule: T_NVCONTACT }
          - { all: [{ train: T1, stopped: true }, { train: T1, front: line@400..750 }] }
