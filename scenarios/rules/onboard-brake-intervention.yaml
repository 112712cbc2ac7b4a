# ├── T1 ▶ ──────────── line ──────────── EoA ── DP ────┤
format: 1
title: ETCS brakes for a late driver, but trusts the brakes that it was told of
summary: >-
  This driver takes 20 s to react. At the service brake intervention limit the on-board brakes the train itself,
  and it stops at its End of Authority without a trip.
duration: 200
layout:
  tracks: [{ id: line, length: 3200, speed: 100 }]
trains:
  - { id: T1, length: 200, front: line@300, dispatching: manual, to: line@3000, driver: { reactionTime: 20 } }
events:
  - { at: 0, do: request-path, train: T1, to: line@2000, say: The authority of T1 will end at 2000 m. }
  - { when: { rule: SBI }, say: The on-board applies the service brake. }
expect:
  - { outcome: safe }
  - { eventually: { all: [{ rule: SBI }, { train: T1, front: line@1000..1900 }] } }
  - { at: 200, holds: { all: [{ train: T1, stopped: true }, { train: T1, front: line@1950..2030 }] } }
  - { never: { any: [{ rule: EBI }, { train: T1, mode: TR }] } }
variants:
  alert-driver:
    title: A driver who reacts in time
    set: { trains.T1.driver.reactionTime: 1.5 }
    expect:
      - { outcome: safe }
      - { never: { any: [{ rule: SBI }, { rule: EBI }] } }
      - { at: 200, holds: { all: [{ train: T1, stopped: true }, { train: T1, front: line@1950..2000 }] } }
  weak-brakes:
    title: Real brakes with 35 % of their rating
    summary: The on-board intervenes where its curves say, which is too late for these brakes.
    set: { trains.T1.brakeEfficiency: 0.35 }
    expect:
      - { outcome: hazardous }
      - sequence: [{ rule: SBI }, { rule: EBI }, { train: T1, mode: TR }, { finding: passed-danger-point }]
