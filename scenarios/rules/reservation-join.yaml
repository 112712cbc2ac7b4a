# ├──── Rear ▶ ──── Front ▶ ┄┄┄▶ ───────────┤ line
#        350         850       1100       2000
format: 1
title: A reservation enters an Occupied area to join
summary: >-
  Rear is sent to couple to Front while Front still moves. Its reservation stays behind Front's area until Front has
  stopped, and then enters it, on sight.
related: [REQ-Reserved-6]
pace: 6
duration: 200
layout:
  tracks: [{ id: line, length: 2000 }]
trains:
  - { id: Front, length: 200, front: line@850, to: line@1100, maxSpeed: 30, odometryError: 0 }
  - { id: Rear, length: 100, front: line@350, odometryError: 0 }
events:
  - id: order
    when: { train: Front, passes: line@880 }
    do: join
    train: Rear
    with: Front
    say: Rear is to join Front.
  - { when: { train: Front, arrived: true }, say: Front stands. Only now may a reservation enter its area. }
expect:
  - { outcome: safe }
  - title: 'REQ-Reserved-6: nothing under Front is reserved while it moves'
    never:
      all:
        - { train: Front, fasterThan: 1 }
        - { not: { track: line@890..2000, reserved: false, train: Rear } }
  - title: 'REQ-Reserved-6: once it stands, the reservation enters its Occupied area'
    eventually:
      all:
        - { track: line@900..1000, status: occupied }
        - { track: line@900..1000, reserved: true, train: Rear }
        - { train: Rear, onSight: line@900..1000 }
  - { eventually: { train: Rear, arrived: true } }
variants:
  no-join:
    title: Rear is only sent the same way
    set:
      events.order: { id: order, at: 20, do: send, train: Rear, to: line@1800, say: Rear is sent on along the line. }
      duration: 120
    expect:
      - { outcome: safe }
      - title: 'REQ-Reserved-6: without a join it stays outside'
        always: { track: line@890..2000, reserved: false, train: Rear }
      - { at: 120, holds: { train: Rear, dangerPoint: line@860..890 } }
