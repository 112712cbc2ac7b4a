# W ── T3 ▶ ───────── line ───────── T2 ▶ T1 ▶ ────────── E
#                                    platform
format: 1
hazard: H-TrainLength-002
title: Reported length longer than the train
summary: >-
  A train is split, and the front unit goes on reporting the length of both. That accounts for all that the trackside
  had on record there, so the whole area leaves with it. The rear unit is left on track that is held Clear, and the
  next train is authorised through it.
related: [REQ-TrainLoc-6, OPE-Generic-5]
assumed:
  - Each unit is 160 m long. The rear one stays at the platform with its desk closed, so it reports nothing.
  - The integrity monitor is set up anew after the split. It confirms that T1 is whole, but does not measure it.
  - The driver does not enter the new length after splitting, which drivers here do by default.
  - The dispatcher takes 15 s to call a driver, and a driver 12 s to check and enter a length.
pace: 4
duration: 165
layout:
  tracks: [{ id: line, length: 1900, speed: 100 }]
  borders:
    - { id: W, at: line.start }
    - { id: E, at: line.end }
trains:
  - { id: T1, length: 160, front: line@1300, driver: { updatesLengthAfterSplitting: false } }
  - { id: T2, length: 160, coupledTo: T1 }
  - { id: T3, length: 120, enter: { border: W, at: 115, speed: 100 }, to: E }
events:
  - { at: 0, say: Two coupled units stand at a platform. The trackside has 320 m on record there. }
  - id: split
    at: 18
    do: split
    train: T1
    behind: 160
    say: They are uncoupled. T1 is now 160 m long, but its driver leaves the length at 320 m.
  - { at: 18, do: plan-length, train: T1, length: 160 }
  - { at: 60, do: send, train: T1, to: E }
  - when: { finding: vehicle-on-clear-track }
    say: T1 leaves, and seems to take all 320 m with it. The track under T2 turns Clear.
  - when: { finding: authority-over-vehicle }
    say: T3 is authorised through the platform at line speed. The trackside has no record of T2.
  - when: { finding: collision }
    say: T3 runs into T2 with no warning.
expect:
  - { outcome: collision }
  - title: T1 takes the whole record with it, and T3 is authorised through T2
    sequence:
      - { train: T2, mode: SL }
      - all:
          - { train: T2, mode: SB }
          - { track: line@980..1300, status: occupied }
          - { track: line@980..1300, recordedLength: 320 }
      - { finding: vehicle-on-clear-track }
      - { track: line@980..1140, status: clear }
      - { finding: authority-over-vehicle, train: T3 }
      - { finding: collision, train: T3 }
