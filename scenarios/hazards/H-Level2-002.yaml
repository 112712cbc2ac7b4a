#                               ╔═════ tunnel: reversing area ═════╗
# W ──────────── lost wagons ──── ◀ reverses ── F1 ▶ ───────────────── E
format: 1
hazard: H-Level2-002
title: Reversing into the lost part
summary: >-
  A freight train loses its last wagons on the way into a tunnel, and its driver does not notice. The train stops
  inside, and then has to escape backwards. In Reversing the driver cannot see the way, and the lost wagons stand in
  it. Level 2 and lineside signalling share this hazard; in Level 3 the trackside knows of the loss, and can tell.
related: [REQ-LossTI-3, OPE-LossTI-1, OPE-LossTI-2, ENG-LossTI-4]
assumed:
  - The brake pipe of the front part stays closed when the train parts, so only the lost wagons brake.
  - The base has no reaction to lost integrity, not even the default alert, since that is one of the mitigations.
  - A train may reverse at 30 km/h, to 1100 m behind the far end of the reversing area.
  - The dispatcher needs 15 s to act on an alert.
  - A driver who knows of the loss stops, and does not move again until told to.
pace: 4
duration: 210
layout:
  tracks: [{ id: line, length: 2500, speed: 80 }]
  reversingAreas: [{ id: Tunnel, over: line@1200..1800, distance: 1100 }]
  borders:
    - { id: W, at: line.start }
    - { id: E, at: line.end }
trackside: { integrityLossReaction: none }
trains:
  - id: F1
    length: 300
    maxSpeed: 60
    enter: { border: W, at: 12, speed: 60 }
    to: line@1600
    brakes: { percentage: 100, position: freight-p }
events:
  - at: 0
    say: A freight train, F1, is to stop in a tunnel. In an emergency, trains may reverse out of it.
  - id: parting
    when: { train: F1, passes: line@1200 }
    do: part-train
    train: F1
    behind: 200
    brakes: rear
    say: A coupling breaks. The last wagons brake to a stand, but the front part runs on, and its driver feels nothing.
  - id: belief
    when: { rule: REQ-LossTI-2, train: F1 }
    after: 22
    say: The trackside knows of the loss, and keeps other trains away. But it tells neither driver nor dispatcher.
  - id: escape
    at: 155
    do: reverse
    train: F1
    distance: 800
    say: There is smoke ahead. The driver selects Reversing and sets back, unable to see what lies behind.
  - when: { finding: collision }
    say: F1 backs into its own wagons.
expect:
  - { outcome: collision }
  - title: The loss is known only to the trackside, and F1 is free to reverse into the wagons
    sequence:
      - { rule: REQ-LossTI-2, train: F1 }
      - { train: F1, arrived: true }
      - all: [{ train: F1, mode: RV }, { train: F1, integrity: lost }]
      - { train: F1, passes: line@1450 }
      - { finding: collision, train: F1 }
  - title: Nobody is told
    never: { any: [{ alert: REQ-LossTI-3 }, { train: F1, cabShows: integrity lost }] }
variants:
  alert-driver:
    title: The driver is alerted
    summary: >-
      The cab shows the loss of integrity. The driver stops, and does not set back when the emergency comes. The price
      is that F1 is left waiting in the tunnel that it should escape from, and that a false alarm stops a train too.
    set:
      trackside.showIntegrityLoss: true
      events.belief.say: The cab shows that the train is no longer whole, and the driver has brought it to a stand.
      events.escape.say: There is smoke ahead. The driver selects Reversing, but knows of the wagons and stays put.
    expect:
      - { outcome: safe }
      - title: The cab shows the loss, and F1 stops
        sequence:
          - { rule: REQ-LossTI-2, train: F1 }
          - { train: F1, cabShows: integrity lost }
          - { train: F1, stopped: true }
          - { train: F1, mode: RV }
      - &stays
        title: F1 does not set back
        never: { all: [{ train: F1, mode: RV }, { train: F1, fasterThan: 1 }] }
  alert-dispatcher:
    title: The dispatcher is alerted
    summary: >-
      The dispatcher is told, and calls the driver to stop and stay. That is slower than a message in the cab, and
      would be too late for a train that reversed at once. The price is the same: F1 is left waiting in the tunnel.
    set:
      trackside.integrityLossReaction: alert
      dispatcher.onIntegrityLoss: [stop-train]
      events.belief.say: The dispatcher has been alerted to the loss, and has called the driver to stop and stay.
      events.escape.say: There is smoke ahead. The driver selects Reversing, but has been told not to move.
    expect:
      - { outcome: safe }
      - title: The dispatcher is alerted, and stops F1 before it reverses
        sequence:
          - { alert: REQ-LossTI-3, train: F1 }
          - all: [{ train: F1, stopped: true }, { not: { train: F1, arrived: true } }]
          - { train: F1, mode: RV }
      - *stays
