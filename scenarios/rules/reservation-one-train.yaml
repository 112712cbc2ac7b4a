# ├──── Sweeper ▶ ───────────── Parked ▶ ───────────┤ line
#         350                 1250..1350          2500
format: 1
title: A train wakes up inside another's reservation
summary: >-
  Sweeper has a reservation through the Unknown track on which Parked stands. Parked starts a mission and asks for a
  path. It lies inside the reservation and faces its way, but gets none of that track until Sweeper has given it up.
related: [REQ-Reserved-7]
pace: 6
duration: 170
layout:
  tracks: [{ id: line, length: 2500 }]
trains:
  - { id: Sweeper, length: 100, front: line@350, to: line@2000, dispatching: manual }
  - { id: Parked, length: 100, front: line@1350, to: line@2300, dispatching: manual, driver: { startsMission: false } }
events:
  - { at: 8, do: request-path, train: Sweeper, to: line@2000 }
  - { at: 10, do: sweep, train: Sweeper, say: Sweeper may pass the Unknown track on sight. }
  - { at: 25, do: start-mission, train: Parked, say: Parked starts a mission inside that reservation. }
  - { at: 35, do: request-path, train: Parked, to: line@2300, say: It asks for track that Sweeper holds. }
expect:
  - { outcome: safe }
  - title: 'REQ-Reserved-7: the reservation stays with its first train'
    at: 40
    holds:
      all:
        - { train: Parked, located: true }
        - { track: line@1400..2050, reserved: true, train: Sweeper }
        - { track: line, reserved: false, train: Parked }
  - title: 'REQ-Reserved-7: the two never hold the track ahead of Parked together'
    never:
      all:
        - { track: line@1400..1450, reserved: true, train: Sweeper }
        - { track: line@1400..1450, reserved: true, train: Parked }
  - { eventually: { train: Parked, passes: line@1450 } }
