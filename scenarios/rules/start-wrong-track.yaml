# ├── north ── T1 ▶ ░░░░ N1 ░░░░░░░░ ──┤
# ├── south ── ░░░░░░░░░ S1 ░░░░░░░░ ──┤
#              300       400      700
format: 1
title: A train is placed on the wrong track
summary: >-
  An authorisation in Staff Responsible names the balise groups on its way. A train that is not where the dispatcher
  thinks meets another group, and is tripped.
related: [REQ-MovSR-4]
pace: 4
duration: 70
layout:
  tracks: [{ id: north, length: 800 }, { id: south, length: 800 }]
  balises: [{ id: N1, at: north@400, error: 0 }, { id: S1, at: south@400, error: 0 }]
trains:
  - { id: T1, length: 100, front: north@300, position: unknown, to: north@650, dispatching: manual }
events:
  - { at: 1, do: create-unknown, over: north@180..700, say: The dispatcher makes both tracks Unknown. }
  - { at: 1, do: create-unknown, over: south@180..700 }
  - { id: place, at: 10, do: assign-position, train: T1, front: south@300, say: The dispatcher places T1. }
  - { when: { train: T1, passes: north@395 }, say: T1 comes to N1. }
expect:
  - { outcome: safe }
  - title: "REQ-MovSR-4: N1 is not on the list, and trips the train"
    sequence:
      - { train: T1, mode: SR }
      - { all: [{ train: T1, mode: TR }, { train: T1, front: north@400..405 }] }
variants:
  right-track:
    title: It is placed on the right track
    set: { events.place.front: north@300 }
    expect:
      - { outcome: safe }
      - title: "REQ-MovSR-4: N1 is on the list, and is passed"
        eventually: { all: [{ train: T1, mode: SR }, { train: T1, passes: north@450 }] }
      - { never: { train: T1, mode: TR } }
