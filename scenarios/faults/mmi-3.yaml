# W ── T2 ▶ ──── T1 ▶ ──── halt ──────── E
# 0                        700         1500
format: 1
title: 'MMI-3: The train length is stored too short'
summary: >-
  The driver enters 400 m, and the on-board stores 200 m. The TIMS confirms that the train is whole, so the trackside
  clears the track under its rear half and authorises the next train into it.
duration: 110
layout:
  tracks: [{ id: line, length: 1500, speed: 80 }]
  borders: [{ id: W, at: line.start }, { id: E, at: line.end }]
trains:
  - { id: T1, length: 400, enter: { border: W, at: 12, speed: 80 }, to: line@700 }
  - { id: T2, length: 100, enter: { border: W, at: 55, speed: 80 }, to: E }
events:
  - id: fault
    at: 0
    do: inject-fault
    train: T1
    fault: MMI-3
    say: The driver of T1 enters 400 m. The display stores half of that.
  - when: { finding: vehicle-on-clear-track, train: T1 }
    say: The trackside takes T1 to be 200 m long, and clears the track under its rear half.
  - { when: { finding: collision }, say: T2 runs into the rear of T1 under full supervision. }
expect:
  - { outcome: collision }
  - title: The rear half of T1 is on Clear track, which T2 is given
    sequence:
      - { all: [{ finding: vehicle-on-clear-track, train: T1 }, { train: T1, integrity: confirmed }] }
      - { finding: authority-over-vehicle }
      - { finding: collision }
variants:
  no-fault:
    title: Without the fault
    summary: T2 stops behind T1.
    set: { events.fault: null, duration: 140 }
    expect:
      - { outcome: safe }
      - { eventually: { all: [{ train: T2, stopped: true }, { train: T2, front: line@100..270 }] } }
