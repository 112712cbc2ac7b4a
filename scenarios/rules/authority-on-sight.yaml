#                             │ cross
# ├──── T1 ▶ ──── ░░░░ ────── X ───────────┤ line
#      350      700..800    1200         2000
format: 1
title: On sight over Unknown track
summary: >-
  An authority over track that is not Clear has an On Sight profile, which begins one L3 Margin early. Unknown track
  on the other line of a crossing counts as well.
related: [REQ-MA-3]
pace: 6
duration: 130
layout:
  tracks: [{ id: line, length: 2000 }, { id: cross, length: 500 }]
  crossings: [{ id: X, at: [line@1200, cross@250] }]
trains:
  - { id: T1, length: 100, front: line@350, to: line@1800, dispatching: manual }
events:
  - { id: unknown, at: 0, do: create-unknown, over: line@700..800, say: Something may be on the track. }
  - { at: 8, do: request-path, train: T1, to: line@1800 }
  - { at: 10, do: sweep, train: T1, say: T1 is let through on sight. }
expect:
  - { outcome: safe }
  - title: 'REQ-MA-3: On Sight runs from 50 m before the Unknown track to its end'
    at: 12
    holds:
      all:
        - { train: T1, onSight: line@650..800 }
        - { not: { any: [{ train: T1, onSight: line@648..649 }, { train: T1, onSight: line@801..802 }] } }
        - { train: T1, endOfAuthority: line@1799..1801 }
  - title: 'REQ-MA-3: the train is in On Sight, and slow, all the way over it'
    never:
      all:
        - { train: T1, front: line@700..780 }
        - { any: [{ not: { train: T1, mode: OS } }, { train: T1, fasterThan: 30 }] }
  - { eventually: { all: [{ train: T1, passes: line@1000 }, { train: T1, mode: FS }] } }
variants:
  crossing:
    title: The Unknown track is on the other line of the crossing
    set: { events.unknown.over: cross@230..270 }
    expect:
      - { outcome: safe }
      - title: 'REQ-MA-3: On Sight covers the track that it fouls'
        at: 12
        holds: { all: [{ track: line@1100..1250, status: clear }, { train: T1, onSight: line@1100..1250 }] }
      - { eventually: { all: [{ train: T1, passes: line@1200 }, { train: T1, mode: OS }] } }
