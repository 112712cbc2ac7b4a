format: 1
title: A train that is held before On Sight track has not arrived
summary: T4 is tripped far short of its destination. Its new authority reaches there, and begins on sight.
pace: 8
duration: 695
seed: 6228
layout: ../layouts/aldermoor.yaml
radio: { loss: 0.02, duplication: 0.02, reordering: 0.02 }
trains:
  - id: T2
    length: 115
    maxSpeed: 160
    acceleration: 1
    brakes: { emergency: 1.1, service: 0.8 }
    enter: { border: To Eastwold, at: 58, speed: 120 }
    to: To Wexcombe
    stops: [{ at: eb-out@640, dwell: 31 }]
  - id: T3
    length: 107
    maxSpeed: 160
    acceleration: 1
    brakes: { emergency: 1.1, service: 0.8 }
    front: track-4@400
    facing: down
    to: To Wexcombe
  - { id: T4, length: 198, maxSpeed: 100, enter: { border: To Wexcombe, at: 72, speed: 0 }, to: wb-in@742 }
events:
  - { at: 166, do: fail-ttd, section: T9, shows: occupied, say: Section T9 sticks at occupied. }
  - { at: 286, do: repair-ttd, section: T9, say: T9 works again. }
expect:
  - { outcome: safe }
  - sequence: [{ train: T4, mode: PT }, { train: T4, passes: wb-in@700 }, { train: T4, arrived: true }]
  - { eventually: { train: T2, arrived: true } }
