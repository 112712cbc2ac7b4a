# ├── B1 ── T1 ▶ ── ░░ B2 ░░░░ stop ░░░ ──────┤
#     200   400    550 600     800   900    1400
# At the stop the doubt is 17 m, so the min safe front end is at 783.
format: 1
title: A train sweeps an Unknown area
summary: Running on sight, a train proves the track empty as far as its min safe front end, and no further.
related: [REQ-TrackStatus-14, REQ-TrackStatus-22, REQ-TrackStatus-23]
pace: 5
duration: 200
layout:
  tracks: [{ id: line, length: 1400 }]
  balises: [{ id: B1, at: line@200, error: 0 }, { id: B2, at: line@600, error: 0 }]
trains:
  - { id: T1, length: 100, front: line@400, stops: [{ at: line@800, dwell: 30 }], to: line@1200, odometryError: 0 }
events:
  - { id: area, at: 0, do: create-unknown, over: line@550..900, say: The dispatcher makes 350 m of track Unknown. }
  - { when: { train: T1, passes: line@560 }, say: T1 enters it on sight. }
  - { when: { train: T1, passes: line@795 }, say: "T1 stops. What lies beyond its min safe front end is not yet swept." }
expect:
  - { outcome: safe }
  - title: "REQ-TrackStatus-22: the area is sweepable Unknown"
    at: 1
    holds: { track: line@550..900, sweepable: true }
  - title: "REQ-TrackStatus-14: at the stop, the area begins at the min safe front end"
    eventually: &swept
      all:
        - { train: T1, stopped: true }
        - { train: T1, locationFront: line@815..819 }
        - { track: line@785..900, reason: tms }
        - { not: { any: [{ track: line@780..781, reason: tms }, { track: line@550..551, reason: tms }] } }
  - title: "REQ-TrackStatus-14: the track is Clear behind the train"
    at: 200
    holds: { track: line@0..1000, status: clear }
variants:
  no-tims:
    title: The train has no TIMS
    set: { trains.T1.tims: false }
    expect:
      - { outcome: safe }
      - title: "REQ-TrackStatus-14: it sweeps all the same"
        eventually: *swept
      - title: Its own area stretches behind it
        at: 200
        holds: { track: line@274..1100, status: unknown }
  not-sweepable:
    title: The area cannot be swept
    set: { events.area.sweepable: false }
    events:
      - { at: 12, do: sweep, train: T1 }
    expect:
      - { outcome: safe }
      - { eventually: { train: T1, passes: line@1100 } }
      - title: "REQ-TrackStatus-23: the area outlasts the train's passage"
        always: { track: line@550..900, sweepable: false }
        from: 1
