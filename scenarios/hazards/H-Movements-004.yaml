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
  - id: end-of-mission
    when: { train: S1, arrived: true }
    after: 6
    do: end-mission
    train: S1
    say: S1 ends its mission. The trackside keeps its last place as Unknown track, and hears no more from it.
  - id: creep
    when: { rule: REQ-TrackStatus-16, train: S1 }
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
    summary: >-
      A rule forbids the driver to release the brake again. The one roll stays inside the Unknown area. The price is
      that even a short move, as for a split, needs a new Start of Mission.
    set: { trains.S1.driver.repeatsAcknowledgement: false }
    events:
      - when: { train: T2, passes: main@200 }
        say: The driver has left the brake on, S1 has stayed inside its Unknown area, and T2 passes.
    expect:
      - { outcome: safe }
      - sequence: [{ rule: D_NVROLL, train: S1 }, { train: T2, arrived: true }]
  session-in-standby:
    title: Reports go on in Stand By
    summary: >-
      The session outlives the mission, so the area of S1 follows it as it creeps, and T2 is held short of the points.
      The price is a large change to the ETCS specifications, a radio session for every parked train, and T2 left
      waiting.
    set:
      trackside.keepSessionAfterMission: true
      duration: 360
      events.end-of-mission.say: S1 ends its mission, but keeps its session and goes on reporting where it is.
      # No Unknown area is left behind here, so the same moment is counted from the arrival.
      events.creep.when: { train: S1, arrived: true }
      events.creep.after: 18.3
    events:
      - when: { rule: D_NVROLL, train: S1 }
        after: 50
        say: S1 reports as it creeps, so its area follows it towards the points.
      - when: { train: T2, passes: west@2300 }
        say: T2 has no authority past the points, and comes to a stand short of them.
    expect:
      - { outcome: safe }
      - title: The location follows the creeping train, and T2 is held
        sequence:
          - { rule: D_NVROLL, train: S1 }
          - all: [{ train: S1, mode: SB }, { train: S1, locationRear: siding@0..50 }]
          - { train: T2, endOfAuthority: west@2400..2500 }
          - { train: T2, stopped: true }
      - { never: { train: T2, passes: west@2480 } }
  power-off:
    title: The on-board is switched off
    summary: >-
      In No Power the emergency brake is held on, so the train does not move at all. Nor can it be moved to split it.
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
      area grows over it, and T2 is held. Until then the tail is on Clear track, so the run is hazardous.
      The main line stays blocked until someone deals with S1.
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
  protect-standby-moves:
    title: The dispatcher protects the move
    summary: >-
      By rule the driver asks first, and the dispatcher covers the whole move with an Unknown area. S1 creeps as before,
      but never onto Clear track. It depends on the driver asking. The price is the wait for protection, and T2 left
      waiting at a closed main line.
    set:
      trains.S1.driver.unreportedMoves: protected
      duration: 360
      events.creep.say: The driver wants the train a little further back, and asks the dispatcher to protect the move.
    events:
      - when: { rule: D_NVROLL, train: S1 }
        after: 35
        say: S1 creeps back, but inside an Unknown area that the dispatcher has made for the whole move.
      - when: { train: T2, passes: west@2300 }
        say: That area fouls the main line, so T2 has no authority past the points, and comes to a stand short of them.
    expect:
      - { outcome: safe }
      - title: The move is protected before it begins, and T2 is held
        sequence:
          - { track: siding@35..95, reason: tms }
          - { rule: D_NVROLL, train: S1 }
          - { train: T2, endOfAuthority: west@2400..2500 }
          - { train: T2, stopped: true }
      - { never: { train: T2, passes: west@2480 } }
