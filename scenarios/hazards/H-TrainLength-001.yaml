# W ── T3 ▶ ────────── west ───────────── P1 ── main ── platform ── E
#        ├── T2 ▶ ── T1 ▶ ── siding ──────╯
format: 1
hazard: H-TrainLength-001
title: Reported length shorter than the train
summary: >-
  The trackside never sees the rear of a train: it works it out from the front and the length that the train reports.
  Two units are joined, but the length stays that of one. The second unit then runs on track that is held Clear, and
  the next train is authorised into it.
related: [REQ-TrainLoc-6, OPE-Generic-5]
assumed:
  - Each unit is 160 m long. The integrity monitor covers both once they are coupled, but does not measure them.
  - The driver does not enter the new length after joining, which drivers here do by default.
  - Nobody acts on the Unknown area that stays behind in the siding, since it is in no train's way.
  - T1 stands at the platform for 90 s, with its true rear just beyond the points.
  - The dispatcher takes 15 s to call a driver, and a driver 12 s to check and enter a length.
pace: 5
duration: 225
layout:
  tracks:
    - { id: west, length: 900, speed: 100 }
    - { id: siding, length: 520, speed: 60 }
    - { id: main, length: 600, speed: 100 }
  points:
    - { id: P1, toe: main.start, normal: west.end, reverse: siding.end }
  borders:
    - { id: W, at: west.start }
    - { id: E, at: main.end }
  balises: { every: 250 }
trains:
  - id: T1
    length: 160
    front: siding@420
    dispatching: manual
    stops: [{ at: main@345, dwell: 90 }]
    to: E
    driver: { updatesLengthAfterJoining: false }
  - { id: T2, length: 160, front: siding@200 }
  - { id: T3, length: 120, enter: { border: W, at: 150, speed: 100 }, to: E }
events:
  - { at: 0, say: Two units of 160 m stand in a siding. T2 is to couple to the rear of T1. }
  - { at: 5, do: join, train: T2, with: T1 }
  - { when: { train: T2, mode: SL }, do: plan-length, train: T1, length: 320 }
  - id: coupled
    when: { train: T2, mode: SL }
    say: They are coupled, and the train is 320 m long. Its driver leaves the length at 160 m.
  - { when: { train: T2, mode: SL }, after: 25, do: request-path, train: T1, to: E }
  - when: { finding: vehicle-on-clear-track }
    say: The trackside frees the track from 160 m behind the front of T1. The second unit is still on it.
  - id: platform
    when: { all: [{ train: T1, stopped: true }, { train: T1, front: main@200..400 }] }
    say: T1 calls at a platform just beyond the points. Another train, T3, is on its way.
  - id: authority
    when: { finding: authority-over-vehicle }
    say: T3 is authorised up to where the trackside thinks that T1 ends. That is in the middle of the train.
  - when: { finding: collision }
    say: T3 brakes for a rear end that is not the real one, and runs into the second unit.
expect:
  - { outcome: collision }
  - title: The joined train is held to be 160 m long, and T3 is authorised into its second half
    sequence:
      - { train: T2, mode: SL }
      - { finding: vehicle-on-clear-track }
      - all:
          - { train: T1, stopped: true }
          - { track: main@200..340, recordedLength: 160 }
          - { track: main@0..150, status: clear }
      - { finding: authority-over-vehicle, train: T3 }
      - { finding: collision, train: T3 }
