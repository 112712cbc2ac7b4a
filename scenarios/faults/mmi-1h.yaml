# ├── T2 ▶ ──── T1 ▶ ─────────┤ line, rising at 25 ‰
#     300     400..500       800
format: 1
title: 'MMI-1H: The display acknowledges a roll by itself'
summary: >-
  A stabled train rolls, and ETCS stops it after 2 m. The display acknowledges that with nobody asking, so the brake
  comes off again. The train works its way downhill, a few metres at a time, and out of its area.
duration: 90
layout:
  tracks: [{ id: line, length: 800, gradients: [{ from: 0, permille: 25 }] }]
trains:
  - { id: T1, length: 100, front: line@500, driver: { startsMission: false } }
  - { id: T2, length: 100, front: line@300 }
events:
  - id: fault
    at: 0
    do: inject-fault
    train: T1
    fault: MMI-1H
    say: The display of T1 will acknowledge a brake by itself.
  - { id: release, at: 3, do: release-brakes, train: T1, say: The brakes of T1 come off. }
  - when: { rule: D_NVROLL }
    say: After 2 m, standstill supervision applies the emergency brake.
  - when: { finding: vehicle-on-clear-track, train: T1 }
    say: The brake has come off each time. T1 has crept out of the area that protects it.
expect:
  - { outcome: hazardous }
  - title: T1 is stopped again and again, and still leaves its area
    sequence:
      - { rule: D_NVROLL }
      - { train: T1, stopped: true }
      - { rule: D_NVROLL }
      - { train: T1, stopped: true }
      - { rule: D_NVROLL }
      - { finding: vehicle-on-clear-track, train: T1 }
  - { never: { train: T1, fasterThan: 10 } }
variants:
  no-fault:
    title: Without the fault
    summary: The brake stays on.
    set: { events.fault: null }
    expect:
      - { outcome: safe }
      - title: The brake comes on after 2 m, and T1 stays where it is
        sequence:
          - { rule: D_NVROLL }
          - { train: T1, stopped: true }
      - { always: { train: T1, front: line@490..501 } }
