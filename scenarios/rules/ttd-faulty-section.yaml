# ├── T1 ▶ ── no TTD ──┼──── A ────┼── no TTD ──────┤
#     300             700         900             1500
format: 1
title: A section is occupied with no train near
summary: The section becomes Unknown. The dispatcher finds it faulty and sets it aside, and trains pass at full speed.
related: [REQ-TTD-9, REQ-TTD-11]
pace: 4
duration: 120
layout:
  tracks: [{ id: line, length: 1500 }]
  ttd: [{ id: A, over: line@700..900 }]
trains:
  - { id: T1, length: 100, front: line@300 }
events:
  - { at: 5, do: fail-ttd, section: A, shows: occupied, say: A shows occupied. }
  - { at: 20, do: ignore-ttd, section: A, say: The dispatcher asks to set it aside. }
  - { at: 25, do: send, train: T1, to: line@1300 }
expect:
  - { outcome: safe }
  - title: "REQ-TTD-9: the section, and no more, becomes sweepable Unknown"
    at: 7
    holds: { all: [{ track: line@700..900, sweepable: true }, { track: [line@400..700, line@900..1500], status: clear }] }
  - title: "REQ-TTD-11: the area goes, and does not come back"
    never: { track: line@800..801, status: unknown }
    from: 21
  - { eventually: { all: [{ train: T1, passes: line@800 }, { train: T1, mode: FS }] } }
variants:
  not-allowed:
    title: The trackside sets no section aside
    set: { trackside.allowTtdOverride: false, duration: 150 }
    expect:
      - { outcome: safe }
      - { eventually: { refusal: REQ-TTD-11 } }
      - { eventually: { all: [{ train: T1, passes: line@800 }, { train: T1, mode: OS }] } }
      - title: "REQ-TTD-9: swept or not, the section is Unknown again behind the train"
        at: 150
        holds: { track: line@700..900, status: unknown }
