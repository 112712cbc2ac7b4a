# ├── T2 ▶ ──── T1 ▶ ─────────┤ line, rising at 25 ‰
#     300     400..500       800
format: 1
title: 'TI-3: A train on its own is sent to sleep'
summary: >-
  A false sleeping input takes a stabled train from Stand By to Sleeping, in which nothing supervises standstill. When
  its brakes come off, it rolls back into the train behind.
duration: 55
layout:
  tracks: [{ id: line, length: 800, gradients: [{ from: 0, permille: 25 }] }]
trains:
  - { id: T1, length: 100, front: line@500, driver: { startsMission: false } }
  - { id: T2, length: 100, front: line@300 }
events:
  - id: fault
    at: 3
    do: inject-fault
    train: T1
    fault: TI-3
    say: The sleeping input of T1 comes on, although no other unit leads it.
  - { id: release, at: 10, do: release-brakes, train: T1, say: The brakes of T1 come off. }
  - when: { finding: vehicle-on-clear-track, train: T1 }
    say: A sleeping unit supervises nothing. T1 has rolled out of the area that protects it.
  - { when: { finding: collision }, say: T1 rolls into T2. }
expect:
  - { outcome: collision }
  - title: T1 sleeps, and rolls away
    sequence:
      - { train: T1, mode: SL }
      - { finding: vehicle-on-clear-track, train: T1 }
      - { finding: collision }
  - { never: { rule: D_NVROLL } }
variants:
  no-fault:
    title: Without the fault
    summary: T1 stays in Stand By, and standstill supervision stops it.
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
      - { always: { train: T1, mode: SB } }
