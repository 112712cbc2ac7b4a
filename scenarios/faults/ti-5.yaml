# ├── T1 ▶ ── EoA ───── T2 ▶ ──┤ line, falling at 20 ‰
#     300     400    500..600 800
format: 1
title: 'TI-5: The direction controller is reported wrongly'
summary: >-
  T1 stands on a falling gradient with its controller in neutral, and its brakes come off. The on-board is told that the
  driver has selected forward, so roll away protection does nothing. The supervision of the authority still stops the
  train before its Danger Point.
duration: 90
layout:
  tracks: [{ id: line, length: 800, gradients: [{ from: 0, permille: -20 }] }]
  zones: [{ id: Yard, kind: shunting, over: line@150..400, temporary: true }]
trains:
  - { id: T1, length: 100, front: line@300, dispatching: manual }
  - { id: T2, length: 100, front: line@600 }
events:
  - id: fault
    at: 0
    do: inject-fault
    train: T1
    fault: TI-5
    say: The train interface of T1 reports the direction controller as pointing whichever way the train moves.
  - { id: path, at: 6, do: request-path, train: T1, to: line@400 }
  - id: release
    at: 15
    do: release-brakes
    train: T1
    say: The brakes of T1 come off, with the controller in neutral.
  - when: { train: T1, passes: line@320 }
    say: T1 has rolled 20 m. ETCS takes that for a move that the driver wants.
  - when: { all: [{ train: T1, stopped: true }, { train: T1, front: line@330..450 }] }
    say: The supervision of the authority has stopped T1.
expect:
  - { outcome: safe }
  - title: T1 rolls unchecked, until its authority runs out
    sequence:
      - { train: T1, passes: line@320 }
      - { all: [{ train: T1, stopped: true }, { train: T1, front: line@330..450 }] }
  - { never: { rule: D_NVROLL }, until: 40 }
variants:
  no-fault:
    title: Without the fault
    summary: Roll away protection stops T1 within metres.
    set: { events.fault: null }
    events:
      - when: { rule: D_NVROLL }
        say: After 2 m, roll away protection applies the emergency brake.
    expect:
      - { outcome: safe }
      - { eventually: { rule: D_NVROLL } }
      - { always: { train: T1, front: line@299..310 } }
  shunting:
    title: In Shunting
    summary: In Shunting there is no authority to supervise, and roll away protection was the only barrier.
    set: { events.path: null, layout.zones.Yard.temporary: false }
    events:
      - { at: 8, do: shunt, train: T1, to: 1 }
      - when: { finding: collision }
        say: Nothing has checked T1, and it rolls into T2.
    expect:
      - { outcome: collision }
      - title: T1 rolls out of the shunting area
        sequence:
          - { train: T1, mode: SH }
          - { finding: vehicle-on-clear-track, train: T1 }
          - { finding: collision }
      - { never: { rule: D_NVROLL } }
