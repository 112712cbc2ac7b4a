# W ── T1 ▶ ────── 60 km/h ────── E
# 0                             1500
format: 1
title: 'TRANS-OB/RADIO-2: No message reaches the train'
summary: >-
  T1 hears nothing more, so the trackside could not stop it. After T_NVCONTACT the on-board applies the service brake,
  and gives up its authority.
duration: 70
layout:
  tracks: [{ id: line, length: 1500, speed: 60 }]
  borders: [{ id: W, at: line.start }, { id: E, at: line.end }]
trains:
  - { id: T1, length: 100, enter: { border: W, at: 12, speed: 60 }, to: E }
events:
  - id: fault
    at: 20
    do: inject-fault
    train: T1
    fault: TRANS-OB/RADIO-2
    say: No message reaches T1 any more, though its own still get through.
  - { when: { rule: T_NVCONTACT }, say: The last message is 20 s old. ETCS applies the service brake. }
expect:
  - { outcome: safe }
  - title: T1 stops by itself
    sequence:
      - { rule: T_NVCONTACT }
      - { all: [{ train: T1, stopped: true }, { train: T1, front: line@400..750 }] }
  - { never: { message: 24, to: T1, received: true }, from: 22 }
variants:
  no-fault:
    title: Without the fault
    summary: T1 runs on.
    set: { events.fault: null }
    expect:
      - { outcome: safe }
      - { never: { rule: T_NVCONTACT } }
      - { eventually: { train: T1, passes: line@800 } }
