# ├── B1 ── T1 ▶ ──── B2 ────── B3 ──────┤ line
#    150    200      500       800     1200
format: 1
title: 'TRANS-BALISE-1: A balise group is read as another'
summary: >-
  A corrupted telegram passes the safety code, and B2 is read as B3. Linking has announced which group comes next and
  where, so the on-board rejects it and brakes.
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
    fault: TRANS-BALISE-1
    say: T1 will read each balise group as the next one.
  - when: { rule: Q_LINKREACTION }
    say: T1 reads B3 where it expects B2. It rejects the group, and applies the service brake.
expect:
  - { outcome: safe }
  - title: Linking rejects the group, and stops T1
    sequence:
      - { all: [{ rule: Q_LINKREACTION }, { train: T1, front: line@495..510 }] }
      - { all: [{ train: T1, stopped: true }, { train: T1, front: line@520..750 }] }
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
    summary: >-
      The on-board believes the group, and reports itself 300 m ahead of where it is. The trackside clears the track
      under the train.
    set: { trackside.linking: false }
    events:
      - when: { finding: position-outside-interval }
        say: T1 believes that it is at B3, which is 300 m further on.
    expect:
      - { outcome: hazardous }
      - title: The track under T1 turns Clear
        sequence:
          - { finding: position-outside-interval }
          - { finding: vehicle-on-clear-track, train: T1 }
      - { never: { rule: Q_LINKREACTION } }
