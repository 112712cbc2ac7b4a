# W ── T1 ▶ ── west ─────── P1 ── east ── E
# 0          ├── branch ──╱ 800
format: 1
title: 'KERNEL-29: The authority is not shortened'
summary: >-
  The on-board grants a request to shorten its authority, and keeps the long one. The trackside frees the points on its
  word, and T1 runs over them as they lie wrong.
duration: 85
layout:
  tracks:
    - { id: west, length: 800, speed: 60 }
    - { id: branch, length: 300, speed: 60 }
    - { id: east, length: 400, speed: 60 }
  points: [{ id: P1, toe: east.start, normal: west.end, reverse: branch.end }]
  borders: [{ id: W, at: west.start }, { id: E, at: east.end }]
trains:
  - { id: T1, length: 100, front: west@200, to: E, dispatching: manual }
events:
  - id: fault
    at: 0
    do: inject-fault
    train: T1
    fault: KERNEL-29
    say: The on-board of T1 will agree to a shorter authority, and not apply it.
  - { at: 6, do: request-path, train: T1, to: east@300 }
  - at: 14
    do: cancel-path
    train: T1
    beyond: west@650
    say: The dispatcher takes back the path over P1, and T1 agrees.
  - at: 20
    do: move-points
    points: P1
    to: reverse
    say: The points are free, and are set for the branch.
  - when: { finding: vehicle-on-clear-track, train: T1 }
    say: T1 runs on its old authority, over track that is no longer reserved.
  - { when: { finding: derailment }, say: T1 derails on P1. }
expect:
  - { outcome: derailment }
  - title: T1 grants the request, and runs on
    sequence:
      - { message: shortening granted }
      - { points: P1, position: reverse }
      - { finding: vehicle-on-clear-track, train: T1 }
      - { finding: derailment }
variants:
  no-fault:
    title: Without the fault
    summary: T1 stops before the points.
    set: { events.fault: null, duration: 110 }
    expect:
      - { outcome: safe }
      - title: T1 gives up the path, and stops before P1
        sequence:
          - { message: shortening granted }
          - { points: P1, position: reverse }
          - { all: [{ train: T1, stopped: true }, { train: T1, front: west@550..650 }] }
