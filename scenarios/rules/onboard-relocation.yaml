# ├── A ── T1 ▶ ───────────── B ──────── line ──────── × ──┤
format: 1
title: A balise group takes away the doubt that odometry has built up
summary: >-
  Doubt grows by 5 % of the distance from the last balise group. At a linked group it falls to that group's accuracy
  of 2 m, plus 5 m. The train stops 100 m after B, where the front of its Train Location shows what doubt is left.
duration: 160
layout:
  tracks: [{ id: line, length: 2000, speed: 80 }]
  balises: [{ id: A, at: line@100, error: 0 }, { id: B, at: line@1400, error: 0 }]
trains:
  - { id: T1, length: 100, front: line@300, odometryError: 0, to: line@1500 }
events:
  - { when: { train: T1, passes: line@1200 }, say: "Far from A, the location reaches some 70 m ahead of the train." }
  - { when: { train: T1, passes: line@1400 }, say: "T1 reads B, and the doubt shrinks." }
expect:
  - { outcome: safe }
  - { at: 160, holds: { train: T1, front: line@1497..1500 } }
  - { at: 160, holds: { train: T1, locationFront: line@1509..1514 }, title: 2 m + 5 m + 5 % of 100 m are left }
variants:
  no-linking:
    title: Without linking
    summary: The train still relocates at B, but knows only the national accuracy Q_NVLOCACC of 12 m.
    set: { trackside.linking: false }
    expect:
      - { outcome: safe }
      - { at: 160, holds: { train: T1, front: line@1497..1500 } }
      - { at: 160, holds: { train: T1, locationFront: line@1519..1524 }, title: 12 m + 5 m + 5 % of 100 m are left }
  missed:
    title: Without linking, and B cannot be read
    summary: Nothing tells the train that it has missed a group. It keeps all the doubt since A.
    extends: no-linking
    set: { events.1: null }
    events: [{ at: 0, do: fail-balise, balise: B }]
    expect:
      - { outcome: safe }
      - { never: { rule: Q_LINKREACTION } }
      - { at: 160, holds: { train: T1, locationFront: line@1583..1589 }, title: 12 m + 5 m + 5 % of 1400 m are left }
