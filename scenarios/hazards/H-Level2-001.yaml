#       entry signal      │ Level 3
# ── E2 ▶ ── N1 ▶ ──◉──── W ───────────── halt ───────────────── E
#                         0                500                  1500
format: 1
hazard: H-Level2-001
title: A non-ETCS train takes an ETCS route
summary: >-
  A route into the Level 3 area is set for an ETCS train, and the entry signal shows the aspect that only ETCS trains
  may act on. The driver of an unfitted train, who drives both kinds, takes it as a proceed aspect. That train cannot
  report, so the trackside gives the route to the ETCS train as planned.
related: [REQ-LevelTrans-1, OPE-LossComms-1, ENG-LevelTrans-1]
assumed:
  - The entry signal stands 300 m outside the border, and no national train protection backs it up.
  - The unfitted train is driven on sight at up to 40 km/h, and stands at a halt 500 m inside.
  - The section of the mitigation is 100 m long, and what it detects makes the next 500 m Unknown too.
pace: 4
duration: 215
layout:
  tracks: [{ id: line, length: 1500, speed: 100 }]
  borders:
    - { id: W, at: line.start, entrySignal: true }
    - { id: E, at: line.end }
trains:
  - id: N1
    length: 100
    etcs: none
    enter: { border: W, at: 12, speed: 40 }
    to: line@500
    driver: { mistakesEtcsAspect: true }
  - id: E2
    length: 200
    enter: { border: W, at: 130, speed: 100 }
    to: E
    brakes: { emergency: 1.1, service: 0.9 }
events:
  - at: 0
    say: N1 has no ETCS. It must stop at the signal that guards the Level 3 area, which shows danger.
  - at: 16
    do: reserve-path
    from: line@0
    to: line@1400
    say: A route is set for an ETCS train, E2. The signal now shows an aspect that is for ETCS trains only.
  - at: 31
    say: The driver of N1 also drives ETCS trains, and out of habit takes that aspect as permission to go.
  - id: entry
    when: { train: N1, passes: line@20 }
    say: N1 enters the route of E2. It cannot report, so the trackside still holds the track Clear.
  - id: halt
    when: { train: N1, arrived: true }
    say: N1 stands at a halt, unseen. E2 is coming to take the route that was set for it.
  - when: { finding: collision }
    say: E2 runs into the rear of N1 at line speed, under full supervision.
expect:
  - { outcome: collision }
  - title: N1 enters the route that was set for E2, and E2 is given it all the same
    sequence:
      - { track: line@0..1400, reserved: true }
      - { finding: vehicle-on-clear-track, train: N1 }
      - { rule: REQ-Reserved-4, train: E2 }
      - { finding: authority-over-vehicle, train: E2 }
      - { finding: collision }
variants:
  class-b-trip:
    title: The national system trips it
    summary: >-
      To a train that is not under ETCS, the national train protection treats the ETCS aspect as danger. N1 is tripped
      at the signal, and stops before the border. The price is keeping that system, and an approach that N1 blocks
      for E2.
    set: { layout.borders.W.classB: true }
    events:
      - when: { train: N1, stopped: true }
        say: The national system has tripped N1 at the signal, as if it showed danger. N1 stands short of the border.
      - at: 130
        say: E2 is due now. Its route is empty, but N1 blocks the approach.
    expect:
      - { outcome: safe }
      - title: N1 runs at the aspect, and is stopped
        sequence:
          - all: [{ track: line@0..1400, reserved: true }, { train: N1, fasterThan: 30 }]
          - { train: N1, stopped: true }
      - { title: N1 never enters, never: { train: N1, front: line } }
  border-ttd:
    title: Train detection at the border
    summary: >-
      A short section detects N1, the track beyond it turns Unknown, and E2 follows on sight. The run is hazardous,
      since N1 does get in, and the protection would not hold had it run further than the Unknown track reaches. The
      price is the section, and E2 left waiting behind N1.
    set:
      layout.ttd: [{ id: Entry, over: line@0..100 }]
      trackside.ttdProtection: 500
      events.entry.say: The section at the border detects a train that has not called. The track beyond turns Unknown.
      events.halt.say: N1 stands at a halt, inside the Unknown track. E2 may enter that only on sight.
    events:
      - when: { train: E2, stopped: true }
        say: The driver of E2 has seen N1, and has stopped short of it.
    expect:
      - { outcome: hazardous }
      - title: The section reveals N1, and E2 follows on sight
        sequence:
          - { alert: REQ-LevelTrans-1 }
          - all: [{ train: N1, arrived: true }, { track: line@400..500, status: unknown }]
          - { train: E2, mode: OS }
          - all: [{ train: E2, stopped: true }, { train: E2, front: line@350..400 }]
      - { never: { finding: authority-over-vehicle } }
