#                       ┌── F1 ▶ ── BG5 ── siding ──┤
# W ── T2 ▶ ── west ── P1 ───────── main ───────── E
format: 1
hazard: H-TrainLoc-001
title: Confidence interval shrinks at End of Mission
summary: >-
  A freight train stops in a siding with its tail still foul of the main line. Its last balise group is badly placed,
  but linking has said so, and the reported doubt covers the tail. End of Mission deletes the linking. The last report
  claims the better national accuracy, the area shrinks off the tail, and the points are freed.
related: [REQ-EoM-4, ENG-Generic-4]
assumed:
  - The last balise group is linked with an accuracy of 50 m, and lies 45 m before its place. Q_NVLOCACC is 12 m.
  - The trackside of the base believes the End of Mission report, which by default it does not.
  - The points foul the other track for 50 m, and F1 stops with its tail about 10 m inside that.
  - The odometer of F1 has no error, so that the balise group alone decides.
pace: 4
duration: 240
layout:
  tracks:
    - { id: west, length: 1200, speed: 100 }
    - { id: main, length: 700, speed: 100 }
    - { id: siding, length: 550, speed: 40 }
  points:
    - { id: P1, toe: west.end, normal: main.start, reverse: siding.start, position: reverse }
  borders:
    - { id: W, at: west.start }
    - { id: E, at: main.end }
  balises:
    - { id: BG1, at: west@100 }
    - { id: BG2, at: west@600 }
    - { id: BG3, at: west@1050 }
    - { id: BG4, at: main@300 }
    - { id: BG5, at: siding@260, accuracy: 50, error: -45 }
trackside: { distrustEndOfMission: false }
trains:
  - id: F1
    length: 200
    front: west@1100
    to: siding@242
    odometryError: 0
    maxSpeed: 100
    acceleration: 0.5
    brakes: { percentage: 100, position: freight-p }
  - { id: T2, length: 150, enter: { border: W, at: 100, speed: 100 }, to: E }
events:
  - at: 0
    say: A freight train, F1, draws into a siding to let T2 pass.
  - id: balise
    when: { train: F1, passes: siding@215 }
    say: This balise group lies 45 m before its place, so F1 thinks itself further on. Its reported doubt allows for it.
  - when: { train: F1, arrived: true }
    after: 5
    say: F1 has stopped with its tail still foul of the main line. Its area covers the tail, and locks the points.
  - when: { train: F1, arrived: true }
    after: 25
    do: end-mission
    train: F1
  - when: { finding: vehicle-on-clear-track }
    say: F1 ends its mission and forgets how poor that group is. It reports less doubt, and its area leaves the tail.
  - when: { finding: authority-over-vehicle }
    after: 10
    say: The points have been freed and moved, and T2 is authorised along the main line.
  - when: { finding: collision }
    say: T2 strikes the tail of F1.
expect:
  - { outcome: collision }
  - title: The area covers the tail until End of Mission, then leaves it, and T2 is authorised past
    sequence:
      - all: [{ train: F1, arrived: true }, { track: siding@40..240, status: occupied }, { points: P1, locked: true }]
      - { finding: position-outside-interval, train: F1 }
      - { finding: vehicle-on-clear-track, train: F1 }
      - { points: P1, position: moving }
      - { finding: authority-over-vehicle }
      - { finding: collision }
variants:
  onboard-keeps-accuracy:
    title: The on-board keeps the linked accuracy
    summary: >-
      With change request CR1318 the last report has the same doubt as those before it. The points stay locked, and T2
      waits until F1 is drawn clear. It helps only if every train that uses the line has the change.
    set: { trains.F1.keepsLinkedAccuracy: true }
    events:
      - when: { rule: REQ-TrackStatus-16, train: F1 }
        say: F1 ends its mission, but remembers how poor that group is. The area that it leaves still covers the tail.
      - &held
        when: { train: T2, stopped: true }
        say: The points stay locked, and T2 waits before them.
    expect:
      - { outcome: safe }
      - title: The area that F1 leaves covers its tail, and T2 is held
        sequence:
          - all: [{ rule: REQ-TrackStatus-16, train: F1 }, { track: siding@40..240, status: unknown }]
          - { train: T2, stopped: true }
      - { always: { points: P1, position: reverse } }
  ignore-eom-interval:
    title: The trackside keeps the earlier doubt
    summary: >-
      The trackside does not let the last report narrow the area, which protects every train as it is. The run counts as
      hazardous only because the on-board is still wrong about itself. T2 waits until F1 is drawn clear.
    set: { trackside.distrustEndOfMission: true }
    events:
      - when: { rule: REQ-EoM-4, train: F1 }
        say: F1 ends its mission and reports less doubt than before. The trackside keeps the earlier, wider area.
      - *held
    expect:
      - { outcome: hazardous }
      - title: The last report is wrong but not believed, and T2 is held
        sequence:
          - { finding: position-outside-interval, train: F1 }
          - { rule: REQ-EoM-4, train: F1 }
          - { train: T2, stopped: true }
      - { never: { finding: vehicle-on-clear-track } }
      - { always: { points: P1, position: reverse } }
  accurate-balises:
    title: Balises as accurate as the national value
    summary: >-
      The group is placed to within Q_NVLOCACC, so the last report is true as well. The points stay locked, and T2 waits
      until F1 is drawn clear. Every group in the area must be surveyed that well, and again after work on the track.
    set:
      layout.balises.BG5.accuracy: 12
      layout.balises.BG5.error: -11
      events.balise.say: The balise group in the siding lies within 12 m of its place, the national accuracy.
    events:
      - when: { rule: REQ-TrackStatus-16, train: F1 }
        say: F1 ends its mission. The national accuracy is true of that group, so its area still covers the tail.
      - *held
    expect:
      - { outcome: safe }
      - title: The area that F1 leaves covers its tail, and T2 is held
        sequence:
          - all: [{ rule: REQ-TrackStatus-16, train: F1 }, { track: siding@40..240, status: unknown }]
          - { train: T2, stopped: true }
      - { always: { points: P1, position: reverse } }
