#             enters   Oxcroft   Marlbeck   Thornby   leaves the line by
# Local E     0:15     3:30      9:30       14:15     17:00
# Express E   4:30                                    13:00
# Freight E   5:45                                    19:15
#             enters   Thornby   Marlbeck   Oxcroft
# Freight W   0:15               10:00                18:00
# Express W   4:45                                    13:15
# Local W     6:00     9:15      13:30      18:00     20:30
format: 1
title: A timetable on the 20 km Harle valley line
summary: >-
  A stopping train, an express and a freight train run each way, with train detection only at the points. The loops at
  Marlbeck let each express overtake. All keep their times.
pace: 20
duration: 20:30
layout: ../layouts/harle-valley.yaml
trains:
  - id: Local E
    length: 140
    acceleration: 1
    enter: { border: From Harlemouth, at: 0:15, speed: 140 }
    stops: [{ at: eb-2@1470, departs: 3:30 }, { at: loop-1@580, departs: 9:30 }, { at: eb-4@5470, departs: 14:15 }]
    to: To Wexcombe
  - { id: Express E, length: 260, enter: { border: From Harlemouth, at: 4:30, speed: 160 }, to: To Wexcombe }
  - id: Freight E
    length: 600
    maxSpeed: 100
    acceleration: 0.3
    power: 3.5
    brakes: { percentage: 90, position: freight-p }
    enter: { border: From Harlemouth, at: 5:45, speed: 100 }
    to: To Wexcombe
  - id: Freight W
    length: 600
    maxSpeed: 100
    acceleration: 0.3
    power: 3.5
    brakes: { percentage: 90, position: freight-p }
    enter: { border: From Wexcombe, at: 0:15, speed: 100 }
    stops: [{ at: loop-4@150, departs: 10:00 }]
    to: To Harlemouth
  - { id: Express W, length: 260, enter: { border: From Wexcombe, at: 4:45, speed: 160 }, to: To Harlemouth }
  - id: Local W
    length: 140
    acceleration: 1
    enter: { border: From Wexcombe, at: 6:00, speed: 140 }
    stops: [{ at: wb-4@5330, departs: 9:15 }, { at: wb-3@420, departs: 13:30 }, { at: wb-2@1220, departs: 18:00 }]
    to: To Harlemouth
events:
  - at: 0
    say: The slow trains go first, a stopping train from the west and a freight train from the east.
  - at: 4:45
    say: An express follows each of them, and closes up. Its authority ends behind the train ahead, and moves with it.
  - when: { train: Express E, passes: eb-3@100 }
    say: At Marlbeck the slow trains take the loops, and the expresses overtake.
  - when: { train: Local E, passes: loop-1@900 }
    say: Local E leaves on time, between the express and the freight train.
  - when: { train: Local E, passes: eb-4@5400 }
    say: Local E calls at Thornby on the main line. The freight train behind it may close up to its braking distance.
expect:
  - { outcome: safe }
  - title: Express E overtakes Local E at Marlbeck
    eventually: { all: [{ train: Express E, passes: eb-3@500 }, { train: Local E, front: loop-1 }] }
  - title: Express W overtakes Freight W at Marlbeck
    eventually: { all: [{ train: Express W, passes: wb-3@500 }, { train: Freight W, front: loop-4 }] }
  - { title: Local E stands at Oxcroft until 3:30, at: 3:30, holds: { train: Local E, stopped: true } }
  - { title: Local E has left Oxcroft by 3:45, at: 3:45, holds: { train: Local E, fasterThan: 5 } }
  - { title: Local E stands at Marlbeck until 9:30, at: 9:30, holds: { train: Local E, stopped: true } }
  - { title: Local E has left Marlbeck by 9:45, at: 9:45, holds: { train: Local E, fasterThan: 5 } }
  - { title: Local E stands at Thornby until 14:15, at: 14:15, holds: { train: Local E, stopped: true } }
  - { title: Local E has left Thornby by 14:30, at: 14:30, holds: { train: Local E, fasterThan: 5 } }
  - { title: Freight W stands at Marlbeck until 10:00, at: 10:00, holds: { train: Freight W, stopped: true } }
  - { title: Freight W has left Marlbeck by 10:15, at: 10:15, holds: { train: Freight W, fasterThan: 5 } }
  - { title: Local W stands at Thornby until 9:15, at: 9:15, holds: { train: Local W, stopped: true } }
  - { title: Local W has left Thornby by 9:30, at: 9:30, holds: { train: Local W, fasterThan: 5 } }
  - { title: Local W stands at Marlbeck until 13:30, at: 13:30, holds: { train: Local W, stopped: true } }
  - { title: Local W has left Marlbeck by 13:45, at: 13:45, holds: { train: Local W, fasterThan: 5 } }
  - { title: Local W stands at Oxcroft until 18:00, at: 18:00, holds: { train: Local W, stopped: true } }
  - { title: Local W has left Oxcroft by 18:15, at: 18:15, holds: { train: Local W, fasterThan: 5 } }
  - { title: Express E is off the line by 13:00, eventually: { train: Express E, arrived: true }, by: 13:00 }
  - { title: Express W is off the line by 13:15, eventually: { train: Express W, arrived: true }, by: 13:15 }
  - { title: Local E is off the line by 17:00, eventually: { train: Local E, arrived: true }, by: 17:00 }
  - { title: Freight W is off the line by 18:00, eventually: { train: Freight W, arrived: true }, by: 18:00 }
  - { title: Freight E is off the line by 19:15, eventually: { train: Freight E, arrived: true }, by: 19:15 }
  - { title: Local W is off the line by 20:30, eventually: { train: Local W, arrived: true }, by: 20:30 }
  - title: ETCS never has to brake a train
    never: { any: [{ rule: SBI }, { rule: EBI }] }
