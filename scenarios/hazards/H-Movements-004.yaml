#        ┌── siding, falling towards the points ── ◀ creeps ── S1 ▶ ──┤
# W ── T2 ▶ ── west ── P1 ───────────── main ──────────────── E
format: 1
hazard: H-Movements-004
title: Movement after End of Mission
summary: >-
  A train ends its mission in a siding. In Stand By, ETCS brakes it after every 2 m, but the driver may acknowledge any
  number of times. It creeps out of its Unknown area and foul of the main line, where another train is authorised.
related: [REQ-TTD-9, REQ-TTD-10, REQ-TTD-12, REQ-TrackStatus-22, REQ-TrackStatus-23, OPE-Generic-6, ENG-EoM-1]
assumed:
  - The siding falls at 15 ‰ towards the points, and the driver lets the train roll 60 m.
  - The points foul the other track for 50 m.
pace: 5
duration: 330
layout:
  tracks:
    - { id: west, length: 2500, speed: 100 }
    - { id: main, length: 1000, speed: 100 }
    - { id: siding, length: 500, speed: 40, gradients: [{ from: 0, permille: 15 }] }
  points:
    - { id: P1, toe: west.end, normal: main.start, reverse: siding.start }
  borders:
    - { id: W, at: west.start }
    - { id: E, at: main.end }
trains:
  - { id: S1, length: 120, front: siding@150, to: siding@215 }
  - { id: T2, length: 200, enter: { border: W, at: 170, speed: 100 }, to: E }
events:
  - at: 0
    say: S1 draws into a siding, clear of the main line.
  - when: { train: S1, arrived: true }
    after: 6
    do: end-mission
    train: S1
    say: S1 ends its mission. The trackside keeps its last place as Unknown track, and hears no more from it.
  - when: { rule: REQ-TrackStatus-16, train: S1 }
    after: 10
    do: release-brakes
    train: S1
    distance: 60
    say: The driver wants the train a little further back, and releases the brake without telling anyone.
  - when: { rule: D_NVROLL, train: S1 }
    say: Standstill supervision brakes the train after 2 m. Only an acknowledgement is needed to release it again.
  - when: { finding: vehicle-on-clear-track }
    say: A few metres at a time, S1 has crept out of its Unknown area. The trackside holds that track Clear.
  - when: { finding: authority-over-vehicle }
    say: The tail of S1 fouls the main line, and T2 has full supervision past it at line speed.
  - when: { finding: collision }
    say: T2 strikes the tail of S1. Neither its driver nor the trackside had any warning.
expect:
  - { outcome: collision }
  - title: S1 creeps out of its area, and T2 is authorised past it
    sequence:
      - { rule: REQ-TrackStatus-16, train: S1 }
      - { rule: D_NVROLL, train: S1 }
      - { rule: D_NVROLL, train: S1 }
      - { finding: vehicle-on-clear-track }
      - { finding: authority-over-vehicle }
      - { finding: collision }
variants:
  no-repeated-acknowledgement:
    title: No repeated acknowledgement
    summary: A rule forbids the driver to release the brake again. The one roll stays inside the Unknown area.
    set: { trains.S1.driver.repeatsAcknowledgement: false }
    events:
      - when: { train: T2, passes: main@200 }
        say: The driver has left the brake on, S1 has stayed inside its Unknown area, and T2 passes.
    expect:
      - { outcome: safe }
      - sequence: [{ rule: D_NVROLL, train: S1 }, { train: T2, arrived: true }]
  power-off:
    title: The on-board is switched off
    summary: In No Power the emergency brake is held on, so the train does not move at all. Nor can it be moved to split it.
    set: { trains.S1.driver.powersOffAfterMission: true }
    events:
      - when: { train: T2, passes: main@200 }
        say: In No Power the emergency brake has held S1 all along, and T2 passes.
    expect:
      - { outcome: safe }
      - sequence: [{ train: S1, mode: NP }, { train: T2, arrived: true }]
      - { never: { rule: D_NVROLL } }
  ttd:
    title: Train detection where trains are parked
    summary: >-
      The siding and the points have a section each. The creeping train occupies the one over the points, the Unknown
      area grows over it, and T2 is held. Until then the tail is on Clear track, so the run is hazardous. The main line stays blocked until someone deals with S1.
    set:
      layout.ttd:
        - { id: Siding, over: siding@65..500 }
        - { id: Points, over: [west@2480..2500, main@0..65, siding@0..65] }
    events:
      - when: { rule: REQ-TTD-10 }
        say: The section over the points turns occupied. The trackside extends the Unknown area, and will hold T2.
    expect:
      - { outcome: hazardous }
      - { never: { finding: authority-over-vehicle } }
      - sequence: [{ rule: D_NVROLL, train: S1 }, { rule: REQ-TTD-10 }, { train: T2, stopped: true }]
      - { never: { train: T2, passes: west@2480 } }
