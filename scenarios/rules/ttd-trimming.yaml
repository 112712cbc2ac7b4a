# ├──── A ────┼──── B: T1 ▶ ────┼──── C ────┤
# 0          295   300..400    405         800
# By its reports alone T1 is located at 273..427. A vehicle may overhang a clear section by 5 m.
format: 1
title: Clear sections trim a location
summary: Train detection takes back the doubt at both ends of a train, but never leaves less than its length.
related: [REQ-TTD-2, REQ-TTD-3, REQ-TTD-4, REQ-TTD-12]
pace: 2
duration: 40
layout:
  tracks: [{ id: line, length: 800 }]
  balises: [{ id: B1, at: line@200, error: 0 }]
  ttd: [{ id: A, over: line@0..295 }, { id: B, over: line@295..405 }, { id: C, over: line@405..800 }]
trains:
  - { id: T1, length: 100, front: line@400 }
events:
  - { at: 0, say: The doubt about T1 reaches into the sections on both sides. }
expect:
  - { outcome: safe }
  - title: "REQ-TTD-2: the front is cut back to the section border and the overhang"
    always: { all: [{ train: T1, locationFront: line@409..411 }, { track: line@411..800, status: clear }] }
    from: 10
  - title: "REQ-TTD-3: the rear moves up to the section border, less the overhang"
    always: { all: [{ train: T1, locationRear: line@289..291 }, { track: line@0..289, status: clear }] }
    from: 10
variants:
  no-room:
    title: A faulty section would leave 90 m for a train of 100 m
    set: { layout.ttd.A.over: line@0..320, layout.ttd.B.over: line@320..400, layout.ttd.C.over: line@400..800 }
    events:
      - { at: 15, do: fail-ttd, section: A, shows: clear, say: A shows clear under the rear of the train. }
    expect:
      - { outcome: safe }
      - title: "REQ-TTD-4: the rear is not moved"
        always: { all: [{ train: T1, locationRear: line@272..274 }, { train: T1, locationFront: line@404..406 }] }
        from: 10
  contradicted:
    title: The reports put the train in the clear sections for certain
    set: { layout.ttd.A.over: line@0..340, layout.ttd.B.over: line@340..360, layout.ttd.C.over: line@360..800 }
    events:
      - { at: 15, do: fail-ttd, section: A, shows: clear, say: A and C show clear under the train. }
      - { at: 15, do: fail-ttd, section: C, shows: clear }
    expect:
      - { outcome: safe }
      - title: "REQ-TTD-2: a section that holds the min safe front end trims nothing"
        always: { train: T1, locationFront: line@426..428 }
        from: 10
      - title: "REQ-TTD-3: nor does one that holds the max safe rear end"
        always: { train: T1, locationRear: line@272..274 }
        from: 10
      - title: "REQ-TTD-12: the dispatcher is alerted to a section that stays clear under the train"
        eventually: { alert: REQ-TTD-12 }
