#                                    ╭── siding ──┤
# W ── T1 ▶ ───────── west ──────── P1 ── main ────── E
format: 1
hazard: H-Points-001
title: Points moved under a train
summary: >-
  A train loses its radio, and all the track that it was authorised over turns Unknown. The dispatcher wants it out of
  the way in a siding, and moves points in that area without knowing where the train is. It is about to cross them.
related:
  [REQ-PTS-1, REQ-PTS-2, REQ-PTS-3, REQ-EoAExclusionArea-4, OPE-Generic-8, ENG-PTS-1, ENG-PTS-2, ENG-Generic-2]
assumed:
  - Track status and reservations do not lock the points, as they do by default, since that is one of the mitigations.
  - >-
    M_NVCONTACT is "none" in place of our default service brake, so a train that hears nothing runs on under its
    authority. Stopping it is the first step of the mitigation in Staff Responsible.
  - The dispatcher's command comes when the train is 100 m from the points, which take 5 s to move.
  - The dispatcher can reach the driver by telephone, and makes the siding Unknown before sending a silent train there.
pace: 3
duration: 90
layout:
  tracks:
    - { id: west, length: 1900, speed: 100 }
    - { id: main, length: 600, speed: 100 }
    - { id: siding, length: 350, speed: 40 }
  points:
    - { id: P1, toe: west.end, normal: main.start, reverse: siding.start }
  borders:
    - { id: W, at: west.start }
    - { id: E, at: main.end }
trackside: { pointsLocking: false }
nationalValues: { M_NVCONTACT: none }
trains:
  - { id: T1, length: 150, enter: { border: W, at: 5, speed: 100 }, to: E }
events:
  - { at: 0, say: T1 comes in with an authority along the main line. }
  - id: radio
    when: { train: T1, passes: west@400 }
    do: cut-radio
    train: T1
    say: Its radio fails. It runs on under the authority that it has.
  - when: { rule: REQ-LossComms-3, train: T1 }
    say: The trackside makes all the track of that authority Unknown. T1 could be anywhere in it.
  - { when: { rule: REQ-LossComms-3, train: T1 }, after: 12, do: create-unknown, over: siding, sweepable: false }
  - id: plan
    when: { train: T1, passes: west@1550 }
    say: The dispatcher takes T1 to be far from the points, and is about to set them for the siding.
  - { id: move, when: { train: T1, passes: west@1800 }, do: move-points, points: P1, to: reverse }
  - id: accident
    when: { finding: derailment }
    say: The dispatcher has ordered the points over, and T1 reaches them while they are moving. It derails.
expect:
  - { outcome: derailment }
  - title: Points in the Unknown area of the silent train move as it reaches them
    sequence:
      - { rule: REQ-LossComms-3, train: T1 }
      - all: [{ points: P1, position: moving }, { track: [west@1800..1900, main], status: unknown }]
      - all: [{ finding: derailment, train: T1 }, { points: P1, position: moving }, { train: T1, mode: FS }]
variants:
  points-locking:
    title: Track status locks the points
    summary: >-
      Points in Unknown, Occupied or Reserved track refuse an ordinary command, and T1 crosses them as they lie. The
      price is that they stay locked behind it, until the track is swept or the dispatcher uses a special procedure.
    set: { duration: 115, trackside.pointsLocking: true }
    events:
      - when: { train: T1, passes: main@250 }
        say: The points were locked, and the command was refused. T1 has crossed them as they lay.
    expect:
      - { outcome: safe }
      - title: The command is refused, and T1 runs through
        sequence:
          - { rule: REQ-LossComms-3, train: T1 }
          - any: [{ refusal: REQ-PTS-1 }, { refusal: REQ-PTS-2 }]
          - { train: T1, arrived: true }
      - { always: { points: P1, position: normal } }
      - { title: The points are still locked when T1 has gone, at: 115, holds: { points: P1, locked: true } }
  ttd:
    title: Train detection over the points
    summary: >-
      A section covers the points and the 150 m before them, which a train at line speed takes longer to run than the
      points take to move. T1 is in it when the command comes, so that is refused. The price is a section at every set
      of points, and it protects only a train that has already reached it.
    set:
      duration: 115
      layout.ttd: [{ id: Points, over: [west@1750..1900, main@0..65, siding@0..65] }]
    events:
      - id: refused
        when: { train: T1, passes: main@250 }
        say: The section had detected T1, and the command was refused. T1 has crossed the points as they lay.
    expect:
      - { outcome: safe }
      - title: The occupied section refuses the command, and T1 runs through
        sequence: [{ rule: REQ-LossComms-3, train: T1 }, { refusal: REQ-PTS-1 }, { train: T1, arrived: true }]
      - { always: { points: P1, position: normal } }
  ttd-before-section:
    title: "Its limit: the command comes before the section"
    summary: >-
      The command comes a few seconds sooner, while the section is still clear. The points finish moving, but T1 holds
      an authority for the main line, and takes the turnout at line speed.
    extends: ttd
    set:
      duration: 90
      events.move.when: { train: T1, passes: west@1600 }
      events.refused: null
      events.accident.say: The section was still clear, so the points have moved. T1 takes the siding far too fast.
    expect:
      - { outcome: derailment }
      - title: The points move ahead of T1, which derails on the turnout
        sequence:
          - { points: P1, position: moving }
          - all: [{ finding: derailment, train: T1 }, { points: P1, position: reverse }]
  staff-responsible:
    title: The train is moved in Staff Responsible
    summary: >-
      The silent train is braked to a stand, and goes on only on the dispatcher's word: slowly, and on sight. The
      command comes at the same place, but now the points have time to finish, and the driver could stop short if they
      did not. The price is the stop and a slow run, with the line blocked all the while.
    set:
      duration: 210
      nationalValues.M_NVCONTACT: service-brake
      events.radio.say: Its radio fails. When it has heard nothing for 20 s, it will brake.
      events.plan.say: T1 is already nearing the points when the dispatcher comes to set them for the siding.
    events:
      - when: { train: T1, stopped: true }
        after: 15
        do: override
        train: T1
        say: By telephone, the dispatcher lets T1 go on to the siding in Staff Responsible, at 40 km/h and on sight.
      - { when: { train: T1, mode: SR }, do: send, train: T1, to: siding@250 }
      - id: crossed
        when: { train: T1, passes: siding@50 }
        say: The points have come to rest before T1 reaches them, and it enters the siding at a speed that they allow.
    expect:
      - { outcome: safe }
      - title: T1 is slow enough for the points to finish ahead of it
        sequence:
          - { train: T1, stopped: true }
          - all: [{ train: T1, mode: SR }, { points: P1, position: moving }]
          - all: [{ points: P1, position: reverse }, { train: T1, front: west@1800..1890 }]
          - { train: T1, arrived: true }
      - { never: { all: [{ train: T1, mode: SR }, { train: T1, fasterThan: 40 }] } }
  staff-responsible-on-points:
    title: "Its limit: the train is already on the points"
    summary: Driving on sight helps only before the points. If they move under the train, it derails, though slowly.
    extends: staff-responsible
    set:
      duration: 175
      events.move.when: { train: T1, passes: main@40 }
      events.crossed: null
      events.accident.say: The dispatcher orders the points over too late. T1 is on them, and derails at low speed.
    expect:
      - { outcome: derailment }
      - title: The points move under a train in Staff Responsible
        sequence:
          - { train: T1, mode: SR }
          - all: [{ finding: derailment, train: T1 }, { points: P1, position: moving }, { train: T1, mode: SR }]
      - { eventually: { finding: points-moved-under-vehicle } }
