#                        │ north
#                        │
# ├──── First ▶ ──────── X ─────────────┤ east
#                        │
#                        ▲ Second           X is at 1000 on both, and is fouled from 950 to 1050
format: 1
title: One reservation at a time over a flat crossing
summary: >-
  The two paths share no track, but they cross. The second reservation waits at the fouling point until neither the
  first one nor its train is on the crossing.
related: [REQ-Reserved-3]
pace: 6
duration: 130
layout:
  tracks: [{ id: east, length: 2000 }, { id: north, length: 2000 }]
  crossings: [{ id: X, at: [east@1000, north@1000] }]
trains:
  - { id: First, length: 200, front: east@350, to: east@1800, dispatching: manual }
  - { id: Second, length: 100, front: north@350, to: north@1800, dispatching: manual }
events:
  - { id: first, at: 10, do: request-path, train: First, to: east@1800, say: First has the crossing. }
  - at: 12
    do: request-path
    train: Second
    to: north@1800
    say: The reservation of Second ends at the fouling point.
expect:
  - { outcome: safe }
  - title: 'REQ-Reserved-3: a reservation stops short of one that it would cross'
    at: 15
    holds: { all: [{ track: north@400..950, reserved: true }, { track: north@950..2000, reserved: false }] }
  - title: 'REQ-Reserved-3: it stays there until the crossing is Clear and unreserved'
    never:
      all:
        - { not: { track: north@950..1050, reserved: false } }
        - { not: { all: [{ track: east@950..1050, reserved: false }, { track: east@950..1050, status: clear }] } }
  - { eventually: { train: Second, passes: north@1100 } }
variants:
  standing:
    title: First stands across the crossing
    set: { trains.First.front: east@1100, events.first: null, duration: 40 }
    expect:
      - { outcome: safe }
      - title: 'REQ-Reserved-3: a reservation does not cross an Occupied area'
        at: 40
        holds:
          all:
            - { track: east@950..1050, status: occupied }
            - { track: north@900..950, reserved: true }
            - { track: north@950..2000, reserved: false }
