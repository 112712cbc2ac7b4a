# ├── Second ▶ ────┊──────────── ▒▒ First ▶ ▒▒ ───────┤ line
#      350      boundary 900        1400..1600      2500
format: 1
title: A train reverses out of danger
summary: >-
  First may reverse until its front is 500 m behind the end of the reversing area. With its 100 m of length and 100 m to
  stop in, the boundary for reversing is at 900. No other train is let beyond it.
related: [REQ-Rev-1, REQ-Rev-2, REQ-Rev-3, REQ-Rev-4]
pace: 6
duration: 170
layout:
  tracks: [{ id: line, length: 2500 }]
  reversingAreas: [{ id: Tunnel, over: line@1400..1600, distance: 500 }]
trains:
  - { id: First, length: 100, front: line@1350, to: line@1500, dispatching: manual }
  - { id: Second, length: 100, front: line@350, to: line@1200, dispatching: manual }
events:
  - at: 8
    do: request-path
    train: First
    to: line@2000
    say: First learns of the reversing area with its authority.
  - at: 15
    do: request-path
    train: Second
    to: line@1200
    say: 'The track behind First is Clear, but Second is kept off it.'
  - { id: escape, at: 70, do: reverse, train: First, distance: 300, say: The driver of First sets back. }
expect:
  - { outcome: safe }
  - at: 69
    holds: { all: [{ track: line@900..1300, status: clear }, { track: line@1600..2050, reserved: true, train: First }] }
  - title: 'REQ-Rev-1: the authority of Second ends one L3 Margin before the boundary'
    always: { all: [{ train: Second, dangerPoint: line@899..901 }, { train: Second, endOfAuthority: line@849..851 }] }
    from: 18
  - title: 'REQ-Rev-2: the first report in RV removes the reservation'
    at: 77
    holds: { track: line, reserved: false, train: First }
  - title: 'REQ-Rev-3: the area is non-sweepable Unknown back to the boundary'
    at: 77
    holds: { all: [{ track: line@901..1490, sweepable: false }, { track: line@901..1490, reason: reversing }] }
  - title: 'REQ-Rev-3: its front follows the train back'
    at: 170
    holds:
      all:
        - { train: First, front: line@1170..1230 }
        - { track: line@901..1200, sweepable: false }
        - { track: line@1300..2500, status: clear }
variants:
  mute:
    title: First falls silent in the reversing area
    set:
      events.escape: { id: escape, at: 70, do: cut-radio, train: First, say: The radio of First fails. }
      duration: 110
    expect:
      - { outcome: safe }
      - title: 'REQ-Rev-4: its Unknown area reaches back to the boundary, as well as ahead'
        at: 105
        holds:
          all:
            - { track: line@901..2050, reason: communication-lost }
            - { not: { track: line@895..899, status: unknown } }
  mute-in-reverse:
    title: First falls silent while it reverses
    set: { duration: 130 }
    events:
      - { at: 85, do: cut-radio, train: First, say: The radio of First fails. }
    expect:
      - { outcome: safe }
      - title: 'REQ-LossComms-3: a train in RV cannot go forward, so its area does not grow ahead'
        at: 130
        holds: { all: [{ track: line@901..1400, sweepable: false }, { track: line@1550..2500, status: clear }] }
