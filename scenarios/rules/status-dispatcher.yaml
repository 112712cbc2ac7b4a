# ├── ░░░░░░░ ──── ▓▓▓▓▓▓▓ ──── T1 ▶ ────┤
#     100..300     500..700     900..1000
format: 1
title: The dispatcher makes and changes Unknown areas
summary: Areas are created, extended, reduced and removed. One too short for a vehicle goes by itself, if it is sweepable.
related: [REQ-TrackStatus-19, REQ-TrackStatus-22, REQ-TrackStatus-23, REQ-TrackStatus-24]
pace: 2
duration: 50
layout:
  tracks: [{ id: line, length: 1200 }]
  balises: [{ id: B1, at: line@800, error: 0 }]
trains:
  - { id: T1, length: 100, front: line@1000, driver: { startsMission: false } }
events:
  - { at: 2, do: create-unknown, over: line@20..28, say: A sweepable area of only 8 m is refused. }
  - { at: 5, do: create-unknown, over: line@100..300, say: "One sweepable area is made, and one that is not." }
  - { at: 5, do: create-unknown, over: line@500..700, sweepable: false }
  - { at: 10, do: extend-unknown, over: line@300..400, say: The first is extended. }
  - { at: 15, do: remove-unknown, over: line@109..400, say: "It is reduced to 9 m, and stays." }
  - { at: 20, do: remove-unknown, over: line@108..109, say: At 8 m it is too short for a vehicle. }
  - { at: 25, do: remove-unknown, over: line@505..700, say: The other stays however short it is. }
  - { at: 30, do: remove-unknown, over: line@500..505 }
  - { at: 35, do: remove-unknown, over: line@850..890, say: The area of T1 holds a recorded length. It needs the override. }
  - { at: 40, do: remove-unknown, over: line@850..890, override: true }
expect:
  - { outcome: safe }
  - title: "REQ-TrackStatus-22: an area of the minimum length is refused"
    eventually: { all: [{ refusal: REQ-TrackStatus-22 }, { track: line@0..800, status: clear }] }
    by: 3
  - title: "REQ-TrackStatus-22: a longer one is made"
    at: 6
    holds: { all: [{ track: line@100..300, sweepable: true }, { track: [line@0..100, line@300..500], status: clear }] }
  - title: "REQ-TrackStatus-23: so is one that cannot be swept"
    at: 6
    holds: { track: line@500..700, sweepable: false }
  - title: "REQ-TrackStatus-24: an area is extended"
    at: 11
    holds: { track: line@100..400, status: unknown }
  - title: "REQ-TrackStatus-24: and reduced"
    at: 16
    holds: { all: [{ track: line@100..109, status: unknown }, { track: line@109..500, status: clear }] }
  - title: "REQ-TrackStatus-19: the last 8 m go by themselves"
    at: 21
    holds: { track: line@0..500, status: clear }
  - title: "REQ-TrackStatus-19: 5 m that cannot be swept stay"
    at: 29
    holds: { track: line@500..505, status: unknown }
  - title: "REQ-TrackStatus-24: the dispatcher removes them"
    at: 31
    holds: { track: line@0..850, status: clear }
  - title: "REQ-TrackStatus-24: an area with a recorded length is reduced only with the override"
    sequence:
      - { all: [{ refusal: REQ-TrackStatus-24 }, { track: line@874..1026, status: unknown }] }
      - { all: [{ track: line@0..890, status: clear }, { track: line@890..1026, status: unknown }] }
variants:
  front-end:
    title: A short area guards the front of a starting train
    summary: The minimum is 60 m here, and the train's new area is 54 m long until its length comes.
    set:
      trackside.minimumUnknownLength: 60
      trains.T1.driver.dataEntryTime: 100
      events:
        - { at: 2, do: remove-unknown, over: line@850..1050, override: true }
        - { at: 2, do: create-unknown, over: line@850..1050, sweepable: false }
        - { at: 5, do: start-mission, train: T1, say: "T1 starts where nothing can be swept, and gets an area of its own." }
    expect:
      - { outcome: safe }
      - title: "REQ-TrackStatus-19: the area over the front end is kept"
        always: { track: line@974..1026, sweepable: true }
        from: 12
