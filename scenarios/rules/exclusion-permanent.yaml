# ├──── T1 ▶ ──────── ▒▒ Viaduct ▒▒ ──── ░░░░░░░░ ──────┤ line
#      350             900..1200       1440..1600     2000
format: 1
title: No train is made to stop on the viaduct
summary: >-
  T1 is 200 m long, so with the L3 Margin it needs 250 m of free track beyond the viaduct. With 240 m it is held before
  the viaduct. With 260 m it is let across.
related: [REQ-EoAExclusionArea-1, REQ-EoAExclusionArea-4]
duration: 60
layout:
  tracks: [{ id: line, length: 2000 }]
  zones: [{ id: Viaduct, kind: eoa-exclusion, over: line@900..1200 }]
trains:
  - { id: T1, length: 200, front: line@350, to: line@1800, dispatching: manual }
events:
  - at: 0
    do: create-unknown
    over: line@1440..1600
    sweepable: false
    say: The line is blocked 240 m beyond the viaduct.
  - { id: ask, at: 8, do: request-path, train: T1, to: line@1800, say: The authority ends before the viaduct. }
  - { id: free, at: 40, do: remove-unknown, over: line@1440..1460, say: 20 m more are enough for the whole train. }
expect:
  - { outcome: safe }
  - title: 'REQ-EoAExclusionArea-4: 240 m beyond it are too few'
    always: { train: T1, endOfAuthority: line@850..900 }
    from: 12
    until: 39
  - title: 'REQ-EoAExclusionArea-4: 260 m are enough'
    at: 42
    holds: { train: T1, endOfAuthority: line@1409..1411 }
variants:
  path-ends-inside:
    title: The dispatcher asks for a stop on the viaduct
    set: { events.ask.to: line@1100, events.free: null }
    expect:
      - { outcome: safe }
      - title: 'REQ-EoAExclusionArea-1: the authority ends before the area, not in it'
        always: { train: T1, endOfAuthority: line@850..900 }
        from: 12
