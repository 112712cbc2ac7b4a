# W ── T2 ▶ ── west ── P1 ──┼── A ──┼── B: T1 ▶ ──┼── C ──┼── main ── E
#      ├───── siding ──╯                ✗ shows clear
format: 1
hazard: H-TTDfailure-001
title: Train detection wrongly shows clear
summary: >-
  Trackside train detection is trusted to say that track is empty. A section fails on the wrong side, and shows clear
  with a parked train in it. The trackside erases the Unknown area that protected the train, and authorises the next
  one through. The same fault can also free points under a train, or move up a rear end past lost wagons.
related: [REQ-TTD-1, REQ-TTD-4, REQ-TTD-12, REQ-SH-2, ENG-TTD-1]
assumed:
  - A failed section sticks at clear, as a track circuit can on contaminated rails.
  - >-
    A clear section removes Unknown track even if the length on record then no longer fits. By default it does not
    (REQ-TTD-8), which alone would save this parked train.
  - The dispatcher does not act on the alert about an unexpected clearance before the next train comes.
  - Each of the three effects has traffic of its own, which its mitigation keeps.
pace: 4
duration: 125
layout:
  tracks:
    - { id: west, length: 800, speed: 100 }
    - { id: siding, length: 400, speed: 40 }
    - { id: main, length: 1500, speed: 100 }
  points:
    - { id: P1, toe: main.start, normal: west.end, reverse: siding.end }
  borders:
    - { id: W, at: west.start }
    - { id: E, at: main.end }
  ttd:
    - { id: Points, over: [west@735..800, siding@335..400, main@0..50] }
    - { id: A, over: main@50..400 }
    - { id: B, over: main@400..800 }
    - { id: C, over: main@800..1200 }
trackside: { ttdKeepsRecordedLength: false }
trains:
  - { id: T1, length: 100, front: main@650 }
  - { id: T2, length: 150, enter: { border: W, at: 68, speed: 100 }, to: E }
events:
  - { at: 0, say: "T1 stands in section B, which detects it and shows occupied." }
  - at: 18
    do: end-mission
    train: T1
    say: T1 ends its mission. The trackside keeps its last place as Unknown track, and hears no more from it.
  - { id: fault, at: 40, do: fail-ttd, section: B, shows: clear }
  - when: { finding: vehicle-on-clear-track }
    say: B fails, and shows clear. The trackside believes it, and erases the Unknown area with T1 still there.
  - when: { finding: authority-over-vehicle }
    say: T2 is authorised through B at line speed.
  - when: { finding: collision }
    say: T2 runs into T1 with no warning.
expect:
  - { outcome: collision }
  - title: The clear section erases the area of T1, and T2 is authorised through it
    sequence:
      - { rule: REQ-TrackStatus-16, train: T1 }
      - all: [{ rule: REQ-TTD-7 }, { track: main@400..800, status: clear }]
      - { finding: authority-over-vehicle, train: T2 }
      - { finding: collision, train: T2 }
