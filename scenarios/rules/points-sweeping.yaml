#                        ┌░░░░░░░░░░─── branch ──┤     sweeping point at 60 m, release point at 100 m
# ├──── T1 ▶ ── west ──░░P░░░░────────── main ───┤
format: 1
title: Sweeping one leg of points sweeps the other
summary: >-
  Unknown track lies over both legs. T1 sweeps the main line, and with it the branch as far as the sweeping point. What
  is left between there and the release point keeps the points locked, unless the trackside is set to free them.
related: [REQ-PTS-4, REQ-PTS-5]
pace: 6
duration: 130
layout:
  tracks: [{ id: west, length: 500 }, { id: main, length: 1000 }, { id: branch, length: 500 }]
  points: [{ id: P, toe: west.end, normal: main.start, reverse: branch.start, sweeping: 60, release: 100 }]
trains:
  - { id: T1, length: 100, front: west@300, to: main@500 }
events:
  - at: 0
    do: create-unknown
    over: [west@480..500, main@0..80, branch@0..200]
    say: The points lie under Unknown track.
  - { when: { train: T1, passes: main@60 }, say: The driver can see the branch as far as its sweeping point. }
  - { at: 120, do: move-points, points: P, to: reverse, say: The dispatcher tries to move the points. }
expect:
  - { outcome: safe }
  - title: 'REQ-PTS-4: the branch is swept up to its sweeping point, and no further'
    at: 119
    holds: { all: [{ track: [branch@0..60, main@0..200], status: clear }, { track: branch@60..200, status: unknown }] }
  - title: 'REQ-PTS-5: switched off, the rest keeps the points locked'
    at: 130
    holds: { all: [{ points: P, locked: true }, { points: P, position: normal }] }
variants:
  unlock:
    title: Swept points are free
    set: { trackside.unlockAfterSweeping: true }
    expect:
      - { outcome: safe }
      - { at: 1, holds: { points: P, locked: true } }
      - title: 'REQ-PTS-5: the points move with Unknown track left in their locking area'
        at: 130
        holds: { all: [{ track: branch@60..100, status: unknown }, { points: P, position: reverse }] }
  crossing:
    title: A flat crossing further on is swept in the same way
    set:
      layout.tracks.cross: { id: cross, length: 500 }
      layout.crossings: [{ id: X, at: [main@300, cross@250] }]
      duration: 150
    events:
      - { at: 0, do: create-unknown, over: cross@150..350 }
    expect:
      - { outcome: safe }
      - title: 'REQ-PTS-4: the other line is swept between its fouling points'
        at: 150
        holds:
          all: [{ track: cross@200..300, status: clear }, { track: [cross@150..200, cross@300..350], status: unknown }]
