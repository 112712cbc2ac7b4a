# ├────── ▒▒▒ Parked ─── T1 ▶ ─────── ▒▒▒ ──────┤ line
#        600  750..850  1230..1350     1600    2000
format: 1
title: A temporary shunting area counts what is in it
summary: >-
  The area takes in a parked train of 100 m. T1, of 120 m, then shunts in it without a session. Each is taken off the
  total when it is confirmed again, and with nothing left over the area leaves Clear track.
related: [REQ-SH-1, REQ-SH-2, REQ-SH-3, REQ-SH-4, REQ-SH-5, REQ-SH-6, REQ-EoM-1, REQ-TrackStatus-13, REQ-TrackStatus-21]
pace: 6
duration: 130
layout:
  tracks: [{ id: line, length: 2000 }]
  zones: [{ id: Yard, kind: shunting, over: line@600..1600, temporary: true }]
trains:
  - { id: Parked, length: 100, front: line@850, driver: { startsMission: false } }
  - { id: T1, length: 120, front: line@1350 }
events:
  - { at: 10, do: activate, zone: Yard, say: The shunting area is switched on. }
  - { at: 20, do: shunt, train: T1, to: line@1450, say: 'T1 changes to Shunting, which ends its mission.' }
  - { at: 70, do: end-mission, train: T1 }
  - { at: 75, do: start-mission, train: T1, say: 'T1 starts a mission, and is confirmed.' }
  - { id: wake, at: 95, do: start-mission, train: Parked, say: So is the parked train. }
  - { at: 115, do: deactivate, zone: Yard, say: The area is switched off. }
expect:
  - { outcome: safe }
  - title: 'REQ-SH-1: the area exists only once it is switched on'
    sequence: [{ track: line@900..1200, status: clear }, { track: line@900..1200, reason: shunting }]
  - title: 'REQ-SH-2: it is non-sweepable Unknown'
    always: { track: line@600..1600, sweepable: false }
    from: 11
    until: 114
  - title: 'REQ-SH-3: it takes in the area of the parked train, with its length'
    at: 11
    holds: { all: [{ track: line@600..1600, recordedLength: 100 }, { not: { track: line@750..850, sweepable: true } }] }
  - title: 'REQ-EoM-1: T1 leaves no area of its own'
    at: 30
    holds:
      all:
        - { train: T1, mode: SH }
        - { train: T1, located: false }
        - { not: { track: line@1250..1350, recordedLength: 120 } }
  - title: 'REQ-TrackStatus-21: its length is added to the total'
    at: 30
    holds: { track: line@600..1600, recordedLength: 220 }
  - title: 'REQ-SH-4: the total stands while T1 moves unseen'
    always: { track: line@600..1600, recordedLength: 220 }
    from: 30
    until: 75
  - title: 'REQ-TrackStatus-13: a confirmation takes it off again'
    at: 94
    holds: { track: line@600..1600, recordedLength: 100 }
  - title: 'REQ-SH-5: with both accounted for, only the two trains are left'
    at: 116
    holds:
      all:
        - { track: [line@600..700, line@900..1250, line@1520..1600], status: clear }
        - { track: [line@750..850, line@1340..1440], status: occupied }
variants:
  left-over:
    title: The parked train stays silent
    set: { events.wake: null }
    expect:
      - { outcome: safe }
      - title: 'REQ-SH-6: the area stays with its 100 m, and can now be swept'
        at: 116
        holds: { all: [{ track: line@600..1250, sweepable: true }, { track: line@600..1250, recordedLength: 100 }] }
