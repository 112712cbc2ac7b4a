# ├──── T1 ▶ ──────── ▒▒ Cell ▒▒ ──────────┤ line
#      350            900..1200           2000
format: 1
title: A failed transmitter is declared a radio hole
summary: >-
  A train that stopped in a radio hole could never be told to go on. So while the hole is switched on, no authority ends
  in it.
related: [REQ-RadioHole-1, REQ-RadioHole-2, REQ-RadioHole-3]
pace: 6
duration: 110
layout:
  tracks: [{ id: line, length: 2000 }]
  zones: [{ id: Cell, kind: radio-hole, over: line@900..1200, temporary: true }]
trains:
  - { id: T1, length: 100, front: line@350, to: line@1100, dispatching: manual }
events:
  - { id: fault, at: 2, do: cut-coverage, zone: Cell, say: A transmitter fails. }
  - { id: declare, at: 5, do: activate, zone: Cell, say: The dispatcher switches the radio hole on. }
  - { at: 8, do: request-path, train: T1, to: line@1100, say: T1 is given a path that ends inside the cell. }
  - { id: repair, at: 38, do: restore-coverage, zone: Cell }
  - { id: withdraw, at: 40, do: deactivate, zone: Cell, say: 'The transmitter is repaired, and the hole switched off.' }
expect:
  - { outcome: safe }
  - title: 'REQ-RadioHole-2: the authority ends before the hole'
    always: { train: T1, endOfAuthority: line@850..900 }
    from: 12
    until: 39
  - title: 'REQ-RadioHole-3: switched off, it may end inside'
    at: 42
    holds: { train: T1, endOfAuthority: line@1099..1101 }
  - { at: 110, holds: { train: T1, front: line@1000..1100 } }
variants:
  never-on:
    title: The hole is never switched on
    set: { events.fault: null, events.declare: null, events.repair: null, events.withdraw: null, duration: 20 }
    expect:
      - { outcome: safe }
      - title: 'REQ-RadioHole-1: a temporary hole counts only once the dispatcher has switched it on'
        at: 12
        holds: { train: T1, endOfAuthority: line@1099..1101 }
  held:
    title: The repair comes after T1 has stopped
    set: { events.repair.at: 118, events.withdraw.at: 120, duration: 180 }
    expect:
      - { outcome: safe }
      - title: 'REQ-RadioHole-2: T1 waits where it can still be reached'
        at: 115
        holds: { all: [{ train: T1, stopped: true }, { train: T1, front: line@800..900 }] }
      - { eventually: { train: T1, passes: line@1000 } }
  stays-at-the-edge:
    title: T1 stays at the edge of the hole after it is switched off
    extends: held
    set: { trains.T1.to: line@890, trackside.radioHoleTimer: 40 }
    expect:
      - { outcome: safe }
      - title: 'REQ-RadioHole-1: a hole that is switched off times no train'
        always: { all: [{ train: T1, session: true }, { not: { alert: REQ-RadioHole-7 } }] }
        from: 10
