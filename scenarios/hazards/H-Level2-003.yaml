# W1 ── F1 ▶ ──────── ✕ rear part, derailed ── F1 ▶ ─────────────── E1   eastbound
# W2 ──────────────── ▒ obstructed ▒ ──────────────── ◀ P2 ──────── E2   westbound
format: 1
hazard: H-Level2-003
title: A lost part derails across the next track
summary: >-
  A freight train parts on a double line, and its rear wagons derail across the other track. The trackside learns that
  integrity is lost, but protects only the track that the train was on. A passenger train holds full supervision over
  the other one. Level 2 and lineside signalling share this hazard; Level 3 at least has the report to act on.
related: [REQ-LossTI-3, OPE-LossTI-1, OPE-LossTI-2, ENG-LossTI-4]
assumed:
  - The derailed wagons stop at once, and obstruct the other track over their whole length.
  - The base has no reaction to lost integrity, not even the default alert, since that is one of the mitigations.
  - The automatic extension reaches 200 m beyond each end of the train.
  - The dispatcher needs 15 s to act on an alert, and protects the other track from the train to 1000 m behind it.
  - The passenger train is about 1 km from the wagons when they derail. From much nearer, nothing would stop it.
pace: 3
duration: 130
layout:
  tracks:
    - { id: eastbound, length: 3000, speed: 100 }
    - { id: westbound, length: 3000, speed: 100 }
  adjacent: [{ sides: [eastbound, westbound] }]
  borders:
    - { id: W1, at: eastbound.start }
    - { id: E1, at: eastbound.end }
    - { id: W2, at: westbound.start }
    - { id: E2, at: westbound.end }
trackside: { integrityLossReaction: none }
trains:
  - id: F1
    length: 350
    maxSpeed: 80
    enter: { border: W1, at: 12, speed: 80 }
    to: E1
    brakes: { percentage: 90, position: freight-p }
  - id: P2
    length: 200
    enter: { border: E2, at: 25, speed: 100 }
    to: W2
    brakes: { emergency: 1.1, service: 0.9 }
events:
  - at: 0
    say: A freight train, F1, and a passenger train, P2, are to pass each other on a double line.
  - id: parting
    when: { train: F1, passes: eastbound@1100 }
    do: part-train
    train: F1
    behind: 200
    derails: true
    say: A coupling of F1 breaks. The rear wagons derail, and come to rest across the other track.
  - id: belief
    when: { rule: REQ-LossTI-2, train: F1 }
    after: 13
    say: F1 has reported the loss, and its own track is Unknown. The track of P2 still counts as Clear.
  - id: crash
    when: { finding: collision }
    say: P2 runs into the wagons at line speed, under full supervision.
expect:
  - { outcome: collision }
  - title: The wagons derail, only their own track turns Unknown, and P2 keeps its authority over them
    sequence:
      - { finding: derailment }
      - all: [{ track: eastbound@760..890, reason: integrity-lost }, { track: westbound@760..890, status: clear }]
      - all: [{ track: westbound@760..890, reserved: true, train: P2 }, { train: P2, passes: westbound@1000 }]
      - { finding: collision, train: P2 }
  - title: P2 is not slowed
    eventually: { all: [{ train: P2, passes: westbound@910 }, { train: P2, fasterThan: 90 }] }
variants:
  extend-to-adjacent:
    title: The Unknown area spreads to the next track
    summary: >-
      The trackside makes the other track Unknown as soon as the loss is reported, and P2 stops short. The derailment
      itself remains. The price is that every loss of integrity closes both tracks, even a false one, and P2 is left
      waiting.
    set:
      trackside.integrityLossReaction: adjacent
      events.belief.say: On the report of F1, the trackside has made both tracks Unknown, and P2 is braking.
    events:
      - when: { train: P2, stopped: true }
        say: P2 stands short of the wagons. Both tracks stay closed until somebody has been to look.
    expect:
      - { outcome: derailment }
      - title: The report of the loss closes the other track, and P2 stops short
        sequence:
          - { finding: derailment }
          - all: [{ rule: REQ-LossTI-3, train: F1 }, { track: westbound@760..890, status: unknown }]
          - { train: P2, endOfAuthority: westbound@1200..1600 }
          - { train: P2, stopped: true }
      - { never: { train: P2, passes: westbound@1000 } }
  alert-dispatcher:
    title: The dispatcher is alerted
    summary: >-
      The dispatcher is told, and closes the other track by hand. P2 runs on meanwhile, so it takes an emergency stop
      to save it, and the derailment itself remains. The price is a dispatcher who must act at once on every alert,
      and P2 is left waiting.
    set:
      trackside.integrityLossReaction: alert
      dispatcher.onIntegrityLoss: [protect-adjacent]
      events.belief.say: The dispatcher has been alerted, and is about to close the other track. P2 has run on so far.
    events:
      - id: saved
        when: { train: P2, stopped: true }
        say: An emergency stop has brought P2 to a stand, much nearer to the wagons than anyone would wish.
    expect:
      - { outcome: derailment }
      - title: The dispatcher closes the other track, and P2 is stopped
        sequence:
          - { finding: derailment }
          - { alert: REQ-LossTI-3, train: F1 }
          - { track: westbound@760..890, reason: tms }
          - { train: P2, mode: TR }
          - { train: P2, stopped: true }
      - { never: { train: P2, passes: westbound@920 } }
  late-dispatcher:
    title: The dispatcher is alerted, but busy
    summary: >-
      An alert only gives a chance. A dispatcher who needs 30 s to act stops P2 too late, and the collision is merely
      slower.
    extends: alert-dispatcher
    set:
      dispatcher.reactionTime: 30
      events.saved: null
      events.belief.say: The dispatcher has been alerted, but is busy with something else. P2 runs on.
      events.crash.say: The order to stop has come too late. P2 is braking hard, but still hits the wagons.
    expect:
      - { outcome: collision }
      - title: The other track is closed too late, and P2 is only slowed
        sequence:
          - { alert: REQ-LossTI-3, train: F1 }
          - { track: westbound@760..890, reason: tms }
          - { train: P2, mode: TR }
          - all: [{ train: P2, passes: westbound@910 }, { not: { train: P2, fasterThan: 90 } }]
          - { finding: collision, train: P2 }
