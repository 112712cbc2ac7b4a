# W ── T2 ▶ ──── T1 ▶ ──── halt ──────── E
# 0                        700         1500
format: 1
title: 'TRANS-TS/RADIO-1: A corrupted position report is accepted'
summary: >-
  The reports of T1 arrive 300 m ahead of what it sent, and still inside its reservation. The trackside clears the track
  on which it stands, and authorises the next train into it.
duration: 110
layout:
  tracks: [{ id: line, length: 1500, speed: 80 }]
  borders: [{ id: W, at: line.start }, { id: E, at: line.end }]
trains:
  - { id: T1, length: 100, enter: { border: W, at: 12, speed: 80 }, to: line@700 }
  - { id: T2, length: 100, enter: { border: W, at: 55, speed: 80 }, to: E }
events:
  - id: fault
    at: 25
    do: inject-fault
    train: T1
    fault: TRANS-TS/RADIO-1
    say: From now on, each report of T1 arrives 300 m ahead of what was sent.
  - when: { finding: vehicle-on-clear-track, train: T1 }
    say: The trackside has moved T1 on, and holds the track under it Clear.
  - { when: { finding: collision }, say: T2 runs into T1 under full supervision. }
expect:
  - { outcome: collision }
  - title: The track under T1 is cleared, and given to T2
    sequence:
      - { finding: vehicle-on-clear-track, train: T1 }
      - { finding: authority-over-vehicle }
      - { finding: collision }
  - { never: { finding: position-outside-interval } }
variants:
  no-fault:
    title: Without the fault
    summary: T2 stops behind T1.
    set: { events.fault: null, duration: 160 }
    expect:
      - { outcome: safe }
      - { eventually: { all: [{ train: T2, stopped: true }, { train: T2, front: line@400..570 }] } }
