# W ── T3 ▶ ── T1 ▶ ── west ── P1 ──── east ──── E
# B ───── T2 ▶ ──── branch ────╯
#
# The branch is measured from the junction, so it meets east start to start, and T2 runs down its offsets.
format: 1
title: Trains from two lines merge at a junction
summary: >-
  Three trains want the same points. Each is given them in turn, and they move only once the confirmed rear end of
  the train before is clear. Beyond the junction the three follow each other in moving block.
pace: 6
duration: 210
layout:
  tracks:
    - { id: west, length: 1500 }
    - { id: branch, length: 1200, speed: 80 }
    - { id: east, length: 1200 }
  points:
    - { id: P1, toe: east.start, normal: west.end, reverse: branch.start }
  borders:
    - { id: W, at: west.start }
    - { id: B, at: branch.end }
    - { id: E, at: east.end }
trains:
  - { id: T1, length: 200, front: west@900, to: E }
  - { id: T2, length: 120, front: branch@700, facing: down, to: E }
  - { id: T3, length: 200, enter: { border: W, at: 60, speed: 80 }, to: E }
events:
  - at: 0
    say: T1 and T2 both make for the junction. T1 is nearer, and is given the points.
  - when: { train: T2, passes: branch@500 }
    say: T2's authority ends short of the points, which T1 holds.
  - when: { points: P1, position: moving }
    say: T1's confirmed rear end is clear, so the points move for T2.
  - when: { train: T2, passes: east@200 }
    say: Once T2 has reported itself clear, the points go back for T3.
expect:
  - { outcome: safe }
  - title: The trains take the junction in turn, and the points move between them
    sequence:
      - { train: T1, passes: east@250 }
      - { points: P1, position: reverse }
      - { train: T2, passes: east@170 }
      - { points: P1, position: normal }
      - { train: T3, passes: east@10 }
  - title: T2 is given nothing at the points while T1 holds them
    never: { all: [{ points: P1, position: normal }, { not: { track: branch@0..50, reserved: false } }] }
  - eventually: { all: [{ train: T1, arrived: true }, { train: T2, arrived: true }, { train: T3, arrived: true }] }
  - title: ETCS never has to brake a train
    never: { any: [{ rule: SBI }, { rule: EBI }] }
