#                        N
#                        │
# W ─── T1 ▶ ─── main ── X1 ─────── E
#                        │ cross
#                        ▲ T2
#                        S
format: 1
title: Two lines cross on the level
summary: >-
  A crossing has no points to lock: only the reservations keep its two lines apart. A long goods train has it first,
  and the other train is held short of it until the goods train's confirmed rear end is clear.
pace: 5
duration: 190
layout:
  tracks:
    - { id: main, length: 1700 }
    - { id: cross, length: 1200 }
  crossings:
    - { id: X1, at: [main@1000, cross@700] }
  borders:
    - { id: W, at: main.start }
    - { id: E, at: main.end }
    - { id: S, at: cross.start }
    - { id: N, at: cross.end }
trains:
  - { id: T1, length: 600, front: main@750, maxSpeed: 40, to: E }
  - { id: T2, length: 100, front: cross@200, to: N }
events:
  - at: 0
    say: The goods train T1 is nearer to the crossing, and it is reserved for that train.
  - when: { train: T2, stopped: true }
    say: T2 stands clear of the crossing while T1 runs over it.
  - when: { track: cross@650..750, reserved: true, train: T2 }
    say: T1 has reported its rear end beyond the fouling point. The crossing goes to T2.
expect:
  - { outcome: safe }
  - title: T2 waits until the whole of T1 is over the crossing
    sequence:
      - { train: T1, passes: main@1000 }
      - all: [{ train: T2, stopped: true }, { train: T2, front: cross@500..650 }]
      - { train: T1, passes: main@1650 }
      - { track: cross@650..750, reserved: true, train: T2 }
      - { train: T2, passes: cross@700 }
  - title: The crossing is never reserved for T2 while T1 is believed to foul it
    always:
      any: [{ track: cross@650..750, reserved: false }, { track: main@950..1050, status: clear }]
  - eventually: { all: [{ train: T1, arrived: true }, { train: T2, arrived: true }] }
