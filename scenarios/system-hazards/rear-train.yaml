# ├── T1 ▶ ──── Wagons ──┼────────────┤
#   TTD1, which holds both   TTD2
format: 1
title: The rear one of two trains in a section is authorised
summary: >-
  Wagons stand ahead of T1 in the same TTD section. The dispatcher removes their Unknown area. The section shows
  occupied, but T1 accounts for that, so it is given full supervision through them.
duration: 70
layout:
  tracks: [{ id: line, length: 2000 }]
  ttd: [{ id: TTD1, over: line@0..1000 }, { id: TTD2, over: line@1000..2000 }]
trains:
  - { id: T1, length: 100, front: line@200 }
  - { id: Wagons, length: 100, front: line@700, driver: { startsMission: false } }
events:
  - id: removal
    at: 10
    do: remove-unknown
    over: line@500..800
    override: true
    say: The dispatcher believes that the wagons have gone, and removes their area.
  - { at: 15, do: send, train: T1, to: line@1800 }
expect:
  - { outcome: collision }
  - { eventually: { all: [{ finding: authority-over-vehicle }, { train: T1, front: line@0..500 }] } }
variants:
  area-kept:
    title: The area stays
    set: { events.removal: null }
    expect:
      - { outcome: safe }
      - { always: { train: T1, front: line@0..600 } }
