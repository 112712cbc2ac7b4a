# ├── T2 ▶ ──── T1 ▶ ─────────┤ line, rising at 25 ‰
#     300     400..500       800
format: 1
title: 'KERNEL-12: Standstill is not supervised'
summary: >-
  T1 has ended its mission on a gradient, and its brakes come off. In Stand By the on-board should brake after 2 m. It
  does not, and the train rolls out of its Unknown area and into the train behind.
duration: 60
layout:
  tracks: [{ id: line, length: 800, gradients: [{ from: 0, permille: 25 }] }]
trains:
  - { id: T1, length: 100, front: line@500 }
  - { id: T2, length: 100, front: line@300 }
events:
  - id: fault
    at: 0
    do: inject-fault
    train: T1
    fault: KERNEL-12
    say: The standstill supervision of T1 has failed. Nothing shows it.
  - at: 8
    do: end-mission
    train: T1
    say: T1 ends its mission, and is left under an Unknown area.
  - { id: release, at: 15, do: release-brakes, train: T1, say: The brakes of T1 come off. }
  - when: { finding: vehicle-on-clear-track, train: T1 }
    say: T1 has rolled out of its area. It has no session, so the trackside learns nothing.
  - { when: { finding: collision }, say: T1 rolls into T2. }
expect:
  - { outcome: collision }
  - title: T1 rolls away in Stand By
    sequence:
      - { track: line@400..500, reason: end-of-mission }
      - { all: [{ finding: vehicle-on-clear-track, train: T1 }, { train: T1, mode: SB }] }
      - { finding: collision }
  - { never: { rule: D_NVROLL } }
variants:
  no-fault:
    title: Without the fault
    summary: Standstill supervision stops T1 inside its area.
    set: { events.fault: null }
    events:
      - when: { rule: D_NVROLL }
        say: After 2 m, standstill supervision applies the emergency brake.
    expect:
      - { outcome: safe }
      - title: The brake comes on after 2 m, and T1 stays where it is
        sequence:
          - { rule: D_NVROLL }
          - { train: T1, stopped: true }
      - { always: { train: T1, front: line@490..501 } }
