# ├── T2 ▶ ──── T1 ▶ ─────────┤ line, rising at 25 ‰
#     300     400..500       800
format: 1
title: 'KERNEL-14: Reverse movement protection does not act'
summary: >-
  T1 rolls back under an authority that leads forward. Its controller is reported as in reverse, which satisfies roll
  away protection, so only reverse movement protection is left. That has failed.
duration: 60
layout:
  tracks: [{ id: line, length: 800, gradients: [{ from: 0, permille: 25 }] }]
trains:
  - { id: T1, length: 100, front: line@500, dispatching: manual }
  - { id: T2, length: 100, front: line@300 }
events:
  - id: fault
    at: 0
    do: inject-fault
    train: T1
    fault: KERNEL-14
    say: The reverse movement protection of T1 has failed. Nothing shows it.
  - id: controller
    at: 5
    do: inject-fault
    train: T1
    fault: TI-5
    say: Its direction controller is reported as pointing whichever way it moves.
  - { at: 6, do: request-path, train: T1, to: line@700 }
  - { id: release, at: 15, do: release-brakes, train: T1, say: The brakes of T1 come off. }
  - when: { train: T1, passes: line@480 }
    say: T1 has run 20 m against its authority. ETCS should have braked it after 2 m.
  - { when: { finding: collision }, say: T1 rolls into T2. }
expect:
  - { outcome: collision }
  - title: T1 runs back in Full Supervision
    sequence:
      - { all: [{ train: T1, passes: line@480 }, { train: T1, mode: FS }] }
      - { finding: collision }
  - { never: { rule: D_NVROLL } }
variants:
  no-fault:
    title: Without the fault
    summary: Reverse movement protection stops T1, whatever the controller is said to show.
    set: { events.fault: null }
    events:
      - when: { rule: D_NVROLL }
        say: After 2 m, reverse movement protection applies the emergency brake.
    expect:
      - { outcome: safe }
      - title: The brake comes on after 2 m, and T1 stays where it is
        sequence:
          - { rule: D_NVROLL }
          - { train: T1, stopped: true }
      - { always: { train: T1, front: line@490..501 } }
