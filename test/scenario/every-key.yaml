# Uses every key that a scenario has of its own, and every kind of condition and expectation.
#
#   In ──approach── Junction ──through──────onward── Out
#                        ╲──yard──┤      spur crosses the yard
format: 1
title: A goods train clears the line for an express
hazard: H-Points-001
summary: The goods train goes into the yard, and the express runs past.
tags: [every-key]
pace: 8
related: [REQ-EoM-2, OPE-Generic-1, ENG-Generic-1]
assumed: [The yard is level.]
seed: 7
duration: 420
layout:
  tracks:
    - { id: approach, length: 1500, speed: 100 }
    - { id: through, length: 900, speed: 100, gradients: [{ from: 200, permille: 4 }] }
    - { id: onward, length: 700, speed: 100 }
    - { id: yard, length: 700, speed: 40 }
    - { id: spur, length: 200, speed: 20 }
  points: [{ id: Junction, toe: approach.end, normal: through.start, reverse: yard.start }]
  links: [[through.end, onward.start]]
  crossings: [{ id: X, at: [yard@150, spur@100] }]
  borders: [{ id: In, at: approach.start }, { id: Out, at: onward.end }]
  ttd: [{ id: Sidings, over: [yard@250..700] }]
  balises: { every: 300 }
nationalValues: { D_NVROLL: 3 }
trackside: { l3Margin: 40 }
dispatcher: {}
radio: { delay: 0.3 }
trains:
  - { id: Goods, length: 250, front: approach@900, facing: up, maxSpeed: 80, to: yard@620 }
  - id: Express
    length: 150
    enter: { border: In, at: 40, speed: 60 }
    stops: [{ at: through@600, dwell: 10 }]
    to: Out
events:
  - { at: 0, say: The goods train sets off. }
  - { id: stable, when: { train: Goods, arrived: true }, after: 15, do: end-mission, train: Goods, say: It is stabled. }
expect:
  - { outcome: safe, title: Nothing goes wrong }
  - { at: 0, holds: { track: approach@700..850, status: unknown } }
  - { eventually: { train: Express, arrived: true }, by: 420 }
  - { always: { any: [{ train: Goods, mode: FS }, { train: Goods, mode: OS }] }, from: 30, until: 40 }
  - { never: { any: [{ finding: collision, train: Express }, { rule: D_NVROLL, train: Goods }] } }
  - sequence:
      - { all: [{ points: Junction, position: reverse }, { train: Goods, passes: yard@10 }] }
      - { not: { points: Junction, position: reverse } }
      - { train: Express, passes: through@10 }
      - { train: Express, stopped: true }
variants:
  slow:
    title: A slower express
    summary: It still gets through.
    set: { trains.Express.maxSpeed: 70 }
  left-running:
    extends: slow
    set: { events.stable: null }
    events: [{ at: 400, say: The goods train is still in its mission. }]
    expect: [{ at: 420, holds: { track: yard@450..500, status: occupied } }]
