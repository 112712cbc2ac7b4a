# ├── A: T1 ▶ ──┼──── B ────┼──── C ────┼──── D ────┤
# 0            500         800        1100        1800
format: 1
title: Sections and reports are out of step
summary: >-
  A section shows a train seconds before its report does, and that is no fault. One that stays occupied behind the
  train for longer than the synchronisation time is.
related: [REQ-TTD-1, REQ-TTD-9]
pace: 4
duration: 130
layout:
  tracks: [{ id: line, length: 1800, speed: 80 }]
  ttd:
    - { id: A, over: line@0..500 }
    - { id: B, over: line@500..800 }
    - { id: C, over: line@800..1100 }
    - { id: D, over: line@1100..1800 }
trackside: { reportCycle: 10 }
trains:
  - { id: T1, length: 100, front: line@300, to: line@1650 }
events:
  - { at: 0, say: T1 reports every 10 s. The sections see it sooner. }
expect:
  - { outcome: safe }
  - title: "REQ-TTD-1: no change of a section raises an alert, or makes track Unknown"
    never:
      any:
        - { alert: REQ-TTD-9 }
        - { alert: REQ-TTD-12 }
        - { track: line@700..701, status: unknown }
        - { track: line@1000..1001, status: unknown }
        - { track: line@1300..1301, status: unknown }
  - { eventually: { train: T1, arrived: true } }
variants:
  late:
    title: B clears a few seconds late
    events:
      - { when: { train: T1, passes: line@700 }, do: fail-ttd, section: B, shows: occupied }
      - { id: clears, when: { train: T1, locationRear: line@801..1800 }, after: 6, do: repair-ttd, section: B }
  stuck:
    title: B stays occupied
    extends: late
    set: { events.clears: null }
    expect:
      - { outcome: safe }
      - title: "REQ-TTD-9: B is Clear behind the train at first, and Unknown when the time is up"
        sequence:
          - { track: line@700..701, status: occupied }
          - { track: line@500..800, status: clear }
          - { all: [{ alert: REQ-TTD-9 }, { track: line@500..800, sweepable: true }] }
