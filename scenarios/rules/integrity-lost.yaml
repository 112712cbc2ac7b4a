# ├──────── T1 ▶ ════════════════════════════════╡─┤ line
#          850                                 3850
format: 1
title: The TIMS reports a loss, and the trackside reacts
summary: >-
  The loss is a false alarm, but the trackside cannot know. The rear of T1's area stays where it was last confirmed, and
  the front follows the reports. The variants show each reaction that the trackside can be set to.
related: [REQ-LossTI-1, REQ-LossTI-2, REQ-LossTI-3, REQ-LossTI-6]
pace: 6
duration: 90
layout:
  tracks: [{ id: line, length: 4000, speed: 60 }]
trains:
  - { id: T1, length: 100, front: line@850, to: line@3800, dispatching: manual, odometryError: 0 }
events:
  - { id: path, at: 8, do: request-path, train: T1, to: line@3000 }
  - { at: 12, do: fail-tims, train: T1, shows: lost, say: The TIMS reports a loss just as T1 sets off. }
  - { at: 40, do: request-path, train: T1, to: line@3800, say: The dispatcher asks for a longer path. }
  - { id: repair, at: 70, do: repair-tims, train: T1, say: The TIMS confirms the train again. }
expect:
  - { outcome: safe }
  - { title: 'REQ-LossTI-1: the first such report is believed', at: 18, holds: { train: T1, integrity: lost } }
  - title: 'REQ-LossTI-2: the area is sweepable Unknown, from the old rear to the new front'
    at: 69
    holds:
      all:
        - { train: T1, locationRear: line@725..735 }
        - { track: line@735..1500, sweepable: true }
        - { track: line@735..1500, reason: integrity-lost }
        - { track: line@0..725, status: clear }
  - title: 'REQ-LossTI-2: a confirmation makes it Occupied again'
    at: 77
    holds: { all: [{ train: T1, integrity: confirmed }, { track: line@0..1400, status: clear }] }
  - title: 'REQ-LossTI-3: "alert" tells the dispatcher, and lets the train run'
    sequence:
      - { alert: REQ-LossTI-3, train: T1 }
      - { all: [{ train: T1, integrity: lost }, { train: T1, endOfAuthority: line@3799..3801 }] }
  - { title: 'REQ-LossTI-6: switched off, the driver runs on unaware', always: { train: T1, fasterThan: 40 }, from: 40 }
variants:
  none:
    title: No reaction
    set: { trackside.integrityLossReaction: none }
    expect:
      - { outcome: safe }
      - { title: 'REQ-LossTI-3: "none" gives no alert', never: { alert: REQ-LossTI-3 } }
      - { at: 69, holds: { track: line@735..1500, status: unknown } }
  trip:
    title: The train is tripped
    set: { trackside.integrityLossReaction: trip, events.repair: null, duration: 60 }
    expect:
      - { outcome: safe }
      - { title: 'REQ-LossTI-3: "trip" stops the train at once', eventually: { train: T1, mode: TR }, by: 20 }
      - { never: { train: T1, passes: line@900 } }
  hold:
    title: The authority is held
    set: { trackside.integrityLossReaction: hold }
    events:
      - { at: 80, do: revoke-stop, train: T1, say: The dispatcher lifts the hold. }
    expect:
      - { outcome: safe }
      - title: 'REQ-LossTI-3: "hold" keeps the End of Authority where it was'
        always: { train: T1, endOfAuthority: line@2999..3001 }
        from: 12
        until: 79
      - { at: 82, holds: { train: T1, endOfAuthority: line@3799..3801 } }
  shorten:
    title: The authority is shortened
    set: { trackside.integrityLossReaction: shorten, events.repair: null }
    expect:
      - { outcome: safe }
      - title: 'REQ-LossTI-3: "shorten" leaves only room for a gentle stop'
        always: { all: [{ train: T1, endOfAuthority: line@870..1100 }, { track: line@1150..4000, reserved: false }] }
        from: 21
      - { never: { train: T1, mode: TR } }
  margin:
    title: A margin is added in rear
    set: { trackside.integrityLossReaction: margin }
    expect:
      - { outcome: safe }
      - title: 'REQ-LossTI-3: "margin" adds 200 m of Unknown track behind the rear'
        at: 69
        holds: { all: [{ track: line@535..735, status: unknown }, { track: line@0..525, status: clear }] }
  shown:
    title: The cab shows the loss
    set: { trackside.showIntegrityLoss: true, events.repair: null, duration: 60 }
    expect:
      - { outcome: safe }
      - title: 'REQ-LossTI-6: the driver is told, and stops although the authority goes on'
        sequence:
          - { train: T1, cabShows: integrity }
          - { all: [{ train: T1, stopped: true }, { train: T1, front: line@850..1000 }, { train: T1, mode: FS }] }
