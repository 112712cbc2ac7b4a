# T1 ▶ W ═════════════════════╡────────┤ line
#      0                    1050     1500
format: 1
title: A train arrives at the border
summary: >-
  The trackside accepts every train that arrives, even one that it has no path for. If the session is lost while the
  train is still outside, the track that was reserved for it turns Unknown.
related: [REQ-LevelTrans-2, REQ-HO-3]
duration: 70
layout:
  tracks: [{ id: line, length: 1500 }]
  borders: [{ id: W, at: line.start }]
trains:
  - { id: T1, length: 100, enter: { border: W, at: 20, speed: 40 }, to: line@1000, dispatching: manual }
events:
  - id: blocked
    at: 0
    do: create-unknown
    over: line@0..300
    sweepable: false
    say: The track inside the border is blocked.
  - { id: path, at: 14, do: request-path, train: T1, to: line@1000, say: T1 calls from outside. }
  - { id: free, at: 40, do: remove-unknown, over: line@0..300, say: The track is freed. }
expect:
  - { outcome: safe }
  - title: 'REQ-LevelTrans-2: T1 is accepted, though it cannot be let in'
    always: { all: [{ train: T1, session: true }, { train: T1, located: true }, { track: line, reserved: false }] }
    from: 14
    until: 39
  - { eventually: { all: [{ train: T1, passes: line@50 }, { train: T1, mode: FS }] } }
variants:
  session-lost:
    title: The session is lost outside the border
    set: { events.blocked: null, events.free: null, trackside.muteTimer: false, pace: 20, duration: 330 }
    events:
      - when: { train: T1, authorised: true }
        do: cut-radio
        train: T1
        say: Its radio fails as its authority is sent.
    expect:
      - { outcome: safe }
      - at: 300
        holds: { all: [{ track: line@0..1050, reserved: true, train: T1 }, { track: line, status: clear }] }
      - title: 'REQ-HO-3: what was reserved for it is Unknown'
        at: 330
        holds:
          all:
            - { train: T1, session: false }
            - { track: line@0..1050, status: unknown }
            - { track: line@1050..1500, status: clear }
            - { track: line, reserved: false }
  not-yet-authorised:
    title: The session is lost with track reserved, but not yet authorised
    set:
      events.blocked: null
      events.free: null
      trains.T1.tims: false
      trackside.authoriseWithoutIntegrity: false
      duration: 40
    events:
      - { at: 25, do: end-session, train: T1, say: The session is ended. }
    expect:
      - { outcome: safe }
      - at: 24
        holds: { all: [{ track: line@0..1050, reserved: true, train: T1 }, { train: T1, authorised: false }] }
      - { title: 'REQ-HO-3: all that was reserved is Unknown', at: 40, holds: { track: line@0..1050, status: unknown } }
