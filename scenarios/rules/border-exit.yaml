# ├──────── T1 ▶ ─────── E ┄┄┄┄▶
#          850         1000
format: 1
title: A leaving train keeps its session until its rear is confirmed outside
summary: >-
  The TIMS of T1 pauses as the train leaves. The train is wholly outside, but its confirmed rear end is not, so the
  session stays. The next confirmation clears the track, and nobody has to sweep it.
related: [REQ-LevelTrans-3]
duration: 90
layout:
  tracks: [{ id: line, length: 1000, speed: 60 }]
  borders: [{ id: E, at: line.end }]
trains:
  - { id: T1, length: 100, front: line@850, to: E }
events:
  - { when: { train: T1, passes: line@950 }, do: fail-tims, train: T1, say: The TIMS pauses just before the border. }
  - { at: 70, do: repair-tims, train: T1, say: 'T1 is far outside, and confirms its integrity.' }
expect:
  - { outcome: safe }
  - title: 'REQ-LevelTrans-3: the session stays while the confirmed rear end is inside'
    at: 69
    holds:
      all: [{ train: T1, arrived: true }, { train: T1, session: true }, { train: T1, locationRear: line@700..900 }]
  - { at: 80, holds: { all: [{ train: T1, session: false }, { track: line, status: clear }] } }
