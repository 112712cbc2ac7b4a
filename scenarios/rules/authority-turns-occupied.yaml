# ├──── T1 ▶ ════════════╪═════ T2 ▶ ═══════╡───┤ line
#      350         stop at 1150  1250..1350  1850
format: 1
title: Reserved track turns Occupied before it is authorised
summary: >-
  While a conditional stop keeps T1 from any new authority, its reservation is extended over the Unknown track of a
  parked train. That train starts a mission. When the stop is revoked, the authority still ends short of it.
related: [REQ-MA-8]
duration: 70
layout:
  tracks: [{ id: line, length: 2500 }]
trains:
  - { id: T1, length: 100, front: line@350, to: line@1800, dispatching: manual }
  - { id: T2, length: 100, front: line@1350, driver: { startsMission: false } }
events:
  - { at: 8, do: request-path, train: T1, to: line@1800 }
  - { at: 15, do: stop-train, train: T1, position: line@1150, say: T1 is ordered to stop at 1150. }
  - { at: 20, do: sweep, train: T1, say: 'Its reservation grows over the parked train, but its authority does not.' }
  - { at: 25, do: start-mission, train: T2, say: 'T2 starts a mission, and its track turns Occupied.' }
  - { at: 45, do: revoke-stop, train: T1, say: The stop is revoked. }
expect:
  - { outcome: safe }
  - at: 24
    holds: { all: [{ track: line@1000..1850, reserved: true }, { train: T1, dangerPoint: line@1100..1229 }] }
  - { title: 'REQ-MA-8: the dispatcher is asked', eventually: { alert: REQ-MA-8, train: T1 }, by: 40 }
  - title: 'REQ-MA-8: the authority stops one L3 Margin short of the Occupied area'
    always: { all: [{ track: line@1230..1370, status: occupied }, { train: T1, endOfAuthority: line@1177..1179 }] }
    from: 50
