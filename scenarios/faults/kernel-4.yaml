# W ── T1 ▶ ── west ─────── P1 ── east ── E
# 0          ├── branch ──╱ 800
format: 1
title: 'KERNEL-4: An old radio message is taken for a new one'
summary: >-
  The radio repeats each message up to a minute late. An old copy of a long authority arrives after that authority has
  been shortened. The on-board does not check its time stamp, and runs out of its reservation.
duration: 70
radio: { duplication: 1, holdUp: 60 }
layout:
  tracks:
    - { id: west, length: 800, speed: 60 }
    - { id: branch, length: 300, speed: 60 }
    - { id: east, length: 400, speed: 60 }
  points: [{ id: P1, toe: east.start, normal: west.end, reverse: branch.end }]
  borders: [{ id: W, at: west.start }, { id: E, at: east.end }]
trains:
  - { id: T1, length: 100, front: west@400, to: E, dispatching: manual }
events:
  - id: fault
    at: 0
    do: inject-fault
    train: T1
    fault: KERNEL-4
    say: The radio repeats each message late, and the on-board of T1 no longer checks their order.
  - { at: 6, do: request-path, train: T1, to: east@100, say: T1 is authorised over P1 and onwards in steps. }
  - { at: 7, do: request-path, train: T1, to: east@140 }
  - { at: 8, do: request-path, train: T1, to: east@180 }
  - { at: 9, do: request-path, train: T1, to: east@220 }
  - { at: 10, do: request-path, train: T1, to: east@260 }
  - { at: 11, do: request-path, train: T1, to: east@300 }
  - { at: 12, do: request-path, train: T1, to: east@340 }
  - at: 14
    do: cancel-path
    train: T1
    beyond: west@650
    say: The dispatcher takes back the path over P1, and T1 agrees.
  - when: { finding: vehicle-on-clear-track, train: T1 }
    say: A late copy of the old authority has replaced the short one. T1 runs onto track that is held Clear.
  - when: { rule: REQ-TrainLoc-12 }
    say: Only its next report gives it away. The trackside orders an emergency stop.
expect:
  - { outcome: hazardous }
  - title: The old authority arrives after the short one, and is obeyed
    sequence:
      - { message: shortening granted }
      - { message: Movement Authority, to: T1, received: true }
      - { finding: vehicle-on-clear-track, train: T1 }
      - { rule: REQ-TrainLoc-12 }
variants:
  no-fault:
    title: Without the fault
    summary: The late copies are discarded, and T1 stops before the points.
    set: { events.fault: null, duration: 110 }
    expect:
      - { outcome: safe }
      - title: T1 gives up the path, and stops before P1
        sequence:
          - { message: shortening granted }
          - { all: [{ train: T1, stopped: true }, { train: T1, front: west@550..650 }] }