variants:
  limit-ttd-clearing:
    title: Detection does not clear an area that holds vehicles
    summary: >-
      Shunting areas and non-sweepable areas are never cleared by detection, and now neither is an area with a length
      on record. T2 waits until T1 is moved. The price is that such an area outlives a vehicle that really has been
      taken away, until it is swept or removed.
    set: { duration: 215, trackside.ttdClearsVehicles: false }
    events:
      - when: { alert: REQ-TTD-12 }
        say: B fails, and shows clear. But 100 m of train are on record there, so the Unknown area stays.
      - when: { train: T2, stopped: true }
        say: T2 stands short of the Unknown area, and of T1.
    expect:
      - { outcome: safe }
      - title: The area outlasts the fault, and T2 stops short of it
        sequence: [{ alert: REQ-TTD-12 }, { all: [{ train: T2, stopped: true }, { train: T2, front: main@350..500 }] }]
      - { always: { track: main@550..650, status: unknown }, from: 25 }
  points-freed:
    title: "Effect: points are freed under a train"
    summary: >-
      T1 leaves the siding while T2 waits for the same points. Their section drops to clear under T1. That alone frees
      them, whatever T1 reports, and they are set for T2.
    set:
      duration: 52
      pace: 3
      trains.T1: { id: T1, length: 250, front: siding@300, maxSpeed: 80, to: E }
      trains.T2.enter.at: 25
      events:
        - { at: 0, say: T1 is to leave the siding ahead of T2. }
        - when: { train: T1, passes: siding@360 }
          say: T1 occupies the section over the points, which locks them. T2 needs them the other way.
        - { when: { train: T1, passes: main@100 }, do: fail-ttd, section: Points, shows: clear }
        - when: { finding: derailment }
          say: The section fails, and shows clear. The points are set for T2 at once, under the middle of T1.
    expect:
      - { outcome: derailment }
      - title: The points move although the area of T1 covers them
        sequence:
          - all: [{ train: T1, passes: main@90 }, { points: P1, locked: true }]
          - all: [{ finding: points-moved-under-vehicle }, { track: siding@380..400, status: occupied }]
      - { eventually: { finding: derailment, train: T1 } }
  no-release-on-ttd:
    title: Points are not freed on detection alone
    summary: >-
      The points stay locked until the confirmed rear end of T1 has passed them too. The price is that every release
      waits for a report, and that points stay locked behind a train whose rear is not confirmed. The failed section
      can still delay T2, which then seems to appear in the next one out of sequence.
    extends: points-freed
    set: { duration: 225, trackside.ttdReleasesPoints: false }
    events:
      - when: { train: T1, passes: main@130 }
        say: The section fails, and shows clear. But the reports still put T1 on the points, so they stay locked.
      - when: { all: [{ points: P1, position: normal }, { train: T1, front: main }] }
        say: The confirmed rear end of T1 has passed the points. Only now are they set for T2.
    expect:
      - { outcome: safe }
      - title: The points stay locked until all of T1 has passed
        never: { all: [{ train: T1, front: main@0..300 }, { points: P1, locked: false }] }
      - sequence: [{ alert: REQ-TTD-12 }, { train: T1, arrived: true }, { train: T2, arrived: true }]
  rear-trimmed:
    title: "Effect: a rear end is moved up"
    summary: >-
      T1 loses its last wagons, and reports the loss, so its rear end stays where it was last confirmed. Then the
      section in which the wagons stand shows clear. The trackside moves the rear end up past them, and lets T2 follow.
    set:
      duration: 172
      trains.T1: { id: T1, length: 250, front: main@400, maxSpeed: 80, to: E }
      trains.T2.enter.at: 105
      events:
        - { at: 0, say: A freight train sets off. Its confirmed rear end follows it along the line. }
        - when: { train: T1, passes: main@650 }
          do: part-train
          train: T1
          behind: 210
          brakes: rear
          say: Its last wagons break away and brake. T1 reports the loss, and the track behind it stays Unknown.
        - { id: fault, when: { train: T1, passes: main@1300 }, do: fail-ttd, section: B, shows: clear }
        - when: { finding: vehicle-on-clear-track }
          say: B fails, and shows clear with the wagons in it. The trackside moves the rear of T1 up past them.
        - when: { finding: authority-over-vehicle }
          say: T2 is authorised far beyond the last confirmed rear end of T1, and through the wagons.
        - when: { finding: collision }
          say: T2 runs into the wagons with no warning.
    expect:
      - { outcome: collision }
      - title: The clear section moves the rear past the wagons, and T2 is authorised through them
        sequence:
          - { train: T1, integrity: lost }
          - all: [{ rule: REQ-TTD-3, train: T1 }, { track: main@400..790, status: clear }]
          - { finding: authority-over-vehicle, train: T2 }
          - { finding: collision, train: T2 }
  never-beyond-cre:
    title: No authority passes a confirmed rear end
    summary: >-
      Only the train itself can move its rear end up, so T2 is held behind the place where T1 was last known whole. The
      price is that detection no longer frees the line behind a train that cannot confirm its integrity. The rule holds
      only while T1 has a session: after that, the area needs the limit on clearing as well.
    extends: rear-trimmed
    set:
      duration: 235
      trackside.ttdTrimsRear: false
      events.fault.say: B fails, and shows clear with the wagons in it. The rear of T1 stays where it was confirmed.
    events:
      - when: { train: T2, stopped: true }
        say: T2 stands behind the last confirmed rear end of T1, and waits for the line to be cleared.
    expect:
      - { outcome: safe }
      - title: The rear stays behind the wagons, and T2 stops short of it
        sequence:
          - { train: T1, integrity: lost }
          - all: [{ train: T2, stopped: true }, { train: T2, front: main@100..400 }]
      - { always: { track: main@450..800, status: unknown }, from: 60 }
      - { never: { rule: REQ-TTD-3 } }