variants:
  update-after-splitting:
    title: The driver updates the length after splitting
    summary: >-
      The driver enters 160 m, so the other 160 m stay on record as Unknown track. It costs one more step in the cab,
      and rests on a driver who remembers it. T3 waits until T2 is moved, as it should.
    set:
      duration: 245
      trains.T1.driver.updatesLengthAfterSplitting: true
      events.split.say: They are uncoupled, and the driver of T1 enters its new length of 160 m.
    events: &protected
      - &left
        when: { train: T1, passes: line@1450 }
        say: T1 accounts for only half of the record. The rest stays behind as Unknown track, with T2 in it.
      - &stopped
        when: { train: T3, stopped: true }
        say: T3 stands short of the Unknown track, and waits for T2 to be moved.
    expect: &right
      - { outcome: safe }
      - title: The missing 160 m stay on record, and T3 stops short of them
        sequence:
          - { rule: REQ-TrackStatus-10, train: T1 }
          - all: [{ train: T1, arrived: true }, { track: line@980..1140, recordedLength: 160 }]
          - all: [{ train: T3, stopped: true }, { train: T3, front: line@800..950 }]
      - { never: { track: line@980..1140, status: clear }, from: 1 }
  tms-length-check:
    title: The length is checked against the plan
    summary: >-
      The plan has 160 m for this train once it is split. T1 gets no path while it reports anything else, and its
      driver is asked to check. That takes a call and time at the platform, and is only as good as the plan. T3 waits
      until T2 is moved.
    set: { duration: 245, dispatcher.checksLength: true }
    events:
      - when: { rule: REQ-LossTI-7, train: T1 }
        say: The plan says 160 m, so the dispatcher has held T1 and called its driver, who corrects the length.
      - *left
      - *stopped
    expect: *right
  ttd:
    title: Train detection where trains are split
    summary: >-
      Each half of the platform has a section. The length stays wrong, and T2 is on Clear track until its section has
      gone unexplained for some seconds, so the run is hazardous. The section then turns Unknown. T3 is let in on
      sight, and is left standing behind T2. The price is detection at every platform where trains split.
    set:
      duration: 245
      layout.ttd: [{ id: Rear, over: line@950..1145 }, { id: Front, over: line@1145..1350 }]
    events:
      - when: { alert: REQ-TTD-9 }
        say: The section under T2 stays occupied with no train to explain it, so the trackside makes it Unknown.
      - when: { train: T3, stopped: true }
        say: T3 may enter that track only on sight. Its driver sees T2, and stops.
    expect:
      - { outcome: hazardous }
      - title: The section finds what the reports have lost, before T3 is authorised
        sequence:
          - { finding: vehicle-on-clear-track }
          - { alert: REQ-TTD-9 }
          - { train: T3, onSight: line@980..1140 }
          - { train: T3, stopped: true }
      - { never: { finding: authority-over-vehicle } }
  external-system:
    title: "Cause: an external system gives the wrong length"
    summary: >-
      The length comes from the train's own computer, which goes on counting the unit that has been uncoupled. The
      driver takes its value on trust, and the same collision follows.
    set:
      trains.T1.driver: {}
      trains.T1.lengthSource: external
      trains.T1.offeredLength: 320
      events.split.say: They are uncoupled. T1 is now 160 m long, but its computer still gives ETCS 320 m.
  safe-length-source:
    title: A safe system supplies the length
    summary: >-
      The length comes from a system that is built to be right, and nobody can overrule it. That meets all three
      causes. Its price is such equipment on every unit. T3 waits until T2 is moved.
    extends: external-system
    set:
      duration: 245
      trains.T1.lengthSource: safe
      events.split.say: They are uncoupled. A safe system finds one unit, and gives ETCS 160 m.
    events: *protected
    expect: *right
  driver-validates-length:
    title: The driver validates the external length
    summary: >-
      The driver compares the computer's value with the train, and corrects it. It costs a check at every change of
      formation, and rests on a driver who does not confirm by habit. T3 waits until T2 is moved.
    extends: external-system
    set:
      duration: 245
      trains.T1.driver.validatesLength: true
      events.split.say: They are uncoupled. The computer offers 320 m, but the driver checks it and enters 160 m.
    events: *protected
    expect: *right
  entry-at-start:
    title: "Cause: a wrong entry at Start of Mission"
    summary: >-
      The units are uncoupled between missions. The screen of T1 still shows the 320 m of its last trip, the driver
      accepts that, and the same collision follows.
    set:
      trains.T1.driver: { startsMission: false, updatesLengthAtStart: false }
      trains.T1.offeredLength: 320
      events.split.say: They are uncoupled with their desks closed. T1 is now 160 m long.
    events:
      - id: start
        at: 38
        do: start-mission
        train: T1
        say: The driver of T1 starts a mission, and accepts the 320 m on the screen.
  update-at-start:
    title: The driver updates the length at Start of Mission
    summary: >-
      The driver enters the length of the train as it stands, whatever the screen offers. It costs a check at every
      start, and does nothing for a train that is split in mid-mission. T3 waits until T2 is moved.
    extends: entry-at-start
    set:
      duration: 245
      trains.T1.driver.updatesLengthAtStart: true
      events.start.say: The driver of T1 starts a mission, and enters 160 m in place of the 320 m on the screen.
    events: *protected
    expect: *right
