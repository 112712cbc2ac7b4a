# ├── T1 ▶ ──────┼──── A ────┼──── B ────┼── C ──┤
#       runs on its old authority while the trackside restarts
format: 1
title: A restart under a running train, with train detection
summary: >-
  The stored reservation of a running train lies over sections that still show clear. Part 3 lets those sections clear
  it. This trackside waits until the train must have stopped, and the variant shows why.
related: [REQ-Reserved-12]
duration: 110
layout:
  tracks: [{ id: line, length: 3000, speed: 100 }]
  ttd:
    - { id: A, over: line@1000..1600 }
    - { id: B, over: line@1600..2200 }
    - { id: C, over: line@2200..3000 }
trackside: { confirmInitialisation: false }
trains:
  - { id: T1, length: 100, front: line@300, to: line@2900 }
events:
  - when: { train: T1, passes: line@800 }
    do: restart-trackside
    say: The trackside restarts. T1 is tripped as soon as it is heard again, but needs some hundred metres to stop.
  - { when: { train: T1, passes: line@799 }, do: cut-radio, train: T1 }
  - { when: { train: T1, passes: line@1100 }, do: restore-radio, train: T1 }
expect:
  - { outcome: safe }
  - title: 'REQ-Reserved-12: the track ahead of T1 is Unknown, although its sections show clear'
    eventually: { all: [{ train: T1, passes: line@990 }, { track: line@1000..2900, status: unknown }] }
variants:
  as-part-3:
    title: Clear sections clear it at once
    summary: T1 runs onto track that is held Clear, until the section has seen it.
    set: { trackside.stoppingTime: 0 }
    expect:
      - { outcome: hazardous }
      - { eventually: { all: [{ train: T1, passes: line@990 }, { track: line@1010..2900, status: clear }] } }
      - { eventually: { finding: vehicle-on-clear-track } }
