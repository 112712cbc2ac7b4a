# W ── T1 ▶ ───────────────── T2 ▶ ──── E
# 0                        900..1000   1200
format: 1
title: 'TRANS-OB/RADIO-1: A corrupted authority is accepted'
summary: >-
  A corruption passes the safety code, and the authority arrives 300 m longer than it was sent. The cab shows it and the
  on-board supervises it, so nothing stands between T1 and the train ahead.
duration: 90
layout:
  tracks: [{ id: line, length: 1200, speed: 80 }]
  borders: [{ id: W, at: line.start }, { id: E, at: line.end }]
trains:
  - { id: T1, length: 100, enter: { border: W, at: 12, speed: 80 }, to: E }
  - { id: T2, length: 100, front: line@1000 }
events:
  - id: fault
    at: 0
    do: inject-fault
    train: T1
    fault: TRANS-OB/RADIO-1
    say: Each authority for T1 will arrive 300 m longer than it was sent.
  - when: { finding: authority-over-vehicle }
    say: The trackside has ended the authority behind T2. The copy on board runs through it.
  - { when: { finding: collision }, say: T1 runs into T2 under full supervision. }
expect:
  - { outcome: collision }
  - title: T1 holds an authority through T2, and uses it
    sequence:
      - { finding: authority-over-vehicle }
      - { all: [{ finding: collision }, { train: T1, mode: FS }] }
  - { never: { train: T1, endOfAuthority: line@900..1200 } }
variants:
  no-fault:
    title: Without the fault
    summary: T1 stops short of T2.
    set: { events.fault: null, duration: 130 }
    expect:
      - { outcome: safe }
      - { eventually: { all: [{ train: T1, stopped: true }, { train: T1, front: line@750..870 }] } }
