# ├──── T1 ▶ ───╞═══════ reserved, for no train ═══════╡────┤ line
#      350     600                                   1550  2000
format: 1
title: A reservation waits for its train
summary: >-
  The dispatcher reserves track without naming a train. It goes to the train that comes to its start facing its way,
  and stays closed to one that comes from the other end.
related: [REQ-Reserved-4, REQ-Reserved-9]
pace: 6
duration: 120
layout:
  tracks: [{ id: line, length: 2000 }]
trains:
  - { id: T1, length: 100, front: line@350, to: line@1500, dispatching: manual }
events:
  - { at: 5, do: reserve-path, from: line@600, to: line@1500, say: 'Track is reserved, for no train yet.' }
  - { id: ask, at: 20, do: request-path, train: T1, to: line@550, say: T1 is sent up to the start of it. }
expect:
  - { outcome: safe }
  - title: 'REQ-Reserved-4: a train that is not at its start does not get it'
    at: 19
    holds: { all: [{ track: line@600..1550, reserved: true }, { track: line, reserved: false, train: T1 }] }
  - title: 'REQ-Reserved-4: the train that reaches its start gets all of it'
    eventually:
      all: [{ track: line@700..1550, reserved: true, train: T1 }, { train: T1, endOfAuthority: line@1499..1501 }]
variants:
  wrong-way:
    title: T1 comes from the other end, and the reservation is then removed
    set:
      trains.T1: { id: T1, length: 100, front: line@1850, facing: down, to: line@1000, dispatching: manual }
      events.ask.to: line@1000
      events.ask.say: T1 is sent against it.
      duration: 50
    events:
      - { at: 40, do: release-path, position: line@1000, say: The dispatcher removes the unused reservation. }
    expect:
      - { outcome: safe }
      - title: 'REQ-Reserved-4: a train that faces the other way does not get it'
        always:
          all: [{ track: line@600..1550, reserved: true }, { track: line@0..1550, reserved: false, train: T1 }]
        from: 6
        until: 39
      - title: 'REQ-Reserved-9: once it is removed, the track is free for T1'
        at: 42
        holds: { all: [{ track: line@0..950, reserved: false }, { track: line@950..1550, reserved: true, train: T1 }] }
