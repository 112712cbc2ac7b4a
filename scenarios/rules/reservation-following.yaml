# ├──── Follower ▶ ─────────── Leader ▶ ──────────────────┤ line
#             350           1250..1350                 3000
format: 1
title: A reservation grows behind the train ahead
summary: >-
  The dispatcher asks for a path beyond a standing train. The Leader is 100 m long and doubts its position by 22 m, so
  its confirmed rear end is at 1228. The reservation ends there, and reaches its target once the Leader has moved on.
related: [REQ-Reserved-1, REQ-Reserved-5, REQ-Reserved-8, REQ-MA-2]
pace: 6
duration: 150
layout:
  tracks: [{ id: line, length: 3000 }]
trains:
  - { id: Leader, length: 100, front: line@1350, to: line@2600, dispatching: manual, odometryError: 0 }
  - { id: Follower, length: 100, front: line@350, to: line@1800, dispatching: manual, odometryError: 0 }
events:
  - { at: 10, do: request-path, train: Follower, to: line@1800, say: The path is reserved as far as the Leader. }
  - { id: leave, at: 40, do: request-path, train: Leader, to: line@2600, say: The Leader moves off. }
  - { when: { train: Follower, passes: line@900 }, say: The reservation grows ahead and is used up behind. }
expect:
  - { outcome: safe }
  - title: 'REQ-Reserved-1: nothing is reserved unasked'
    always: { track: line, reserved: false }
    until: 9
  - title: 'REQ-Reserved-1: the path is reserved as far as it is free'
    at: 12
    holds:
      all: [{ track: line@373..1227, reserved: true, train: Follower }, { track: line@1229..3000, reserved: false }]
  - title: 'REQ-MA-2: the Danger Point ends the reservation, and the End of Authority keeps the L3 Margin'
    always:
      all: [{ train: Follower, dangerPoint: line@1227..1229 }, { train: Follower, endOfAuthority: line@1177..1179 }]
    from: 12
    until: 40
  - title: 'REQ-Reserved-5: it grows in steps, to the target and its overlap'
    sequence:
      - all:
          - { track: line@1229..1350, reserved: true, train: Follower }
          - { track: line@1700..3000, reserved: false, train: Follower }
      - all:
          - { track: line@1700..1850, reserved: true, train: Follower }
          - { track: line@1851..3000, reserved: false, train: Follower }
  - title: 'REQ-Reserved-8: its start follows the front of the train'
    eventually:
      all:
        - { train: Follower, locationFront: line@900..1050 }
        - { track: line@0..900, reserved: false }
        - { track: line@1050..1200, reserved: true, train: Follower }
variants:
  wide-margin:
    title: An L3 Margin of 200 m
    set: { trackside.l3Margin: 200, events.leave: null, duration: 100 }
    expect:
      - { outcome: safe }
      - title: 'REQ-MA-2: the End of Authority moves back, and the Danger Point stays'
        always:
          all: [{ train: Follower, dangerPoint: line@1227..1229 }, { train: Follower, endOfAuthority: line@1027..1029 }]
        from: 12
      - { never: { train: Follower, passes: line@1029 } }
  parked:
    title: The Leader is parked, on Unknown track
    set: { trains.Leader.driver.startsMission: false, events.leave: null, duration: 30 }
    expect:
      - { outcome: safe }
      - title: 'REQ-Reserved-1: the reservation ends at Unknown track too'
        at: 30
        holds:
          all:
            - { track: line@1229..1371, status: unknown }
            - { track: line@1000..1227, reserved: true, train: Follower }
            - { track: line@1229..3000, reserved: false }
