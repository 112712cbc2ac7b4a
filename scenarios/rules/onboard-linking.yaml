# ├── A ── T1 ▶ ── B ─────── C ─────── D ─── line ── × ──┤
#                            ✗ cannot be read
format: 1
title: A linked balise group is missed
summary: >-
  The authority announces each balise group. When the min safe front end has passed the last place where C could be,
  the on-board reacts as the linking says: here with the service brake, after which it needs a new authority.
duration: 200
layout:
  tracks: [{ id: line, length: 2300, speed: 80 }]
  balises: [{ id: A, at: line@100 }, { id: B, at: line@500 }, { id: C, at: line@1000 }, { id: D, at: line@1600 }]
trains:
  - { id: T1, length: 100, front: line@300, to: line@1900 }
events:
  - { at: 0, do: fail-balise, balise: C, say: Balise group C cannot be read. }
  - { when: { train: T1, passes: line@1000 }, say: T1 passes C and hears nothing. }
expect:
  - { outcome: safe }
  - title: T1 is braked to a stand just after C, and goes on under a new authority
    sequence:
      - all: [{ rule: Q_LINKREACTION }, { train: T1, front: line@1000..1100 }]
      - all: [{ train: T1, stopped: true }, { train: T1, front: line@1100..1600 }]
      - all: [{ train: T1, arrived: true }, { train: T1, front: line@1890..1900 }]
  - { never: { train: T1, mode: TR } }
variants:
  trip:
    title: The reaction is a trip
    set: { trackside.linkingReaction: trip }
    expect:
      - { outcome: safe }
      - title: T1 is tripped just after C, and goes on after Post Trip
        sequence:
          - all: [{ train: T1, mode: TR }, { train: T1, front: line@1000..1100 }]
          - all: [{ train: T1, mode: PT }, { train: T1, stopped: true }]
          - all: [{ train: T1, arrived: true }, { train: T1, front: line@1890..1900 }]
  no-reaction:
    title: No reaction
    set: { trackside.linkingReaction: none }
    expect:
      - { outcome: safe }
      - { eventually: { rule: Q_LINKREACTION } }
      - title: T1 keeps its speed
        never: { all: [{ train: T1, front: line@1000..1400 }, { not: { train: T1, fasterThan: 70 } }] }
