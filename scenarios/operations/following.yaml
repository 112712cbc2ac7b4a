#                 ┌──────── loop ────────┐
# W ──── west ── P1 ──────── main ─────── P2 ── east ──── E
#        T3 ▶ T2 ▶ T1 ▶
format: 1
title: Three trains follow each other through a station
summary: >-
  Normal running in moving block. Each train's authority ends one L3 Margin behind the confirmed rear end of the
  train before it, and moves up with every report. The stopping train takes the loop, and the others pass it.
pace: 6
duration: 480
layout:
  tracks:
    - { id: west, length: 3000, speed: 120 }
    - { id: main, length: 700, speed: 120 }
    - { id: loop, length: 700, speed: 60 }
    - { id: east, length: 2000, speed: 120 }
  points:
    - { id: P1, toe: west.end, normal: main.start, reverse: loop.start }
    - { id: P2, toe: east.start, normal: main.end, reverse: loop.end }
  borders:
    - { id: W, at: west.start }
    - { id: E, at: east.end }
trains:
  - { id: T1, length: 150, front: west@1200, stops: [{ at: loop@500, dwell: 130 }], to: E }
  - { id: T2, length: 200, front: west@500, to: E }
  - { id: T3, length: 200, enter: { border: W, at: 50, speed: 80 }, to: E }
events:
  - at: 0
    say: Two trains stand on Unknown track, as their last missions left it. They start, report, and are confirmed whole.
  - when: { train: T2, passes: west@700 }
    say: T2 follows T1. Its authority ends one L3 Margin behind T1's confirmed rear end, and moves up with each report.
  - when: { train: T3, passes: west@10 }
    say: T3 enters behind them. No signal and no track circuit keeps the three apart, only what they report.
  - when: { train: T1, passes: loop@250 }
    say: T1 runs into the loop. The points stay locked until its confirmed rear end is clear of them.
  - when: { train: T2, passes: main@100 }
    say: T2 and T3 pass on the main line while T1 makes its stop.
  - when: { train: T1, passes: loop@600 }
    say: T1 leaves the loop and follows the others out.
expect:
  - { outcome: safe }
  - { at: 0, holds: { track: west@1050..1200, status: unknown } }
  - { eventually: { track: west@1060..1200, status: occupied }, by: 15 }
  - title: T2 and T3 overtake T1 in the station
    sequence:
      - { train: T1, passes: loop@400 }
      - { train: T2, passes: east@100 }
      - { train: T3, passes: east@100 }
      - { train: T1, passes: east@100 }
  - eventually: { all: [{ train: T1, arrived: true }, { train: T2, arrived: true }, { train: T3, arrived: true }] }
  - title: ETCS never has to brake a train
    never: { any: [{ rule: SBI }, { rule: EBI }] }
  - { at: 480, holds: { all: [{ track: west, status: clear }, { track: east, status: clear }] } }
