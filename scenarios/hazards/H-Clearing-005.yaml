# W ── T2 ▶ ──────── Failed ▶ ── ◀ Rescuer ──────────────── E
#                          then hauled ▶
format: 1
hazard: H-Clearing-005
title: Rescue with a TIMS that covers only the front part
summary: >-
  A locomotive couples to a failed unit to haul it away, and its driver enters the length of both. But its Train
  Integrity Monitoring System (TIMS) watches only the locomotive. When the unit breaks away, the TIMS goes on
  confirming, and the trackside clears the track on which the unit stands.
related: [REQ-TrackStatus-22, REQ-TrackStatus-23, OPE-Generic-7]
assumed:
  - The emergency coupling carries no brake pipe. When it breaks, only the unit brakes, and the driver feels nothing.
  - The rescuer hauls at up to 60 km/h. Coupling takes no time, and the brake test only seconds.
pace: 5
duration: 310
layout:
  tracks: [{ id: line, length: 2200, speed: 100 }]
  borders:
    - { id: W, at: line.start }
    - { id: E, at: line.end }
trains:
  - { id: Failed, length: 100, front: line@900, driver: { startsMission: false } }
  - { id: Rescuer, length: 20, front: line@1050, facing: down, maxSpeed: 60, timsCovers: own-unit }
  - { id: T2, length: 150, enter: { border: W, at: 160, speed: 80 }, to: E }
events:
  - at: 0
    do: power-off
    train: Failed
    say: A unit has failed on the line, and has no power. A locomotive comes from ahead to haul it away.
  - { at: 8, do: join, train: Rescuer, with: Failed }
  - when: { train: Rescuer, arrived: true }
    after: 5
    do: change-ends
    train: Rescuer
    say: They are coupled. The driver changes ends, and enters the length of both.
  - id: departure
    when: { train: Rescuer, arrived: true }
    after: 30
    do: send
    train: Rescuer
    to: E
    say: The integrity monitor (TIMS) watches only the locomotive, but the trackside takes its word for the whole train.
  - when: { train: Rescuer, passes: line@1200 }
    do: part-train
    train: Rescuer
    behind: 20
    brakes: rear
    say: The emergency coupling breaks. The unit brakes to a stand, and the locomotive runs on.
  - when: { finding: vehicle-on-clear-track }
    after: 6
    say: The TIMS still confirms, so the area moves on with the locomotive. The unit is left on Clear track.
  - when: { finding: authority-over-vehicle }
    after: 10
    say: T2 is authorised to follow in Full Supervision, over the unit.
  - when: { finding: collision }
    say: T2 runs into the failed unit.
expect:
  - { outcome: collision }
  - title: The TIMS vouches for both parts, goes on when one is lost, and T2 is authorised over that part
    sequence:
      - all: [{ track: line@800..920, status: occupied }, { track: line@800..920, recordedLength: 120 }]
      - { train: Rescuer, passes: line@1200 }
      - all: [{ finding: vehicle-on-clear-track }, { train: Rescuer, integrity: confirmed }]
      - { finding: authority-over-vehicle }
      - { finding: collision, train: T2 }
  - { never: { rule: REQ-LossTI-1 } }
variants:
  joining-procedure:
    title: The TIMS is checked after every join
    summary: >-
      Whoever enters a new length must check that the TIMS covers it all. Here it does not, so the train runs as one
      without integrity. Nobody learns of the breakaway, but the whole way of the rescue stays Unknown, and T2 waits.
    set:
      trains.Rescuer.driver.checksTimsCoverage: true
      events.departure.say: The driver has found that the integrity monitor misses the unit, so the train runs without.
    events:
      # With no confirmation, the area that the unit had is still there, and the rescue must be let out of it on sight.
      - &let-out { when: { train: Rescuer, arrived: true }, after: 33, do: sweep, train: Rescuer }
      - &held
        when: { train: T2, stopped: true }
        say: Nothing has confirmed that the train is whole, so all its way stays Unknown. T2 is held before it.
    expect: &unconfirmed
      - { outcome: safe }
      - title: The joined train leaves unconfirmed, its way stays Unknown, and T2 is held
        sequence:
          - all: [{ train: Rescuer, passes: line@1200 }, { track: line@800..1100, status: unknown }]
          - all: [{ train: T2, stopped: true }, { train: T2, front: line@500..780 }]
      - { never: { train: Rescuer, integrity: confirmed }, from: 65 }
      - { always: { track: line@800..1400, status: unknown }, from: 150 }
  isolate-tims:
    title: The locomotive's TIMS is isolated
    summary: >-
      The driver switches the TIMS off on coupling, so it cannot vouch for what it does not see. The effect and the
      price are those of the joining procedure: the line stays Unknown behind the rescue, and T2 waits.
    set:
      events.departure.say: The driver has isolated the integrity monitor, which would watch only the locomotive.
    events:
      - { when: { train: Rescuer, arrived: true }, after: 2, do: isolate-tims, train: Rescuer }
      - *let-out
      - *held
    expect: *unconfirmed
  protect-rescue:
    title: The dispatcher protects the rescue
    summary: >-
      The dispatcher covers the way of the rescue with an Unknown area that no train can sweep. The TIMS is as wrong as
      before, but clears nothing. The rescue runs on sight, and T2 waits until someone has proved the line empty.
    set:
      events.departure.say: The dispatcher has covered the way of the rescue with an Unknown area that no train clears.
    events:
      - when: { train: Rescuer, arrived: true }
        after: 20
        do: create-unknown
        over: line@780..2200
        sweepable: false
      - *let-out
      - when: { train: Rescuer, passes: line@1450 }
        say: The locomotive still reports a whole train, and its own area moves on. The dispatcher's area stays.
      - when: { train: T2, stopped: true }
        say: T2 is held before the dispatcher's area, well short of the unit.
    expect:
      - { outcome: safe }
      - title: The area is laid, the TIMS goes on confirming after the breakaway, and T2 is held
        sequence:
          - { rule: REQ-TrackStatus-23 }
          - all: [{ train: Rescuer, passes: line@1450 }, { train: Rescuer, integrity: confirmed }]
          - all: [{ train: T2, stopped: true }, { train: T2, front: line@500..780 }]
      - { always: { track: line@800..1400, reason: tms }, from: 90 }
  compatible-tims:
    title: The TIMS covers both parts
    summary: >-
      The devices of the two work together, so the breakaway is reported at once. T2 waits behind the place where the
      train was last whole. Every rescuer must then be compatible with every train, even one without power.
    set:
      trains.Rescuer.timsCovers: train
      events.departure.say: The integrity monitor (TIMS) watches both parts, and confirms that the train is whole.
    events:
      - when: { rule: REQ-LossTI-1, train: Rescuer }
        after: 20
        say: The TIMS has reported the loss. The rear of the area stays where the train was last whole.
      - when: { train: T2, stopped: true }
        say: T2 is held before the Unknown track, short of the unit.
    expect:
      - { outcome: safe }
      - title: The loss is reported, the rear stays, and T2 is held
        sequence:
          - all: [{ train: Rescuer, passes: line@1200 }, { train: Rescuer, integrity: confirmed }]
          - { rule: REQ-LossTI-1, train: Rescuer }
          - all: [{ train: T2, stopped: true }, { train: T2, front: line@780..1080 }]
