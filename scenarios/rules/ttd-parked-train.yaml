# ├──── A ────┼──── B: T1 ▶ ────┼──── C ────┼── no TTD ──┤
# 0          295   300..400    405         700         1200
# Its last mission left T1 under Unknown track at 273..427.
format: 1
title: Sections and a parked train
summary: >-
  Clear sections take back Unknown track, as long as the recorded length still fits. When the train is hauled into the
  next section, its area goes with it.
related: [REQ-TTD-7, REQ-TTD-8, REQ-TTD-10]
pace: 4
duration: 60
layout:
  tracks: [{ id: line, length: 1200 }]
  balises: [{ id: B1, at: line@200, error: 0 }]
  ttd: [{ id: A, over: line@0..295 }, { id: B, over: line@295..405 }, { id: C, over: line@405..700 }]
trains:
  - { id: T1, length: 100, front: line@400, driver: { startsMission: false } }
events:
  - { at: 1, do: power-off, train: T1, say: The clear sections A and C trim the area of T1. }
  - { at: 5, do: create-unknown, over: line@600..900, say: A new Unknown area lasts only where there is no clear section. }
  - { at: 5, do: create-unknown, over: line@50..100, sweepable: false }
  - { id: haul, at: 20, do: haul, train: T1, distance: 30, say: Staff haul T1 into C. }
expect:
  - { outcome: safe }
  - title: "REQ-TTD-7: sweepable Unknown track is cleared in clear sections, but for the overhang"
    at: 10
    holds:
      all:
        - { track: [line@100..290, line@410..695], status: clear }
        - { track: [line@290..410, line@695..900], status: unknown }
  - title: "REQ-TTD-7: an area that cannot be swept stays"
    at: 10
    holds: { track: line@50..100, status: unknown }
  - title: "REQ-TTD-10: the area with the recorded length grows over all of C"
    at: 60
    holds: { track: line@290..700, recordedLength: 100 }
variants:
  no-room:
    title: A faulty section would leave 90 m for 100 m of vehicles
    set:
      layout.ttd.A.over: line@0..320
      layout.ttd.B.over: line@320..400
      layout.ttd.C.over: line@400..700
      events.haul: { id: haul, at: 20, do: fail-ttd, section: A, shows: clear, say: A shows clear under the rear of T1. }
    expect:
      - { outcome: safe }
      - title: "REQ-TTD-8: the area is kept"
        always: { track: line@274..405, recordedLength: 100 }
