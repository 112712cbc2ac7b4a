# ├──── T1 ▶ ═══════════════════════════╡──────┤ line
#      350                            2550    3000
format: 1
title: A train falls silent, and is heard again
summary: >-
  Thirty seconds after its last message, all the track that T1 may be on turns Unknown: from its last rear end to its
  Danger Point. The session stays, and when T1 confirms its integrity again that track is Clear without a sweep.
related: [REQ-LossComms-1, REQ-LossComms-2, REQ-LossComms-3, REQ-RecoveryMgmt-1, REQ-RecoveryMgmt-3]
pace: 6
duration: 110
layout:
  tracks: [{ id: line, length: 3000 }]
trackside: { reportCycle: 2 }
trains:
  - { id: T1, length: 100, front: line@350, to: line@2500, dispatching: manual }
events:
  - { at: 8, do: request-path, train: T1, to: line@2500 }
  - { at: 40, do: cut-radio, train: T1, say: The radio fails. }
  - { id: back, at: 90, do: restore-radio, train: T1, say: The radio works again. }
expect:
  - { outcome: safe }
  - title: 'REQ-LossComms-2: the timer runs from the last message, so nothing is Unknown before 67 s'
    never: { any: [{ alert: REQ-LossComms-1 }, { track: line@2000..2100, status: unknown }] }
    until: 67
  - title: 'REQ-LossComms-1: it expires 30 s after that message'
    eventually: { alert: REQ-LossComms-1, train: T1 }
    by: 72
  - title: 'REQ-LossComms-3: the area is Unknown up to the Danger Point, and the session stays'
    always:
      all:
        - { track: line@600..2550, reason: communication-lost }
        - { track: [line@0..400, line@2550..3000], status: clear }
        - { train: T1, session: true }
    from: 72
    until: 90
  - title: 'REQ-RecoveryMgmt-1: T1 carries on with the same reservation and authority'
    at: 96
    holds:
      all: [{ track: line@2000..2550, reserved: true, train: T1 }, { train: T1, endOfAuthority: line@2499..2501 }]
  - title: 'REQ-RecoveryMgmt-3: the track behind and ahead of it is Clear again'
    at: 96
    holds: { all: [{ train: T1, integrity: confirmed }, { track: [line@0..800, line@1800..3000], status: clear }] }
variants:
  short-gaps:
    title: Two gaps of 20 s, with a few messages between them
    set: { events.back.at: 60 }
    events:
      - { at: 65, do: cut-radio, train: T1, say: It fails a second time. }
      - { at: 85, do: restore-radio, train: T1 }
    expect:
      - { outcome: safe }
      - title: 'REQ-LossComms-2: the gaps do not add up'
        never: { any: [{ alert: REQ-LossComms-1 }, { track: line@2400..2500, status: unknown }] }
  other-area:
    title: The dispatcher marks track ahead as Unknown meanwhile
    events:
      - { at: 80, do: create-unknown, over: line@2200..2300, sweepable: false, say: An obstacle is reported. }
    expect:
      - { outcome: safe }
      - title: 'REQ-RecoveryMgmt-3: other Unknown areas stay'
        at: 100
        holds:
          all:
            - { track: line@2200..2300, status: unknown }
            - { track: [line@1900..2200, line@2300..3000], status: clear }
  longer-path:
    title: A longer path is asked for while T1 is silent
    events:
      - { at: 80, do: request-path, train: T1, to: line@2800, say: The dispatcher asks for a longer path. }
    expect:
      - { outcome: safe }
      - { always: { track: line@2550..3000, reserved: false }, until: 90 }
      - title: 'REQ-RecoveryMgmt-1: once it is heard, T1 is served like any other train'
        at: 96
        holds: { train: T1, endOfAuthority: line@2799..2801 }
