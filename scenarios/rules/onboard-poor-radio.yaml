# ├── T2 ▶ ── T1 ▶ ──────────── line ──────────── E
format: 1
title: Trains run on over a radio that loses, repeats and reorders
summary: >-
  One message in five is lost, one in three comes twice and one in three is overtaken. Both ends discard what is
  older than the last message and repeat what is not answered, so the trains are late but never in danger.
pace: 6
duration: 300
layout:
  tracks: [{ id: line, length: 2000, speed: 80 }]
  borders: [{ id: E, at: line.end }]
radio: { loss: 0.2, duplication: 0.33, reordering: 0.33 }
trains:
  - { id: T1, length: 100, front: line@600, to: E }
  - { id: T2, length: 100, front: line@250, to: E }
events:
  - { at: 0, say: Two trains start over a poor radio link. }
expect:
  - { outcome: safe }
  - sequence: [{ train: T1, arrived: true }, { train: T2, arrived: true }]
  - { at: 300, holds: { track: line, status: clear } }
variants:
  stale:
    title: Every message comes again, up to 30 s late
    summary: An old report or an old, shorter authority would drag a location back or brake a train, if it were used.
    set: { radio: { duplication: 1, holdUp: 30 }, duration: 180 }
    expect:
      - { outcome: safe }
      - { never: { any: [{ rule: SBI }, { rule: EBI }, { alert: REQ-TrainLoc-13 }] } }
      - { always: { track: line@0..600, status: clear }, from: 90, title: Track that has been left stays Clear }
      - sequence: [{ train: T1, arrived: true }, { train: T2, arrived: true }]
