# ├──── T1 ▶ ═════════════ ░░░░ ═══════════╡───┤ line
#      350             1000..1100       1850  2500
format: 1
title: Reserved track turns Unknown before it is authorised
summary: >-
  T1 has its reservation, but waits for its TIMS before it gets an authority. Meanwhile part of the reserved track turns
  Unknown. The authority stops short of it, and the dispatcher is asked.
related: [REQ-MA-7]
duration: 60
layout:
  tracks: [{ id: line, length: 2500 }]
trackside: { authoriseWithoutIntegrity: false }
trains:
  - { id: T1, length: 100, front: line@350, to: line@1800, dispatching: manual }
events:
  - { at: 0, do: fail-tims, train: T1 }
  - { at: 8, do: request-path, train: T1, to: line@1800, say: 'The path is reserved, but not yet authorised.' }
  - { id: change, at: 15, do: create-unknown, over: line@1000..1100, say: Part of it turns Unknown. }
  - { at: 30, do: repair-tims, train: T1, say: The TIMS confirms T1. }
  - { id: decide, at: 45, do: sweep, train: T1, say: The dispatcher decides to let T1 through on sight. }
expect:
  - { outcome: safe }
  - { at: 14, holds: { all: [{ track: line@400..1850, reserved: true }, { train: T1, authorised: false }] } }
  - { title: 'REQ-MA-7: the dispatcher is asked', eventually: { alert: REQ-MA-7, train: T1 }, by: 16 }
  - title: 'REQ-MA-7: until the answer the authority stops short'
    at: 44
    holds: { all: [{ train: T1, endOfAuthority: line@949..951 }, { train: T1, dangerPoint: line@999..1001 }] }
  - at: 47
    holds: { all: [{ train: T1, endOfAuthority: line@1799..1801 }, { train: T1, onSight: line@1000..1100 }] }
variants:
  on-sight:
    title: The trackside goes On Sight by itself
    set: { trackside.unknownInReservation: on-sight, events.decide: null }
    expect:
      - { outcome: safe }
      - title: 'REQ-MA-7: the first authority runs through, on sight'
        at: 40
        holds: { all: [{ train: T1, endOfAuthority: line@1799..1801 }, { train: T1, onSight: line@1000..1100 }] }
      - { never: { alert: REQ-MA-7 } }
