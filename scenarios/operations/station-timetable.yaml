#             enters   at Aldermoor                 leaves the area by
# Freight E   0:15     waits in track 1 until 5:00  8:00
# Express E   3:00     runs through                 5:00
# Local E     5:00     platform 2, departs 7:30     9:00
# Local W     0:30     platform 4, departs 4:30     6:30
# Express W   2:40     runs through                 4:45
# Freight W   5:30     runs through                 8:30
# Shuttle     0:15     platform 5, arrives by 2:45
format: 1
title: Nine minutes at Aldermoor, a junction station
summary: >-
  A timetable on a double line with two loops, a bay and a branch. An express overtakes a freight train one way, and a
  stopping train the other way, while that waits for the connection from the branch. All keep their times.
pace: 8
duration: 9:00
layout: ../layouts/aldermoor.yaml
trains:
  - id: Freight E
    length: 600
    maxSpeed: 100
    acceleration: 0.3
    power: 3.5
    brakes: { percentage: 90, position: freight-p }
    enter: { border: From Wexcombe, at: 0:15, speed: 60 }
    stops: [{ at: track-1@780, departs: 5:00 }]
    to: To Eastwold
  - id: Express E
    length: 260
    enter: { border: From Wexcombe, at: 3:00, speed: 140 }
    to: To Eastwold
  - id: Local E
    length: 140
    acceleration: 1
    enter: { border: From Wexcombe, at: 5:00, speed: 100 }
    stops: [{ at: track-2@600, departs: 7:30 }]
    to: To Eastwold
  - id: Local W
    length: 140
    acceleration: 1
    enter: { border: From Eastwold, at: 0:30, speed: 100 }
    stops: [{ at: track-4@440, departs: 4:30 }]
    to: To Wexcombe
  - id: Express W
    length: 260
    enter: { border: From Eastwold, at: 2:40, speed: 140 }
    to: To Wexcombe
  - id: Freight W
    length: 600
    maxSpeed: 100
    acceleration: 0.3
    power: 3.5
    brakes: { percentage: 90, position: freight-p }
    enter: { border: From Eastwold, at: 5:30, speed: 80 }
    to: To Wexcombe
  - id: Shuttle
    length: 60
    maxSpeed: 100
    enter: { border: Fenby, at: 0:15, speed: 60 }
    to: bay@60
events:
  - at: 0
    say: A freight train approaches from the west, a stopping train from the east, and the shuttle from the branch.
  - when: { train: Local W, stopped: true }
    say: The shuttle is in the bay. Its passengers change to Local W, which waits at platform 4 until 4:30.
  - when: { train: Express W, passes: track-3@900 }
    say: Both slow trains are in the loops, and the two expresses run through between them.
  - when: { train: Freight E, passes: track-1@850 }
    say: The freight train follows the express out. It needs no block to clear, only the track behind the express.
  - when: { train: Local E, stopped: true }
    say: Local E is at platform 2. It is given the track beyond the station only just before it is due out at 7:30.
expect:
  - { outcome: safe }
  - title: The shuttle makes its connection
    eventually: { all: [{ train: Shuttle, arrived: true }, { train: Local W, front: track-4@430..460 }] }
    by: 2:45
  - title: Express W overtakes Local W at over 120 km/h
    eventually:
      all: [{ train: Express W, passes: track-3@500 }, { train: Express W, fasterThan: 120 }, { train: Local W, front: track-4 }]
  - title: Express E overtakes Freight E at over 120 km/h
    eventually:
      all: [{ train: Express E, passes: track-2@500 }, { train: Express E, fasterThan: 120 }, { train: Freight E, front: track-1 }]
  - title: Local W leaves platform 4 at 4:30, and not before
    always: { train: Local W, stopped: true }
    from: 2:45
    until: 4:30
  - { title: Local W is on its way by 4:45, at: 4:45, holds: { train: Local W, fasterThan: 5 } }
  - title: Freight E leaves the loop at 5:00, and not before
    always: { train: Freight E, stopped: true }
    from: 4:00
    until: 5:00
  - { title: Freight E is on its way by 5:15, at: 5:15, holds: { train: Freight E, fasterThan: 5 } }
  - title: Local E leaves platform 2 at 7:30, and not before
    always: { train: Local E, stopped: true }
    from: 7:00
    until: 7:30
  - { title: Local E is on its way by 7:45, at: 7:45, holds: { train: Local E, fasterThan: 5 } }
  - { title: Express W is out of the area by 4:45, eventually: { train: Express W, arrived: true }, by: 4:45 }
  - { title: Express E is out of the area by 5:00, eventually: { train: Express E, arrived: true }, by: 5:00 }
  - { title: Local W is out of the area by 6:30, eventually: { train: Local W, arrived: true }, by: 6:30 }
  - { title: Freight E is out of the area by 8:00, eventually: { train: Freight E, arrived: true }, by: 8:00 }
  - { title: Freight W is out of the area by 8:30, eventually: { train: Freight W, arrived: true }, by: 8:30 }
  - { title: Local E is out of the area by 9:00, eventually: { train: Local E, arrived: true }, by: 9:00 }
  - title: ETCS never has to brake a train
    never: { any: [{ rule: SBI }, { rule: EBI }] }
