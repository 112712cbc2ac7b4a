# ├──── T1 ▶ ──────────────── ░░░░░░░░ ──────┤ line
#      350                  1500..1700     2000
format: 1
title: Small extensions are held back
summary: >-
  The dispatcher frees blocked track piece by piece. An extension of less than 100 m waits until the last authority is
  30 s old. A longer one goes out at once, and so does the one that completes the path.
related: [REQ-MA-4]
duration: 60
layout:
  tracks: [{ id: line, length: 2000 }]
trackside: { minimumExtension: 100, extensionDelay: 30 }
trains:
  - { id: T1, length: 100, front: line@350, to: line@1650, dispatching: manual }
events:
  - { at: 0, do: create-unknown, over: line@1500..1700, sweepable: false }
  - { at: 10, do: request-path, train: T1, to: line@1650, say: The authority ends 50 m before the blocked track. }
  - { at: 20, do: remove-unknown, over: line@1500..1540, say: 40 m are freed. That is not worth a message yet. }
  - { at: 45, do: remove-unknown, over: line@1540..1660, say: 120 m more are freed. }
  - { at: 50, do: remove-unknown, over: line@1660..1700, say: The last 40 m complete the path. }
expect:
  - { outcome: safe }
  - title: 'REQ-MA-4: 40 m are reserved, but held back from the authority'
    always: { all: [{ track: line@1500..1540, reserved: true }, { train: T1, endOfAuthority: line@1449..1451 }] }
    from: 21
    until: 39
  - { title: 'REQ-MA-4: they go out after the delay', at: 43, holds: { train: T1, endOfAuthority: line@1489..1491 } }
  - { title: 'REQ-MA-4: 120 m go out at once', at: 46, holds: { train: T1, endOfAuthority: line@1609..1611 } }
  - { title: 'REQ-MA-4: so does the last extension', at: 51, holds: { train: T1, endOfAuthority: line@1649..1651 } }
variants:
  every-extension:
    title: Nothing is held back
    set: { trackside.minimumExtension: 0 }
    expect:
      - { outcome: safe }
      - title: 'REQ-MA-4: switched off, 40 m go out at once'
        at: 21
        holds: { train: T1, endOfAuthority: line@1489..1491 }
