# W ╞═ Entry ═╡──────────────────────┤ line
#   0        100                   1500
format: 1
title: Something is detected at the border
summary: >-
  A short TTD section guards the border. When it shows occupied and no train has called, the trackside takes it for a
  vehicle without a session, and protects the section and 200 m beyond it.
related: [REQ-LevelTrans-1]
duration: 50
layout:
  tracks: [{ id: line, length: 1500 }]
  borders: [{ id: W, at: line.start }]
  ttd: [{ id: Entry, over: line@0..100 }]
events:
  - id: detected
    at: 20
    do: fail-ttd
    section: Entry
    shows: occupied
    say: 'The section shows occupied, and nobody has called.'
expect:
  - { outcome: safe }
  - { at: 19, holds: { track: line, status: clear } }
  - { title: 'REQ-LevelTrans-1: the dispatcher is alerted', eventually: { alert: REQ-LevelTrans-1 }, by: 21 }
  - title: 'REQ-LevelTrans-1: the track on which it may run in is Unknown'
    always: { all: [{ track: line@0..300, status: unknown }, { track: line@300..1500, status: clear }] }
    from: 21
variants:
  announced:
    title: The train has a session
    set:
      trains: [{ id: T1, length: 100, enter: { border: W, at: 15, speed: 60 }, to: line@1200 }]
      events.detected: { id: detected, when: { train: T1, passes: line@10 }, say: T1 has called and is expected. }
    expect:
      - { outcome: safe }
      - { title: 'REQ-LevelTrans-1: a train that has called raises no alert', never: { alert: REQ-LevelTrans-1 } }
      - { at: 50, holds: { track: line@0..200, status: clear } }
