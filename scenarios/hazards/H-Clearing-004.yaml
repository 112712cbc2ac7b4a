# W ── T2 ▶ ──────── lost wagons ──────── F1 ▶ ──────────── E
#                                        stop
format: 1
hazard: H-Clearing-004
title: Driver confirms the integrity of a parted train
summary: >-
  A freight train has no device to monitor its integrity, so the line behind it is freed only when its driver confirms
  at a stop that it is whole. It loses its last wagons unnoticed, and the driver confirms from the cab. The rear of its
  area jumps forward, past the wagons.
related: [REQ-TrainLoc-9, OPE-Generic-3, OPE-SoM-1, OPE-REC-1, ENG-LossTI-2]
assumed:
  - The trackside of the base accepts a driver's confirmation, which by default it does not.
  - A blocked brake hose keeps the air in the front part, so only the lost wagons brake and the driver feels nothing.
  - A driver who inspects the train walks to its rear and back at 1.5 m/s.
pace: 5
duration: 290
layout:
  tracks: [{ id: line, length: 2600, speed: 100 }]
  borders:
    - { id: W, at: line.start }
    - { id: E, at: line.end }
trackside: { acceptDriverIntegrity: true }
trains:
  - id: F1
    length: 160
    front: line@900
    stops: [{ at: line@1800, dwell: 45 }]
    to: E
    tims: false
    maxSpeed: 80
    acceleration: 0.5
    brakes: { percentage: 100, position: freight-p }
  - { id: T2, length: 150, enter: { border: W, at: 85, speed: 80 }, to: E }
events:
  - id: opening
    at: 0
    say: F1 has no device to prove that it is whole. So all the track that it runs over stays Unknown behind it.
  - when: { train: F1, passes: line@1200 }
    do: part-train
    train: F1
    behind: 100
    brakes: rear
    say: A coupling breaks. The last wagons brake to a stand, and the driver of F1 notices nothing.
  - id: confirmation
    when: { train: F1, stopped: true }
    after: 8
    do: confirm-integrity
    train: F1
  - when: { finding: vehicle-on-clear-track }
    say: At the next stop the driver confirms that F1 is whole, without looking. The track behind it turns Clear.
  - when: { finding: authority-over-vehicle }
    after: 18
    say: T2 has been authorised up to F1 in Full Supervision, over the lost wagons.
  - when: { finding: collision }
    say: T2 runs into the wagons.
expect:
  - { outcome: collision }
  - title: The wagons are protected until the driver confirms, and then T2 is authorised over them
    sequence:
      - { train: F1, passes: line@1200 }
      - all: [{ train: F1, stopped: true }, { track: line@800..1800, status: unknown }]
      - { rule: REQ-TrainLoc-9, train: F1 }
      - { finding: authority-over-vehicle }
      - { finding: collision, train: T2 }
variants:
  confirmation-procedure:
    title: The driver inspects the train first
    summary: >-
      The driver must see the tail of the train before confirming, and so finds that wagons are missing. The walk holds
      up this train and the next at every confirmation, and nothing checks that it was made. Both are left waiting.
    set: { trains.F1.driver.inspectsBeforeConfirming: true }
    events:
      - when: { train: F1, stopped: true }
        after: 8
        say: At the next stop the driver of F1 climbs down and walks along the train, to see its tail before confirming.
      - when: { train: F1, stopped: true }
        after: 142
        say: The driver has found wagons missing, and does not confirm. The track stays Unknown, and T2 waits.
    expect:
      - { outcome: safe }
      - title: F1 stays at its stop unconfirmed, and T2 is held behind the wagons
        sequence:
          - { train: F1, stopped: true }
          - all: [{ train: T2, stopped: true }, { train: T2, front: line@500..740 }]
      - { never: { rule: REQ-TrainLoc-9 } }
      - { never: { train: F1, passes: line@1850 } }
  reject-driver-confirmation:
    title: The trackside ignores the driver's word
    summary: >-
      Only a device can move the rear of a train's area. Every train without one then leaves its whole way Unknown,
      whether it is whole or not, and the next train must wait or sweep.
    set: { trackside.acceptDriverIntegrity: false }
    events:
      - when: { train: F1, stopped: true }
        after: 8
        say: The driver confirms that F1 is whole, without looking. The trackside ignores that, and frees nothing.
      - when: { train: T2, stopped: true }
        say: T2 is held before the Unknown track, well short of the wagons.
    expect:
      - { outcome: safe }
      - title: The confirmation frees nothing, and T2 is held behind the wagons
        sequence:
          - { train: F1, stopped: true }
          - all: [{ train: T2, stopped: true }, { train: T2, front: line@500..740 }]
      - { never: { rule: REQ-TrainLoc-9 } }
      - { always: { track: line@800..1300, status: unknown }, from: 60 }
  tims:
    title: Only a device confirms integrity
    summary: >-
      F1 carries a Train Integrity Monitoring System, and the driver's word is no longer needed or taken. The line is
      freed behind F1 as it runs, up to where it parts, and T2 waits there. Every train needs the device, freight too.
    set:
      trains.F1.tims: true
      trackside.acceptDriverIntegrity: false
      events.opening.say: A device on F1 keeps confirming that it is whole, so the track behind it turns Clear.
    events:
      - when: { rule: REQ-LossTI-1, train: F1 }
        after: 20
        say: The device has reported the loss. The rear of the area stays where F1 was last whole, behind the wagons.
      - when: { train: T2, stopped: true }
        say: T2 is held before the Unknown track, short of the wagons.
    expect:
      - { outcome: safe }
      - title: The device reports the loss, the rear stays, and T2 is held behind the wagons
        sequence:
          - { train: F1, integrity: confirmed }
          - { rule: REQ-LossTI-1, train: F1 }
          - all: [{ train: T2, stopped: true }, { train: T2, front: line@740..1040 }]
      - { never: { rule: REQ-TrainLoc-9 } }
