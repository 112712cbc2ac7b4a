#              ╭┄┄┄┄┄┄┄ radio hole ┄┄┄┄┄┄╮
# ├── A: T1 ▶ ────┼──── B ────┼──── C ──────┼──── D ────┤
# 0           600 700       1000      1200 1300        2000
format: 1
title: Sections follow a train through a radio hole
summary: With no reports to go by, each section that the train enters carries its location on, as far as the hole's end.
related: [REQ-TTD-6, REQ-TTD-14]
pace: 5
duration: 150
layout:
  tracks: [{ id: line, length: 2000, speed: 60 }]
  ttd:
    - { id: A, over: line@0..700 }
    - { id: B, over: line@700..1000 }
    - { id: C, over: line@1000..1300 }
    - { id: D, over: line@1300..2000 }
  zones: [{ id: Tunnel, kind: radio-hole, over: line@600..1200 }]
trains:
  - { id: T1, length: 100, front: line@300, to: line@1800 }
events:
  - { when: { train: T1, passes: line@600 }, say: "T1 enters the tunnel, and its reports cease." }
  - { when: { train: T1, passes: line@1010 }, say: "C reaches beyond the tunnel, but the location stops at its end." }
expect:
  - { outcome: safe }
  - title: "REQ-TTD-6: the front goes to the end of B, and then to the end of the hole"
    sequence:
      - { all: [{ train: T1, passes: line@780 }, { train: T1, locationFront: line@999..1001 }] }
      - { all: [{ train: T1, passes: line@1050 }, { train: T1, locationFront: line@1199..1201 }] }
  - title: "REQ-TTD-14: the reservation starts at that front"
    eventually:
      all:
        - { train: T1, passes: line@780 }
        - { track: line@0..1000, reserved: false }
        - { track: line@1000..1400, reserved: true }
  - { never: { any: [{ alert: REQ-TTD-9 }, { alert: REQ-TTD-12 }] } }
  - { eventually: { train: T1, arrived: true } }
