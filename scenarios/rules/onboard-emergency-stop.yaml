# ├── T1 ▶ ───── ! ──────── ■ ───── line ── × ──┤      ordered at !, to stop at ■
format: 1
title: Conditional and unconditional emergency stops
summary: >-
  A conditional emergency stop names a place. The train has not reached it, so it accepts, and brakes to it as to
  an End of Authority. It stays there until the stop is revoked.
duration: 280
layout:
  tracks: [{ id: line, length: 2400, speed: 80 }]
trains:
  - { id: T1, length: 100, front: line@200, to: line@2000 }
events:
  - id: stop
    when: { train: T1, passes: line@700 }
    do: stop-train
    train: T1
    position: line@1500
    say: The dispatcher sends an emergency stop.
  - { id: revoke, at: 170, do: revoke-stop, train: T1, say: The stop is revoked. }
expect:
  - { outcome: safe }
  - { at: 170, holds: { all: [{ train: T1, stopped: true }, { train: T1, front: line@1400..1500 }] } }
  - { never: { train: T1, mode: TR } }
  - eventually: { all: [{ train: T1, arrived: true }, { train: T1, front: line@1990..2000 }] }
variants:
  passed:
    title: Conditional, at a place that the train has passed
    set: { events.stop.position: line@650, events.revoke: null }
    expect:
      - { outcome: safe }
      - { eventually: { refusal: NID_EM } }
      - { eventually: { train: T1, arrived: true }, by: 150, title: The train rejects it and runs on }
  unconditional:
    title: Unconditional
    summary: The train is tripped. The driver acknowledges at standstill, and waits in Post Trip for the revocation.
    set: { events.stop.position: null }
    expect:
      - { outcome: safe }
      - sequence:
          - all: [{ train: T1, mode: TR }, { train: T1, front: line@700..730 }]
          - all: [{ train: T1, mode: TR }, { train: T1, stopped: true }]
          - { train: T1, mode: PT }
          - { train: T1, mode: FS }
          - all: [{ train: T1, arrived: true }, { train: T1, front: line@1990..2000 }]
      - { always: { all: [{ train: T1, mode: PT }, { train: T1, front: line@700..1100 }] }, from: 80, until: 170 }
