# ├──── Up ▶ ─────────────────────────── ◀ Down ────┤ line
#      350                               2150     2500
format: 1
title: Two trains ask for the same track
summary: >-
  Two paths are asked for head to head, and overlap by 400 m. The first request gets all of its track, the second only
  the rest.
related: [REQ-Reserved-2]
pace: 6
duration: 110
layout:
  tracks: [{ id: line, length: 2500 }]
trains:
  - { id: Up, length: 100, front: line@350, to: line@1300, dispatching: manual }
  - { id: Down, length: 100, front: line@2150, facing: down, to: line@1000, dispatching: manual }
events:
  - { at: 10, do: request-path, train: Up, to: line@1300, say: 'Up is given the line to 1300, and 50 m of overlap.' }
  - at: 15
    do: request-path
    train: Down
    to: line@1000
    say: Down asks for some of the same track and is refused it.
expect:
  - { outcome: safe }
  - title: 'REQ-Reserved-2: the reservations meet at 1350 and do not overlap'
    always:
      all:
        - { track: line@1340..1350, reserved: true, train: Up }
        - { track: line@1350..1360, reserved: true, train: Down }
        - { track: line@0..1350, reserved: false, train: Down }
        - { track: line@1350..2500, reserved: false, train: Up }
    from: 17
  - { at: 110, holds: { all: [{ train: Up, front: line@1200..1300 }, { train: Down, front: line@1400..1500 }] } }