variants:
  update-after-joining:
    title: The driver updates the length after joining
    summary: >-
      The driver enters 320 m, which matches what the trackside has on record for the two units, and T3 waits behind
      the true rear. It costs one more step in the cab, and rests on a driver who remembers it.
    set:
      duration: 320
      trains.T1.driver.updatesLengthAfterJoining: true
      events.coupled.say: They are coupled, and the driver enters the new length of 320 m.
    events:
      - &held
        when: { train: T3, passes: west@600 }
        say: The area of T1 covers both units, so T3 is held before the points until T1 has moved on.
    expect: &right
      - { outcome: safe }
      - title: The trackside has 320 m before T1 leaves the siding, and T3 follows the true rear
        sequence:
          - all: [{ track: siding@110..410, status: occupied }, { track: siding@110..410, recordedLength: 320 }]
          - all: [{ train: T1, stopped: true }, { track: main@30..340, status: occupied }]
          - { train: T1, arrived: true }
          - { train: T3, arrived: true }
      - { never: { finding: vehicle-on-clear-track } }
  tms-length-check:
    title: The length is checked against the plan
    summary: >-
      The plan has 320 m for this train once it is joined. T1 gets no path while it reports anything else, and its
      driver is asked to check. The departure waits for that, and the check is only as good as the plan.
    set: { duration: 320, dispatcher.checksLength: true }
    events:
      - when: { rule: REQ-LossTI-7, train: T1 }
        say: The plan says 320 m, so the dispatcher has held T1 and called its driver, who corrects the length.
      - *held
    expect: *right
  ttd:
    title: Train detection where trains are joined
    summary: >-
      The siding and its points have a section each. The length stays wrong and the tail runs on Clear track, so the
      run is hazardous. But the tail keeps the section over the points occupied, and that holds T3, which then has to
      pass on sight. Once the tail has left the last section, nothing protects it.
    set:
      duration: 370
      events.authority.say: The tail has left the last section. Beyond it, T3 is authorised into the second unit again.
      layout.ttd:
        - { id: Siding, over: siding@0..455 }
        - { id: Points, over: [west@835..900, siding@455..520, main@0..100] }
    events:
      - when: { all: [{ train: T3, passes: west@300 }, { points: P1, locked: true }] }
        say: The section over the points detects the tail that the reports leave out. The points stay locked.
    expect:
      - { outcome: hazardous }
      - title: The occupied section keeps the points locked and T3 away
        sequence:
          - { finding: vehicle-on-clear-track }
          - all: [{ train: T1, stopped: true }, { track: main@0..100, status: unknown }, { points: P1, locked: true }]
          - { train: T3, mode: OS }
          - { train: T3, arrived: true }
      - title: T3 has no authority over the tail while that is in a section
        never: { all: [{ finding: authority-over-vehicle }, { train: T1, front: main@0..420 }] }
  external-system:
    title: "Cause: an external system gives the wrong length"
    summary: >-
      The length comes from the train's own computer, which does not count the unit that is coupled on. The driver
      takes its value on trust, and the same collision follows.
    set:
      trains.T1.driver: {}
      trains.T1.lengthSource: external
      trains.T1.offeredLength: 160
      events.coupled.say: They are coupled, and the train is 320 m long. Its computer still gives ETCS 160 m.
  safe-length-source:
    title: A safe system supplies the length
    summary: >-
      The length comes from a system that is built to be right, and nobody can overrule it. That meets all three
      causes. Its price is such equipment on every unit.
    extends: external-system
    set:
      duration: 320
      trains.T1.lengthSource: safe
      events.coupled.say: They are coupled. A safe system finds both units, and gives ETCS 320 m.
    events: [*held]
    expect: *right
  driver-validates-length:
    title: The driver validates the external length
    summary: >-
      The driver compares the computer's value with the train, and corrects it. It costs a check at every change of
      formation, and rests on a driver who does not confirm by habit.
    extends: external-system
    set:
      duration: 320
      trains.T1.driver.validatesLength: true
      events.coupled.say: They are coupled. The computer offers 160 m, but the driver checks it and enters 320 m.
    events: [*held]
    expect: *right
  entry-at-start:
    title: "Cause: a wrong entry at Start of Mission"
    summary: >-
      T1 starts its mission only after the join. The screen still shows the 160 m of its last trip, the driver
      accepts that, and the same collision follows.
    set:
      trains.T1.driver: { startsMission: false, updatesLengthAtStart: false }
      trains.T1.offeredLength: 160
      events.coupled.say: The train is now 320 m long. Its driver starts a mission, and accepts the 160 m on the screen.
    events:
      - { when: { train: T2, mode: SL }, after: 5, do: start-mission, train: T1 }
  update-at-start:
    title: The driver updates the length at Start of Mission
    summary: >-
      The driver enters the length of the train as it stands, whatever the screen offers. It costs a check at every
      start, and does nothing for a train that is joined in mid-mission.
    extends: entry-at-start
    set:
      duration: 320
      trains.T1.driver.updatesLengthAtStart: true
      events.coupled.say: The train is now 320 m long. Its driver starts a mission, and enters that in place of 160 m.
    events: [*held]
    expect: *right
  points-under-tail:
    title: "Another consequence: points move under the tail"
    summary: >-
      T3 comes a little earlier. The points are freed as soon as the reported rear has passed them, and are set for T3
      while the second unit is still crossing.
    set: { duration: 128, trains.T3.enter.at: 115, events.platform: null, events.authority: null }
    events:
      - when: { finding: derailment }
        say: The trackside thinks that T1 has passed the points, and sets them for T3. They move under the second unit.
    expect:
      - { outcome: derailment }
      - title: The points are freed and moved under the tail
        sequence:
          - { finding: vehicle-on-clear-track }
          - { finding: points-moved-under-vehicle }
          - { finding: derailment, train: T1 }
