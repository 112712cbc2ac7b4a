# ├── B1 ──── rear part ─ T1 ▶ ──────────┤
#     300     200..380    380..500      1000
# The doubt is 27 m. The 120 m front part is certainly on 407..473, from its max safe rear to its min safe front end.
format: 1
title: A train is split, and its front part is confirmed
summary: >-
  The front part accounts for 120 m of the 300 m that are recorded. The other 180 m stay on record in the Unknown
  track on both sides of it.
related: [REQ-TrainLoc-6, REQ-TrackStatus-10, REQ-TrackStatus-11, REQ-TrackStatus-12]
pace: 2
duration: 60
layout:
  tracks: [{ id: line, length: 1000 }]
  balises: [{ id: B1, at: line@300, error: 0 }]
trains:
  - { id: T1, length: 300, front: line@500 }
events:
  - { at: 15, do: split, train: T1, behind: 120, say: "T1 is uncoupled, and its driver enters 120 m." }
  - { at: 15, do: fail-tims, train: T1 }
  - { id: confirm, at: 40, do: repair-tims, train: T1, say: The TIMS confirms the front part. }
expect:
  - { outcome: safe }
  - { at: 14, holds: { train: T1, locationRear: line@172..174 } }
  - title: "REQ-TrainLoc-6: the new length moves the rear of the location, and the area stays"
    at: 38
    holds: { all: [{ train: T1, locationRear: line@352..354 }, { track: line@174..526, recordedLength: 300 }] }
  - title: "REQ-TrackStatus-10: the front part has an Occupied area, and the rest stays Unknown with 180 m"
    at: 55
    holds:
      all:
        - { track: line@354..526, status: occupied }
        - { track: line@174..352, status: unknown }
        - { track: line@174..406, recordedLength: 180 }
  - title: "REQ-TrackStatus-10: the track certainly under the train is cut out of the Unknown area"
    at: 55
    holds: { not: { any: [{ track: line@408..409, sweepable: true }, { track: line@471..472, sweepable: true }] } }
  - title: "REQ-TrackStatus-11: the piece at the front records all 180 m as well"
    at: 55
    holds: { track: line@474..526, recordedLength: 180 }
variants:
  by-driver:
    title: The driver confirms the front part
    set:
      trackside.acceptDriverIntegrity: true
      events.confirm: { id: confirm, at: 40, do: confirm-integrity, train: T1, say: The driver confirms the front part. }
    expect:
      - { outcome: safe }
      - title: "REQ-TrackStatus-12: the train has an Unknown area of its own, and the old one loses length but no track"
        at: 55
        holds:
          all:
            - { track: line@174..526, status: unknown }
            - { track: line@354..526, recordedLength: 120 }
            - { track: line@174..526, recordedLength: 180 }
