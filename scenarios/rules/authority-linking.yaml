# ├── B1 ── T1 ▶ ──── B2 ────── B3 ────────────┤ line
#    250    350      700       1100          2000
format: 1
title: An authority names the balise groups ahead
summary: >-
  B2 is dead. The authority has told the train to expect it, so the train notices, and reacts as the linking
  information says: here with a trip.
related: [REQ-MA-6]
duration: 80
layout:
  tracks: [{ id: line, length: 2000, speed: 80 }]
  balises: [{ id: B1, at: line@250 }, { id: B2, at: line@700 }, { id: B3, at: line@1100 }]
trackside: { linkingReaction: trip }
trains:
  - { id: T1, length: 100, front: line@350, to: line@1800 }
events:
  - { id: fault, at: 0, do: fail-balise, balise: B2, say: Balise group B2 fails. }
  - { when: { train: T1, passes: line@700 }, say: T1 passes B2. }
expect:
  - { outcome: safe }
  - title: 'REQ-MA-6: the train is tripped when the window for B2 closes'
    sequence:
      - { all: [{ train: T1, passes: line@700 }, { train: T1, mode: FS }] }
      - { all: [{ train: T1, front: line@700..800 }, { train: T1, mode: TR }] }
variants:
  no-linking:
    title: Authorities carry no linking information
    set: { trackside.linking: false }
    expect:
      - { outcome: safe }
      - { title: 'REQ-MA-6: without it the dead group goes unnoticed', never: { train: T1, mode: TR } }
      - { eventually: { train: T1, passes: line@1100 } }
