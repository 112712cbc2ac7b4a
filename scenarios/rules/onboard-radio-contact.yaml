# ├── T1 ▶ ───── ✗ ───────── line ───────── × ──┤      the radio fails at ✗ for 70 s
format: 1
title: A train hears nothing for T_NVCONTACT
summary: >-
  When the last message from the trackside is 20 s old, the on-board applies the service brake. At standstill its
  authority is cut back to the train, which goes on once the radio works and a new authority has come.
duration: 240
layout:
  tracks: [{ id: line, length: 2500, speed: 80 }]
trains:
  - { id: T1, length: 100, front: line@200, to: line@2100 }
events:
  - { at: 50, do: cut-radio, train: T1, say: The radio of T1 fails. }
  - { at: 120, do: restore-radio, train: T1, say: It works again. }
expect:
  - { outcome: safe }
  - { never: { rule: T_NVCONTACT }, until: 60 }
  - { eventually: { rule: T_NVCONTACT }, by: 71 }
  - title: T1 stands, in Full Supervision, until it hears the trackside again
    always: { all: [{ train: T1, stopped: true }, { train: T1, front: line@1000..1700 }, { train: T1, mode: FS }] }
    from: 105
    until: 120
  - eventually: { all: [{ train: T1, arrived: true }, { train: T1, front: line@2090..2100 }] }
variants:
  trip:
    title: The reaction is a trip
    set: { nationalValues.M_NVCONTACT: trip }
    expect:
      - { outcome: safe }
      - { never: { train: T1, mode: TR }, until: 60 }
      - { eventually: { train: T1, mode: TR }, by: 71 }
      - { at: 120, holds: { all: [{ train: T1, mode: PT }, { train: T1, stopped: true }] } }
      - eventually: { all: [{ train: T1, arrived: true }, { train: T1, front: line@2090..2100 }] }
  no-reaction:
    title: No reaction
    summary: The train runs on unheard, and the trackside holds all of its authority to be Unknown.
    set: { nationalValues.M_NVCONTACT: none }
    expect:
      - { outcome: safe }
      - { always: { train: T1, fasterThan: 70 }, from: 50, until: 90 }
      - { at: 90, holds: { track: line@1500..2100, reason: communication-lost } }
      - eventually: { all: [{ train: T1, arrived: true }, { train: T1, front: line@2090..2100 }] }
