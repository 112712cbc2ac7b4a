# ├──── T1 ▶ ──────── ▒▒ Works ▒▒ ──────────┤ line
#      350            900..1200           2000
format: 1
title: A temporary exclusion area is switched on and off
summary: >-
  While the area is on, a path that ends in it is authorised only to its start. It cannot be switched on with a train
  inside.
related: [REQ-EoAExclusionArea-2, REQ-EoAExclusionArea-3]
pace: 6
duration: 110
layout:
  tracks: [{ id: line, length: 2000 }]
  zones: [{ id: Works, kind: eoa-exclusion, over: line@900..1200, temporary: true }]
trains:
  - { id: T1, length: 100, front: line@350, to: line@1100, dispatching: manual }
events:
  - { id: 'on', at: 5, do: activate, zone: Works, say: The area is switched on. }
  - { id: ask, at: 8, do: request-path, train: T1, to: line@1100, say: T1 is given a path that ends inside it. }
  - { id: 'off', at: 30, do: deactivate, zone: Works, say: The area is switched off. }
expect:
  - { outcome: safe }
  - title: 'REQ-EoAExclusionArea-2: switched on, it keeps the End of Authority out'
    always: { train: T1, endOfAuthority: line@850..900 }
    from: 12
    until: 29
  - title: 'REQ-EoAExclusionArea-2: switched off, it does not'
    at: 32
    holds: { train: T1, endOfAuthority: line@1099..1101 }
  - { at: 110, holds: { train: T1, front: line@1000..1100 } }
variants:
  train-inside:
    title: Another train stands in the area
    set:
      trains.T2: { id: T2, length: 100, front: line@1250 }
      events.on.say: The dispatcher tries to switch the area on.
      events.ask.to: line@1000
      events.off: null
      duration: 30
    expect:
      - { outcome: safe }
      - title: 'REQ-EoAExclusionArea-3: the command is refused, and an authority may still end there'
        sequence: [{ refusal: REQ-EoAExclusionArea-3 }, { train: T1, endOfAuthority: line@999..1001 }]
