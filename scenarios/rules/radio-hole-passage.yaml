# ├──── T1 ▶ ──── ▒▒▒▒▒▒ Tunnel ▒▒▒▒▒▒ ───────────────┤ line
#      350             600..1600                    3500
format: 1
title: Through a radio hole
summary: >-
  At 60 km/h the tunnel takes a minute, twice the mute timer and the integrity wait timer. Both rest while the radio
  hole timer of 90 s runs.
related: [REQ-RadioHole-4, REQ-RadioHole-5, REQ-RadioHole-6, REQ-RadioHole-7, REQ-RadioHole-8]
pace: 8
duration: 170
layout:
  tracks: [{ id: line, length: 3500, speed: 60 }]
  zones: [{ id: Tunnel, kind: radio-hole, over: line@600..1600 }]
trackside: { radioHoleTimer: 90 }
trains:
  - { id: T1, length: 100, front: line@350, to: line@3200, dispatching: manual }
events:
  - { at: 8, do: request-path, train: T1, to: line@3200 }
  - { when: { train: T1, passes: line@600 }, say: 'T1 enters the tunnel, and its reports stop.' }
  - { when: { train: T1, passes: line@1600 }, say: T1 comes out. }
expect:
  - { outcome: safe }
  - { at: 90, holds: { all: [{ train: T1, front: line@1300..1600 }, { train: T1, locationFront: line@500..650 }] } }
  - title: 'REQ-RadioHole-5: the silence costs neither communication nor integrity'
    always: { all: [{ train: T1, integrity: confirmed }, { not: { track: line@1000..1100, status: unknown } }] }
    from: 15
  - title: 'REQ-RadioHole-8: the timer has stopped, and never expires'
    always: { all: [{ train: T1, session: true }, { not: { alert: REQ-RadioHole-7 } }] }
    from: 15
variants:
  stays-silent:
    title: The radio fails in the tunnel
    events:
      - { when: { train: T1, passes: line@1000 }, do: cut-radio, train: T1, say: Its radio fails for good. }
    expect:
      - { outcome: safe }
      - title: 'REQ-RadioHole-4: the 90 s count from the entry, at about 35 s'
        always: { track: line@700..3250, status: clear }
        until: 120
      - title: 'REQ-RadioHole-7: the dispatcher is alerted'
        eventually: { alert: REQ-RadioHole-7, train: T1 }
        by: 135
      - title: 'REQ-RadioHole-6: the track up to the Danger Point turns Unknown'
        at: 135
        holds:
          all: [{ track: line@500..3250, reason: communication-lost }, { track: line@3250..3500, status: clear }]
  fails-afterwards:
    title: The radio fails after the tunnel
    set: { trackside.radioHoleTimer: 180 }
    events:
      - { at: 120, do: cut-radio, train: T1, say: Its radio fails in the open. }
    expect:
      - { outcome: safe }
      - title: 'REQ-RadioHole-8: the mute timer counts again'
        at: 152
        holds: { all: [{ track: line@2200..3250, reason: communication-lost }, { train: T1, session: true }] }
  late-confirmation:
    title: The first reports after the tunnel confirm nothing
    events:
      - { at: 25, do: fail-tims, train: T1, say: The TIMS pauses. }
      - { when: { train: T1, passes: line@1600 }, after: 12, do: repair-tims, train: T1, say: It confirms again. }
    expect:
      - { outcome: safe }
      - title: 'REQ-RadioHole-5: the time in the tunnel does not count towards the integrity wait timer'
        always: { train: T1, integrity: confirmed }
        from: 15
  crawling:
    title: At a crawl the tunnel takes longer than the session timeout
    set: { trains.T1.maxSpeed: 13, trackside.radioHoleTimer: 600, pace: 30, duration: 540 }
    expect:
      - { outcome: safe }
      - { title: 'REQ-RadioHole-5: the session outlasts the silence', always: { train: T1, session: true }, from: 15 }
      - { eventually: { train: T1, locationFront: line@1630..1800 } }
