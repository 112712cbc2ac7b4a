#                         ┌───────── loop ─────────┐
# W ── T1 ▶ ── west ──── P1 ── main ── Stabled ── P2 ── east ── E
format: 1
hazard: H-Clearing-001
title: Dispatcher clears occupied track at initialisation
summary: >-
  A unit is stabled at a platform, switched off. The trackside restarts and forgets it, and a train without power cannot
  report. The dispatcher confirms the initialisation without protecting the unit, so its track turns Clear, and the next
  train is given full supervision through it.
related: [REQ-TrackInit-1, REQ-TrackInit-2, REQ-TrackInit-3, REQ-TrackInit-4, REQ-TrackInit-5, REQ-TrainLoc-2,
  REQ-TrackStatus-27, REQ-RecoveryMgmt-2, REQ-RecoveryMgmt-3, OPE-TrackInit-1, OPE-TrackInit-2, OPE-TrackInit-3,
  OPE-TrackInit-4, OPE-Generic-1, OPE-Generic-2, ENG-TrackInit-1, ENG-TrackInit-2]
assumed:
  - The trackside of the base stores nothing over a restart, since storing is one of the mitigations.
  - The outage lasts 20 s, and a procedure before confirming takes 45 s. On a railway both would take far longer.
  - Staff who are asked to look find every standing vehicle, and place it to within 20 m.
pace: 5
duration: 280
layout:
  tracks:
    - { id: west, length: 700, speed: 100 }
    - { id: main, length: 500, speed: 100 }
    - { id: loop, length: 500, speed: 60 }
    - { id: east, length: 400, speed: 100 }
  points:
    - { id: P1, toe: west.end, normal: main.start, reverse: loop.start }
    - { id: P2, toe: east.start, normal: main.end, reverse: loop.end }
  borders:
    - { id: W, at: west.start }
    - { id: E, at: east.end }
trackside: { storedInformation: false }
dispatcher: { reactionTime: 45 }
trains:
  - { id: Stabled, length: 120, front: main@320, driver: { startsMission: false } }
  - { id: T1, length: 150, enter: { border: W, at: 80, speed: 100 }, to: E }
events:
  - at: 0
    do: power-off
    train: Stabled
    say: A unit is stabled at the platform, switched off. The trackside guards its place as Unknown track.
  - id: restart
    at: 22
    do: restart-trackside
    outage: 20
    say: The trackside restarts. Until a person confirms that it may begin, all track is Unknown.
  - id: confirm
    at: 55
    do: confirm-initialisation
  - when: { finding: vehicle-on-clear-track }
    say: The dispatcher confirms, and overlooks the stabled unit. It cannot report, so its track turns Clear.
  - when: { finding: authority-over-vehicle }
    after: 3
    say: T1 is authorised through the platform in Full Supervision, where a driver need not look out for obstacles.
  - when: { finding: collision }
    say: T1 runs into the stabled unit at line speed.
expect:
  - { outcome: collision }
  - title: The restart loses the stabled unit, the confirmation clears its track, and T1 is authorised through it
    sequence:
      - { track: main@200..320, recordedLength: 120 }
      - { rule: REQ-TrackInit-1 }
      - all: [{ rule: REQ-TrackInit-3 }, { track: main, status: clear }]
      - { finding: authority-over-vehicle }
      - { finding: collision, train: T1 }
