# ├── T2 ▶ T1 ▶ ── station ── P1 ──── main ──── E
#                              ╰──── branch ──── B
format: 1
title: A train splits, and its halves go different ways
summary: >-
  Two units stand coupled, and report as one train of 200 m. After uncoupling, the front one reports 120 m. The
  trackside keeps the other 80 m as Unknown track until the second unit starts a mission and accounts for them.
pace: 5
duration: 210
layout:
  tracks:
    - { id: station, length: 700, speed: 80 }
    - { id: main, length: 700 }
    - { id: branch, length: 700, speed: 60 }
  points:
    - { id: P1, toe: station.end, normal: main.start, reverse: branch.start }
  borders:
    - { id: E, at: main.end }
    - { id: B, at: branch.end }
trains:
  - { id: T1, length: 120, front: station@400 }
  - { id: T2, length: 80, coupledTo: T1 }
events:
  - { at: 0, say: T1 leads and T2 sleeps behind it. The trackside knows one train of 200 m. }
  - { at: 15, do: split, train: T1, behind: 120, say: "The units are uncoupled, and T1's driver enters 120 m." }
  - { at: 40, do: send, train: T1, to: E }
  - when: { train: T1, passes: station@600 }
    say: T1 leaves. Behind it stays Unknown track, with the missing 80 m recorded.
  - when: { train: T1, passes: main@200 }
    do: start-mission
    train: T2
    say: T2 starts a mission. Its length is the one that was missing, so the Unknown area goes.
  - { when: { train: T2, integrity: confirmed }, do: send, train: T2, to: B }
expect:
  - { outcome: safe }
  - { at: 14, holds: { all: [{ train: T2, mode: SL }, { track: station@200..400, recordedLength: 200 }] } }
  - title: The rear unit stays protected until it accounts for the 80 m
    sequence:
      - all:
          - { train: T1, passes: main@100 }
          - { track: station@200..280, status: unknown }
          - { track: station@200..280, recordedLength: 80 }
      - { track: station@200..280, status: occupied }
      - { train: T2, passes: branch@100 }
  - eventually: { all: [{ train: T1, arrived: true }, { train: T2, arrived: true }] }
  - { at: 210, holds: { track: [station, main, branch], status: clear } }
