format: 1
title: "The destination is under the train"
summary: "It lies 52 m behind the front, which the doubt about the front hides from the dispatcher. The train has to go
  once round the ring."
pace: 4
duration: 210
seed: 11028
layout:
  tracks:
    - { id: north, length: 1500, speed: 80 }
    - { id: south, length: 1500, speed: 80 }
  links:
    - [ north.end, south.end ]
    - [ south.start, north.start ]
trains:
  - { id: T1, length: 55, maxSpeed: 160, front: south@892, to: south@944, facing: down }
events: []
expect:
  - { outcome: safe }
  - { eventually: { train: T1, arrived: true } }
