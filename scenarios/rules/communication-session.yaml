# ├──── T1 ▶ ═══════════════════╡──────┤ line
#      350                    1550    2000
format: 1
title: A session expires, and the train opens a new one
summary: >-
  This trackside has no mute timer, so it reacts only when the session expires after five minutes. The train that then
  connects with the same id and length is taken for the same train.
related: [REQ-LossComms-4, REQ-RecoveryMgmt-2]
pace: 20
duration: 420
layout:
  tracks: [{ id: line, length: 2000 }]
trackside: { muteTimer: false }
trains:
  - { id: T1, length: 100, front: line@350, to: line@1500, dispatching: manual }
events:
  - { at: 8, do: request-path, train: T1, to: line@1500 }
  - { at: 20, do: cut-radio, train: T1, say: The radio fails. Only the reservation protects T1. }
  - { when: { rule: REQ-LossComms-4 }, say: The session expires. }
  - { at: 340, do: restore-radio, train: T1, say: The radio works again. }
expect:
  - { outcome: safe }
  - title: 'REQ-LossComms-4: for five minutes nothing changes'
    always: { all: [{ track: line@500..1550, status: clear }, { track: line@500..1550, reserved: true }] }
    from: 20
    until: 314
  - title: 'REQ-LossComms-4: then the reservation goes, and its track is Unknown'
    at: 322
    holds:
      all:
        - { track: line@300..1550, reason: communication-lost }
        - { track: line@1550..2000, status: clear }
        - { track: line, reserved: false }
        - { train: T1, session: false }
  - title: 'REQ-RecoveryMgmt-2: the new session takes over the old area, and none of it is left behind'
    at: 400
    holds: { all: [{ train: T1, integrity: confirmed }, { track: [line@0..400, line@1530..2000], status: clear }] }
variants:
  other-length:
    title: The train comes back shorter
    events:
      - { at: 200, do: split, train: T1, behind: 50, say: 'Half of the train is uncoupled, unknown to the trackside.' }
    expect:
      - { outcome: safe }
      - title: 'REQ-RecoveryMgmt-2: another length is not the same train, and the old area stays'
        at: 400
        holds: { all: [{ train: T1, integrity: confirmed }, { track: line@300..400, recordedLength: 50 }] }
  in-pieces:
    title: The old area has fallen into pieces
    events:
      - { at: 330, do: remove-unknown, over: line@800..900, override: true, say: The dispatcher clears a part. }
    expect:
      - { outcome: safe }
      - { at: 335, holds: { all: [{ track: line@800..900, status: clear }, { track: line@900..1550, status: unknown }] } }
      - title: 'REQ-RecoveryMgmt-2: the same train accounts for the piece that it does not stand on, too'
        at: 400
        holds: { track: line@900..2000, status: clear }