variants:
  occupancy-procedure:
    title: Stabled vehicles are protected first
    summary: >-
      Before confirming, the dispatcher has staff report every standing vehicle, and covers each with an Unknown area.
      Nothing moves until they have answered, and all depends on their missing none.
    set: { dispatcher.beforeConfirming: protect-stabled }
    events:
      - at: 55
        say: The dispatcher does not confirm yet, but asks staff where vehicles are standing.
      - when: { rule: REQ-TrackStatus-23 }
        say: The stabled unit gets an Unknown area of its own, and only then is the rest declared Clear.
      - when: { train: T1, passes: loop@200 }
        say: T1 is let in late, and is routed round the unit, through the loop.
    expect:
      - { outcome: safe }
      - title: The unit is covered when the rest turns Clear, and T1 goes round it
        sequence:
          - { rule: REQ-TrackInit-1 }
          - all: [{ rule: REQ-TrackInit-3 }, { track: main@200..320, reason: tms }]
          - { train: T1, passes: loop@200 }
          - { train: T1, arrived: true }
      - { always: { track: main@200..320, status: unknown } }
  sweeping:
    title: The first train sweeps the line
    summary: >-
      The dispatcher declares nothing Clear, and leaves it to the first train to prove the line on sight. That train
      crawls all the way, and is left standing at the unit that it finds. Every other track still needs its own sweep.
    set: { dispatcher.beforeConfirming: sweep-line }
    events:
      - when: { rule: REQ-TrackStatus-22 }
        say: Before confirming, the dispatcher lays an Unknown area over all the track. Only a train can clear it.
      - when: { train: T1, passes: west@200 }
        say: T1 runs On Sight, slowly enough to stop short of anything. The track that it has passed turns Clear.
      - when: { all: [{ train: T1, stopped: true }, { train: T1, front: main }] }
        say: The driver of T1 sees the stabled unit, and stops short of it.
    expect:
      - { outcome: safe }
      - title: T1 sweeps up to the unit, and stops on sight
        sequence:
          - { rule: REQ-TrackStatus-22 }
          - { train: T1, mode: OS }
          - { track: west@0..400, status: clear }
          - all: [{ train: T1, stopped: true }, { train: T1, front: main@170..200 }]
      - { always: { track: main@250..320, status: unknown } }
  ttd:
    title: Train detection at the platform
    summary: >-
      The platform has a section of train detection, which sees the unit whatever the dispatcher says. It cannot tell a
      train from a fault, so T1 is sent in on sight and left standing there. And it needs the equipment that Level 3
      hopes to do without, wherever a vehicle may be left.
    set:
      layout.ttd: [{ id: Platform, over: main@70..430 }]
    events:
      - when: { rule: REQ-TrackInit-3 }
        say: The dispatcher confirms, and overlooks the stabled unit. But its section is occupied, and stays Unknown.
      - when: { train: T1, mode: OS }
        say: Nobody knows why the section is occupied, so T1 may enter it only On Sight.
      - when: { all: [{ train: T1, stopped: true }, { train: T1, front: main@150..200 }] }
        say: The driver of T1 sees the stabled unit, and stops short of it.
    expect:
      - { outcome: safe }
      - title: The occupied section outlasts the confirmation, and T1 enters it only on sight
        sequence:
          - { rule: REQ-TrackInit-1 }
          - all: [{ rule: REQ-TrackInit-3 }, { track: main@200..320, reason: unexpected-occupancy }]
          - { train: T1, mode: OS }
          - all: [{ train: T1, stopped: true }, { train: T1, front: main@170..200 }]
      - { always: { track: main@250..320, status: unknown } }
  stored-information:
    title: The areas are stored over the restart
    summary: >-
      The trackside restores the areas that it held before, and the confirmation leaves them alone. That needs safe
      storage, is no help at a first start, and is right only if nothing has been moved meanwhile (H-Clearing-002).
    set: { trackside.storedInformation: 600 }
    events:
      - when: { rule: REQ-TrackInit-3 }
        say: The dispatcher confirms, and overlooks the stabled unit. But the trackside has restored its area.
      - when: { train: T1, passes: loop@200 }
        say: T1 is routed round it, through the loop.
    expect:
      - { outcome: safe }
      - title: The restored area outlasts the confirmation, and T1 goes round it
        sequence:
          - { rule: REQ-TrackInit-1 }
          - { rule: REQ-TrackInit-2 }
          - all: [{ rule: REQ-TrackInit-3 }, { track: main@200..320, recordedLength: 120 }]
          - { train: T1, passes: loop@200 }
          - { train: T1, arrived: true }
      - { always: { track: main@200..320, status: unknown } }
