# ├── B1 ── T1 ▶ ──── B2 ────── B3 ──────┤ line
#    150    200      500       800     1200
format: 1
title: 'TRANS-BALISE-3: A balise group is heard where it is not'
summary: >-
  By cross-talk, T1 hears B2 100 m before its place. That is outside the window that linking gives it, so the on-board
  rejects it and brakes.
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
    fault: TRANS-BALISE-3
    say: A cable beside the track carries each telegram 100 m back.
  - when: { rule: Q_LINKREACTION }
    say: T1 hears B2 too early. It rejects the group, and applies the service brake.
expect:
  - { outcome: safe }
  - title: Linking rejects the early group, and stops T1
    sequence:
      - { all: [{ rule: Q_LINKREACTION }, { train: T1, front: line@395..410 }] }
      - { all: [{ train: T1, stopped: true }, { train: T1, front: line@420..650 }] }
variants:
  no-fault:
    title: Without the fault
    summary: T1 finds each group in its place, and arrives.
    set: { events.fault: null }
    expect:
      - { outcome: safe }
      - { never: { rule: Q_LINKREACTION } }
      - { eventually: { train: T1, arrived: true } }
  no-linking:
    title: Without linking
    summary: The on-board believes the group, and is 100 m behind where it reports until it reads the real one.
    set: { trackside.linking: false }
    events:
      - when: { finding: position-outside-interval }
        say: T1 believes that it is at B2, which is 100 m further on.
    expect:
      - { outcome: hazardous }
      - { eventually: { all: [{ finding: position-outside-interval }, { train: T1, front: line@395..410 }] } }
      - { never: { rule: Q_LINKREACTION } }
