# W ─ B1 ── T2 ▶ ── T1 ▶ ── B2 ── halt ────── E
# 0   20                    500   700       1500
format: 1
title: 'KERNEL-1: Linking is not checked'
summary: >-
  T1 hears B2 150 m early, and linking should reject it. The on-board believes it instead, and from then on reports
  itself too far ahead. The next train is authorised into its rear.
duration: 125
layout:
  tracks: [{ id: line, length: 1500, speed: 80 }]
  borders: [{ id: W, at: line.start }, { id: E, at: line.end }]
  balises: [{ id: B1, at: line@20 }, { id: B2, at: line@500 }]
trains:
  - { id: T1, length: 100, enter: { border: W, at: 12, speed: 80 }, to: line@700 }
  - { id: T2, length: 100, enter: { border: W, at: 55, speed: 80 }, to: E }
events:
  - id: fault
    at: 0
    do: inject-fault
    train: T1
    fault: KERNEL-1
    say: The on-board of T1 no longer checks where a linked group is read.
  - id: cross-talk
    at: 20
    do: inject-fault
    train: T1
    fault: TRANS-BALISE-3
    size: 150
    say: By cross-talk, T1 will hear B2 150 m early.
  - when: { finding: position-outside-interval }
    say: T1 believes the group, and moves its position 150 m on.
  - when: { finding: collision }
    say: T2 runs into the rear of T1, on track that was held Clear.
expect:
  - { outcome: collision }
  - title: T1 believes the early group, and its rear is cleared
    sequence:
      - { finding: position-outside-interval }
      - { finding: vehicle-on-clear-track, train: T1 }
      - { finding: authority-over-vehicle }
      - { finding: collision }
  - { never: { rule: Q_LINKREACTION } }
variants:
  no-fault:
    title: Without the fault
    summary: Linking rejects the group and brakes T1. Its position stays true.
    set: { events.fault: null }
    events:
      - when: { rule: Q_LINKREACTION }
        say: T1 hears B2 too early, rejects it and brakes.
    expect:
      - { outcome: safe }
      - { eventually: { rule: Q_LINKREACTION, train: T1 } }
