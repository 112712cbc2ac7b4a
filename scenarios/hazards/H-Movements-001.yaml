#                                  rising 1 in 45 ⟋
# W ──────── T2 ▶ ─────────────────── F1 ▶ ──────────── E
#                              ◀ rolls back
format: 1
hazard: H-Movements-001
title: Rollback after standstill
summary: >-
  A freight train stands on a rising gradient and ends its mission. The train behind is authorised right up to its
  confirmed rear end. The freight rolls back before its slow brakes hold it, and the follower runs a little past its
  End of Authority. Neither would be enough alone.
related: [REQ-MA-2, REQ-EoAExclusionArea-4, ENG-Generic-5, ENG-PTS-1, ENG-PTS-2, OPE-Generic-6]
assumed:
  - The gradient is 22 ‰, and the freight train is 600 m long with its brakes in G.
  - The trackside gives a fixed release speed of 10 km/h.
  - Odometry and the last balise groups have no error, so that the rollback and the overrun alone decide.
  - The L3 Margin of the mitigation is 50 m.
pace: 5
duration: 250
layout:
  tracks:
    - { id: line, length: 4000, speed: 100, gradients: [{ from: 1900, permille: 22 }, { from: 3200, permille: 0 }] }
  borders:
    - { id: W, at: line.start }
    - { id: E, at: line.end }
  balises:
    - { id: BG1, at: line@500 }
    - { id: BG2, at: line@1000 }
    - { id: BG3, at: line@1500 }
    - { id: BG4, at: line@2050, accuracy: 1, error: 0 }
    - { id: BG5, at: line@2350, accuracy: 1, error: 0 }
    - { id: BG6, at: line@3000 }
    - { id: BG7, at: line@3500 }
trackside: { l3Margin: 0, releaseSpeed: 10 }
trains:
  - id: F1
    length: 600
    front: line@2340
    to: line@2700
    odometryError: 0
    maxSpeed: 100
    acceleration: 0.5
    brakes: { percentage: 80, position: freight-g }
  - id: T2
    length: 150
    enter: { border: W, at: 62, speed: 80 }
    to: E
    odometryError: 0
    brakes: { emergency: 1.1, service: 0.9 }
events:
  - at: 0
    say: A heavy freight train, F1, climbs to a stop on a steep gradient. T2 is coming up behind it.
  - id: end-of-mission
    when: { train: F1, arrived: true }
    after: 8
    do: end-mission
    train: F1
    say: F1 ends its mission. The trackside keeps its last place as Unknown track, and hears no more from it.
  - id: rollback
    when: { train: T2, passes: line@1700 }
    do: release-brakes
    train: F1
    say: The brakes of F1 come off, and it starts to roll back. Nothing reports that.
  - when: { rule: D_NVROLL, train: F1 }
    say: After 2 m ETCS applies the emergency brake, but on a long freight train it takes many seconds to bite.
  - when: { finding: vehicle-on-clear-track }
    say: The tail of F1 is now on track that the trackside holds Clear.
  - id: overrun
    when: { train: T2, passes: line@1900 }
    do: overrun-authority
    train: T2
  - when: { finding: collision }
    say: The driver of T2 misjudges the stop, and runs into a tail that should not have been there.
expect:
  - { outcome: collision }
  - title: The rollback goes unreported, and T2 holds authority over the tail
    sequence:
      - { rule: REQ-TrackStatus-16, train: F1 }
      - { rule: D_NVROLL, train: F1 }
      - { finding: authority-over-vehicle }
      - { finding: collision }
variants:
  l3-margin:
    title: With an L3 Margin
    summary: >-
      The End of Authority lies 50 m before the confirmed rear end. The tail still rolls onto Clear track, so the
      run is hazardous, but T2 is tripped and stands before it gets there. Every train pays with 50 m of headway.
    set: { trackside.l3Margin: 50 }
    events:
      - when: { train: T2, mode: TR }
        say: T2 overruns its End of Authority and is tripped. The L3 Margin leaves it room to stop.
    expect:
      - { outcome: hazardous }
      - sequence: [{ finding: vehicle-on-clear-track }, { train: T2, mode: TR }, { train: T2, stopped: true }]
      - { never: { finding: passed-danger-point } }
  rollback-alone:
    title: The rollback alone
    summary: With no L3 Margin, but a driver who stops short of the End of Authority, the two trains just miss.
    set: { events.overrun: null }
    expect:
      - { outcome: hazardous }
      - sequence: [{ finding: authority-over-vehicle }, { train: T2, stopped: true }]
  overrun-alone:
    title: The overrun alone
    summary: T2 passes its Danger Point, but the doubt in the confirmed rear end leaves it just enough room.
    set: { events.rollback: null }
    expect:
      - { outcome: hazardous }
      - sequence: [{ finding: passed-danger-point }, { train: T2, stopped: true }]
      - { never: { finding: vehicle-on-clear-track } }
  session-in-standby:
    title: Reports go on in Stand By
    summary: >-
      The session outlives the mission, which today's ETCS does not allow. The trackside sees the rollback and takes
      the authority of T2 back, though only as fast as the reports come.
    set: { trackside.keepSessionAfterMission: true }
    events:
      - when: { rule: REQ-TrainLoc-12, train: T2 }
        say: F1 is still reporting, so the trackside sees it move, and shortens the authority of T2.
    expect:
      - { outcome: hazardous }
      - sequence: [{ rule: REQ-TrainLoc-12, train: T2 }, { train: T2, stopped: true }]
