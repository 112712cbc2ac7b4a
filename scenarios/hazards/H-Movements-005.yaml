# W ── T2 ▶ ──╮                          ╭── F1 ▶ ── E
#   falling   ╰────╮       ◀ wagons ╭────╯   rising 1 in 83
#                  ╰───── dip ──────╯
format: 1
hazard: H-Movements-005
title: A lost part rolls back
summary: >-
  A freight train parts as it climbs out of a dip, and the automatic brake of the rear wagons fails. The trackside
  freezes the last confirmed rear end and lets the next train come up to it. The wagons stop, roll back past that
  point, and meet it.
related: [REQ-LossTI-1, REQ-LossTI-2, REQ-LossTI-3, REQ-LossTI-4, REQ-LossTI-6, OPE-LossTI-1, ENG-LossTI-4]
assumed:
  - The line falls and then rises at 12 ‰, so loose wagons stay in the dip. On a long fall nothing here would help.
  - The last 100 m of the train break away, with no brake at all.
  - The base has no reaction to lost integrity, not even the default alert, since that is one of the mitigations.
  - The automatic extension reaches 800 m in rear, chosen to cover the dip.
  - The dispatcher needs 15 s to act on an alert, and protects 1000 m in rear.
pace: 4
duration: 220
layout:
  tracks:
    - id: line
      length: 3500
      speed: 100
      gradients: [{ from: 1400, permille: -12 }, { from: 2000, permille: 12 }]
  borders:
    - { id: W, at: line.start }
    - { id: E, at: line.end }
trackside: { integrityLossReaction: none }
trains:
  - id: F1
    length: 400
    front: line@2500
    to: E
    maxSpeed: 60
    power: 3
    brakes: { percentage: 90, position: freight-p }
  - id: T2
    length: 150
    enter: { border: W, at: 35, speed: 100 }
    to: E
    brakes: { emergency: 1.1, service: 0.9 }
events:
  - at: 0
    say: A freight train, F1, climbs out of a dip. T2 follows it.
  - id: parting
    when: { train: F1, passes: line@2680 }
    do: part-train
    train: F1
    behind: 300
    brakes: front
    say: A coupling breaks. The front part brakes by itself, as it should, but the brake of the rear wagons fails.
  - id: belief
    when: { rule: REQ-LossTI-2, train: F1 }
    after: 22
    say: The trackside holds the track Unknown from where F1 was last whole. T2 may come right up to that point.
  - id: escape
    when: { finding: vehicle-on-clear-track }
    say: The wagons have rolled back out of the Unknown area, into the authority of T2. Nothing can report them.
  - id: crash
    when: { finding: collision }
    say: T2 meets the wagons, well before the end of its authority.
expect:
  - { outcome: collision }
  - title: The rear end is frozen, and the wagons roll past it into the authority of T2
    sequence:
      - { rule: REQ-LossTI-2, train: F1 }
      - all: [{ train: F1, stopped: true }, { train: T2, endOfAuthority: line@2100..2250 }]
      - all: [{ finding: vehicle-on-clear-track }, { train: F1, locationRear: line@2150..2300 }]
      - { finding: collision, train: T2 }
  - { eventually: { finding: authority-over-vehicle, train: T2 } }
variants:
  extend-unknown:
    title: The Unknown area is extended in rear
    summary: >-
      On the report of the loss, the trackside extends the Unknown area over the whole dip, and T2 stops outside it.
      That stops no wagon: it works only where the gradient keeps them inside. The price is a long closure for every
      loss of integrity, even a false one, and T2 left waiting.
    set:
      trackside.integrityLossReaction: margin
      trackside.integrityLossMargin: 800
      events.belief.say: The trackside has extended the Unknown area back over the dip, and cut the authority of T2.
    events:
      - &held
        id: held
        at: 160
        say: The wagons run back through the dip and slow on the far slope, all on Unknown track. T2 stands clear.
    expect:
      - { outcome: safe }
      - title: The area reaches back over the dip, and T2 stops outside it
        sequence:
          - all: [{ rule: REQ-LossTI-3, train: F1 }, { track: line@1500..2200, status: unknown }]
          - { train: T2, endOfAuthority: line@1300..1450 }
          - { train: T2, stopped: true }
      - { never: { finding: vehicle-on-clear-track } }
  short-extension:
    title: The extension is too short
    summary: >-
      An extension of 200 m takes no account of the gradient. T2 is held further back, but the wagons roll out of the
      longer area too, and the collision is only later and slower.
    extends: extend-unknown
    set:
      trackside.integrityLossMargin: 200
      events.held: null
      events.belief.say: The trackside has extended the Unknown area 200 m back, and cut the authority of T2.
      events.crash.say: T2 has almost stopped, but the wagons run into it.
    expect:
      - { outcome: collision }
      - title: The wagons outrun the extension
        sequence:
          - { rule: REQ-LossTI-3, train: F1 }
          - { train: T2, endOfAuthority: line@1900..2050 }
          - { finding: vehicle-on-clear-track }
          - { finding: collision, train: T2 }
  alert-dispatcher:
    title: The dispatcher is alerted
    summary: >-
      The dispatcher is told, and closes the line behind F1 by hand. That comes later than an automatic reaction, so a
      nearer train would already be in the dip, and it stops no wagon either. The price is a dispatcher who must act at
      once, and T2 left waiting.
    set:
      trackside.integrityLossReaction: alert
      dispatcher.onIntegrityLoss: [protect-rear]
      events.belief.say: The dispatcher has been alerted, and has closed the line behind F1. T2 will stop short.
    events: [*held]
    expect:
      - { outcome: safe }
      - title: The dispatcher closes the dip, and T2 stops outside it
        sequence:
          - { alert: REQ-LossTI-3, train: F1 }
          - { track: line@1300..2150, reason: tms }
          - { train: T2, endOfAuthority: line@1100..1250 }
          - { train: T2, stopped: true }
      - { never: { finding: vehicle-on-clear-track } }
