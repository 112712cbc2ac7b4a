# Format 1 as it was released. Never edit this file: every later version must open it as it is.
format: 1
title: A goods train clears the line for an express
hazard: H-Points-001
summary: The goods train goes into the yard, and the express runs past.
tags: [fixture]
pace: 8
related: [REQ-EoM-2, OPE-Generic-1]
assumed: [The yard is level.]
seed: 7
duration: 420
layout: layout.yaml
nationalValues: { D_NVROLL: 3, V_NVONSIGHT: 25, T_NVCONTACT: 25, M_NVCONTACT: trip, D_NVSTFF: false }
trackside: { l3Margin: 40, muteTimer: 40, reportCycle: 4, releaseSpeed: 15, integrityLossReaction: margin }
dispatcher: { reactionTime: 10, removal: by-sweeping }
radio: { delay: 0.3, jitter: 0.1 }
trains:
  - id: Goods
    length: 250
    front: approach@900
    facing: up
    maxSpeed: 80
    to: yard@620
    brakes: { percentage: 90, position: freight-p, rotatingMass: 8 }
    driver: { reactionTime: 2, validatesLength: true }
  - id: Express
    length: 150
    enter: { border: In, at: 40, speed: 60 }
    stops: [{ at: through@600, dwell: 10, departs: 200 }]
    to: Out
    brakes: { emergency: 1.1, service: 0.8, emergencyBuildUp: 2, kDry: 0.9 }
events:
  - { at: 0, say: The goods train sets off. }
  - { id: stable, when: { train: Goods, arrived: true }, after: 15, do: end-mission, train: Goods, say: It is stabled. }
expect:
  - { outcome: safe, title: Nothing goes wrong }
  - { at: 0, holds: { track: approach@700..850, status: unknown } }
  - { eventually: { train: Express, arrived: true }, by: 420 }
  - { always: { train: Express, gap: { atLeast: 10 } }, from: 30, until: 200 }
  - { never: { any: [{ finding: collision, train: Express }, { rule: D_NVROLL, train: Goods }] } }
  - sequence:
      - { all: [{ points: Junction, position: reverse }, { train: Goods, passes: yard@10 }] }
      - { not: { points: Junction, position: reverse } }
      - { message: Movement Authority, to: Express }
variants:
  slow:
    title: A slower express
    summary: Its values have units.
    tags: [units]
    set: { trains.Express.maxSpeed: 20 m/s, trains.Express.stops.0.departs: 4:30, layout.tracks.yard.length: 0.8 km }
  parting:
    title: The goods train parts
    extends: slow
    set: { events.stable: null, duration: 75 }
    events:
      - { at: 25, do: part-train, train: Goods, behind: 100, say: A coupling breaks. }
      - { at: 50, do: inject-fault, train: Express, fault: ODO-4, size: 10 }
    expect: [{ eventually: { train: Goods, integrity: lost } }]
