# ├── no TTD ──┼── A: T1 ▶ ──┼── no TTD ──────┤
#             390  400..500 510             1000
format: 1
title: A section clears with no train to explain it
summary: >-
  A parked train is hauled out of the only section, and stands on Clear track until the section clears. The trackside
  cannot tell which way it went, so it protects 200 m on both sides.
related: [REQ-TTD-12]
pace: 5
duration: 130
layout:
  tracks: [{ id: line, length: 1000 }]
  balises: [{ id: B1, at: line@300, error: 0 }]
  ttd: [{ id: A, over: line@390..510 }]
trains:
  - { id: T1, length: 100, front: line@500, driver: { startsMission: false } }
events:
  - { at: 1, do: power-off, train: T1 }
  - { at: 5, do: haul, train: T1, distance: 120, say: Staff haul T1 away without telling anyone. }
  - { when: { alert: REQ-TTD-12 }, say: "A clears, and the track on both sides becomes Unknown." }
expect:
  - { outcome: hazardous }
  - { at: 30, holds: { track: [line@0..372, line@528..1000], status: clear } }
  - { eventually: { alert: REQ-TTD-12 } }
  - title: "REQ-TTD-12: 200 m on either side are Unknown, and each may hold the train"
    at: 130
    holds:
      all:
        - { track: [line@190..390, line@510..710], recordedLength: 100 }
        - { track: [line@0..190, line@395..505, line@710..1000], status: clear }
