#                       ┌── wagons ── BG-A ───── branch ───── F1 ▶ ── BG-B ──── B
# W ── T2 ▶ ── west ── P1 ──── main ──── E
format: 1
hazard: H-TrainLoc-002
title: Relocation without linking information
summary: >-
  A freight train is confirmed whole during a stop just beyond a junction, and loses its last wagons as it starts. It
  reports that confirmation only after the next balise group. With no linking to give the distance between the groups,
  it uses its odometer, which reads short. The confirmed rear end lands ahead of the wagons, and the points are freed.
related: [REQ-MA-6, ENG-Generic-8]
assumed:
  - Authorities of the base carry no linking, which by default they do. The two groups are over a kilometre apart.
  - The odometer of F1 reads 5 % short, the most that SUBSET-041 allows. The two groups lie exactly in their places.
  - Reports and TIMS checks come only every 90 s, and the mute and integrity wait timers are 200 s to allow that.
  - The timing is the worst case. A check comes just after one report, and the next report just before the next check.
  - A blocked brake hose keeps the air in the front part, so only the lost wagons brake and the driver feels nothing.
pace: 4
duration: 310
layout:
  tracks:
    - { id: west, length: 1100, speed: 100 }
    - { id: main, length: 700, speed: 100 }
    - { id: branch, length: 2600, speed: 80 }
  points:
    - { id: P1, toe: west.end, normal: main.start, reverse: branch.start, position: reverse }
  borders:
    - { id: W, at: west.start }
    - { id: E, at: main.end }
    - { id: B, at: branch.end }
  balises:
    - { id: BG1, at: west@100 }
    - { id: BG2, at: west@600 }
    - { id: BG3, at: main@300 }
    - { id: BG-A, at: branch@170, error: 0 }
    - { id: BG-B, at: branch@1300, error: 0 }
    - { id: BG4, at: branch@2400 }
trackside: { linking: false, reportCycle: 90, muteTimer: 200, integrityWaitTimer: 200 }
trains:
  - id: F1
    length: 150
    front: west@700
    stops: [{ at: branch@181, dwell: 10 }]
    to: B
    dispatching: manual
    odometryError: -5
    timsCycle: 90
    maxSpeed: 100
    acceleration: 0.5
    brakes: { percentage: 100, position: freight-p }
  - { id: T2, length: 150, enter: { border: W, at: 170, speed: 100 }, to: E }
events:
  - id: opening
    at: 0
    say: F1 takes the branch. It reports, and checks that it is whole, only every 90 s. Its odometer reads short.
  - { at: 6, do: request-path, train: F1, to: B }
  - id: check
    at: 90
    say: F1 has stopped, its tail still foul of the main line. It is found whole, and notes where its rear is.
  - when: { train: F1, passes: branch@183 }
    do: part-train
    train: F1
    behind: 110
    brakes: rear
  - when: { train: F1, passes: branch@200 }
    say: As F1 starts, a coupling breaks. The last wagons stay behind, and the driver notices nothing.
  - id: relocation
    when: { train: F1, passes: branch@950 }
    say: At the next balise group, F1 must work out how far back that rear lies. It has only its odometer to go by.
  - when: { finding: vehicle-on-clear-track }
    say: F1 reports too short a distance. Its confirmed rear lands ahead of the wagons' tail, and the points are freed.
  - when: { finding: authority-over-vehicle }
    after: 15
    say: The next check has found the loss, but the cleared track stays Clear. T2 is authorised along the main line.
  - when: { finding: collision }
    say: T2 strikes the wagons.
expect:
  - { outcome: collision }
  - title: An old confirmation is reported from the new group, clears the tail of the wagons, and frees the points
    sequence:
      - { train: F1, passes: branch@183 }
      - all: [{ train: F1, passes: branch@1300 }, { points: P1, locked: true }]
      - all: [{ rule: REQ-TrainLoc-8, train: F1 }, { train: F1, locationRear: branch@55..80 }]
      - { rule: REQ-LossTI-1, train: F1 }
      - { finding: authority-over-vehicle }
      - { finding: collision, train: T2 }
variants:
  linking:
    title: Authorities carry linking
    summary: >-
      Linking gives the true distance between the groups, so the odometer's error drops out of the confirmed rear end.
      This alone removes the cause. Every group must be surveyed and linked, and T2 waits until the wagons are removed.
    set:
      trackside.linking: true
      events.relocation.say: At the next balise group, linking will tell F1 exactly how far back the last one lies.
    events:
      - when: { rule: REQ-TrainLoc-8, train: F1 }
        say: F1 reports its rear where it really was. The wagons are inside its area, which keeps the points locked.
      - &held
        when: { train: T2, stopped: true }
        say: The area has stayed over the wagons and the points, and T2 waits before it.
    expect:
      - { outcome: safe }
      - title: The rear that is reported from the new group is still behind the wagons, and T2 is held
        sequence:
          - { train: F1, passes: branch@1300 }
          - all: [{ rule: REQ-TrainLoc-8, train: F1 }, { train: F1, locationRear: branch@0..30 }]
          - { rule: REQ-LossTI-1, train: F1 }
          - { train: T2, stopped: true }
      - &locked { always: { points: P1, position: reverse } }
  frequent-reports:
    title: Frequent position reports
    summary: >-
      F1 reports every 5 s and at every group, so a confirmation is sent before the train has gone far. That limits the
      error, here to less than the doubt that is allowed anyway, but the trackside still cannot know how large it is. It
      costs radio traffic, the loss is found no sooner, and T2 waits.
    set:
      trackside.reportCycle: 5
      trackside.reportAtBalises: true
      events.opening.say: F1 takes the branch. It reports every 5 s, but checks that it is whole only every 90 s.
      events.relocation.say: F1 reported that rear at once, from the old balise group. The next group cannot shift it.
    events: [*held]
    expect:
      - { outcome: safe }
      - title: The confirmation is reported before the new group, and T2 is held
        sequence:
          - all: [{ rule: REQ-TrainLoc-8, train: F1 }, { train: F1, locationRear: branch@0..30 }]
          - { train: F1, passes: branch@1300 }
          - { rule: REQ-LossTI-1, train: F1 }
          - { train: T2, stopped: true }
      - *locked
  frequent-tims:
    title: Frequent TIMS checks
    summary: >-
      The TIMS checks every second, so no confirmation grows old, and the loss is reported long before the next group.
      That limits the error without removing it. It needs a faster device on every train, and T2 waits.
    set:
      trains.F1.timsCycle: 1
      events.opening.say: F1 takes the branch. It checks every second that it is whole, but reports only every 90 s.
      events.relocation.say: The loss was found and reported at once. No old confirmation is carried to the next group.
    events: [*held]
    expect:
      - { outcome: safe }
      - title: The loss is reported before the new group, and T2 is held
        sequence:
          - { train: F1, passes: branch@183 }
          - all: [{ rule: REQ-LossTI-1, train: F1 }, { train: F1, locationRear: branch@0..30 }]
          - { train: F1, passes: branch@1300 }
          - { train: T2, stopped: true }
      - *locked
