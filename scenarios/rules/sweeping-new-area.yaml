# ├── B1 ── T1 ▶ ── ░░░ B2 ░░░ ─────────────┤
#     200   400    520  600  690          1500
# T1 next reports at about 710 with 13 m of doubt, so its max safe rear end is at about 623.
format: 1
title: An area appears between two reports
summary: >-
  The train may have passed before the obstruction came, so a new area is swept only where the train certainly
  stands.
related: [REQ-TrackStatus-15]
pace: 4
duration: 90
layout:
  tracks: [{ id: line, length: 1500, speed: 40 }]
  balises: [{ id: B1, at: line@200, error: 0 }, { id: B2, at: line@600, error: 0 }]
trackside: { reportCycle: 60, muteTimer: false, integrityWaitTimer: false }
trains:
  - { id: T1, length: 100, front: line@400, to: line@1400, odometryError: 0 }
events:
  - { at: 0, say: T1 reports only once a minute. }
  - when: { train: T1, passes: line@700 }
    do: create-unknown
    over: line@520..690
    say: Track that T1 has passed since its last report is made Unknown. T1 is tripped, and reports.
expect:
  - { outcome: safe }
  - title: "REQ-TrackStatus-15: the part behind the max safe rear end stays"
    at: 90
    holds: { track: line@520..615, reason: tms }
  - title: "REQ-TrackStatus-15: the part under the train is swept"
    at: 90
    holds: { not: { any: [{ track: line@635..636, reason: tms }, { track: line@685..686, reason: tms }] } }
