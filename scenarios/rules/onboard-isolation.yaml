# ├── T1 ▶ ──────────── line ──────── × ──┤
format: 1
title: An isolated on-board neither supervises nor reports
summary: >-
  The on-board is isolated while the train has an authority, and the driver goes on by sight. The trackside hears
  nothing more, and after the mute timer holds all of that authority to be Unknown.
duration: 150
layout:
  tracks: [{ id: line, length: 1500, speed: 80 }]
trains:
  - { id: T1, length: 100, front: line@200, to: line@1100 }
events:
  - { at: 15, do: isolate, train: T1, say: The on-board of T1 is isolated. }
  - { when: { rule: REQ-LossComms-3 }, say: The trackside has lost the train. It protects the whole authority. }
expect:
  - { outcome: safe }
  - { always: { train: T1, mode: IS }, from: 15 }
  - { never: { any: [{ rule: T_NVCONTACT }, { train: T1, fasterThan: 40 }] } }
  - { always: { track: line@200..1100, reason: communication-lost }, from: 50 }
  - { eventually: { train: T1, arrived: true } }
variants:
  no-authority:
    title: Isolated without an authority
    summary: Nothing keeps the train to the track that is protected for it.
    set: { trains.T1.dispatching: manual }
    expect:
      - { outcome: hazardous }
      - { eventually: { finding: vehicle-on-clear-track, train: T1 } }
      - { eventually: { train: T1, arrived: true } }
