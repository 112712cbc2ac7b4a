# ├── T1 ▶ ──────── ░░░ T2 ░░░ ──── line ── × ──┤      T2 is parked, under Unknown track
format: 1
title: On sight, the driver stops short of a vehicle
summary: >-
  The dispatcher wrongly has Unknown track swept on which a train is parked. The authority runs right through it,
  On Sight. ETCS supervises only the 30 km/h: it is the driver who sees the vehicle, and stops.
duration: 160
layout:
  tracks: [{ id: line, length: 1600, speed: 80 }]
trains:
  - { id: T1, length: 100, front: line@200, to: line@1300 }
  - { id: T2, length: 100, front: line@900, driver: { startsMission: false } }
events:
  - { at: 10, do: sweep, train: T1, say: T1 is told to sweep the Unknown track ahead. }
  - { when: { train: T1, mode: OS }, say: The driver acknowledges On Sight. }
expect:
  - { outcome: safe }
  - { at: 20, holds: { train: T1, onSight: line@800..900 } }
  - { never: { all: [{ train: T1, mode: OS }, { train: T1, fasterThan: 30 }] } }
  - title: T1 stands just short of T2, with authority to go further
    at: 160
    holds:
      all:
        - { train: T1, mode: OS }
        - { train: T1, stopped: true }
        - { train: T1, front: line@780..797 }
        - { train: T1, endOfAuthority: line@900..1600 }
