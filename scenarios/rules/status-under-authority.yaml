# ├── T1 ▶ ─────────────── ░░░░░░░ ───────┤
#     400                 1200..1300     2000
format: 1
title: Unknown track appears under an authority
summary: The authority is cut back to one L3 Margin before the new area. A train too near for that is stopped.
related: [REQ-TrackStatus-26]
pace: 4
duration: 130
layout:
  tracks: [{ id: line, length: 2000, speed: 60 }]
trains:
  - { id: T1, length: 100, front: line@400, to: line@1900 }
events:
  - { at: 0, say: T1 is authorised to the end of the line. }
  - id: area
    when: { train: T1, passes: line@600 }
    do: create-unknown
    over: line@1200..1300
    sweepable: false
    say: An obstruction is reported ahead, and the dispatcher makes that track Unknown.
expect:
  - { outcome: safe }
  - title: "REQ-TrackStatus-26: the authority is cut back at once, and the train stops before the area"
    sequence:
      - { train: T1, endOfAuthority: line@1890..2000 }
      - { all: [{ train: T1, endOfAuthority: line@1149..1151 }, { train: T1, front: line@600..620 }] }
      - { all: [{ train: T1, stopped: true }, { train: T1, front: line@1050..1150 }] }
  - { never: { train: T1, mode: TR } }
variants:
  too-near:
    title: The train is too near
    set: { events.area.when.passes: line@1190 }
    expect:
      - { outcome: safe }
      - title: "REQ-TrackStatus-26: the train is tripped at once"
        eventually: { all: [{ train: T1, mode: TR }, { train: T1, front: line@1190..1225 }] }
