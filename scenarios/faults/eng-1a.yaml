# ├── B1 ── T1 ▶ ──── B2 ────── B3 ──────┤ line
#    150    200      500       800     1200
format: 1
title: 'ENG-1A: A balise group is not where the data have it'
summary: >-
  The engineering data announce each group 100 m before its true place. The window for B2 closes before the train gets
  there, and the on-board brakes.
duration: 90
layout:
  tracks: [{ id: line, length: 1200, speed: 60 }]
  balises: [{ id: B1, at: line@150 }, { id: B2, at: line@500 }, { id: B3, at: line@800 }]
trains:
  - { id: T1, length: 100, front: line@200, to: line@900 }
events:
  - id: fault
    at: 0
    do: inject-fault
    train: T1
    fault: ENG-1A
    say: The linking data for T1 have each group 100 m nearer than it is.
  - { when: { rule: Q_LINKREACTION }, say: B2 is not where it was announced. ETCS applies the service brake. }
expect:
  - { outcome: safe }
  - title: T1 is braked before it reaches B2
    sequence:
      - { all: [{ rule: Q_LINKREACTION }, { train: T1, front: line@405..470 }] }
      - { all: [{ train: T1, stopped: true }, { train: T1, front: line@450..700 }] }
variants:
  no-fault:
    title: Without the fault
    summary: T1 finds each group in its place, and arrives.
    set: { events.fault: null }
    expect:
      - { outcome: safe }
      - { never: { rule: Q_LINKREACTION } }
      - { eventually: { train: T1, arrived: true } }
