# W ── T1 ▶ ── in ─── P1 ── throat ── P2 ──── one ────┤
# X ────────── out ───╯                ╰───── two ────┤
format: 1
title: A train changes ends at a terminus
summary: >-
  T1 runs up to the buffer stop and ends its mission, which leaves Unknown track with its length recorded. It starts
  again from the other cab, is recognised by that length, and leaves. T2 takes the other platform meanwhile.
pace: 6
duration: 280
layout:
  tracks:
    - { id: in, length: 900, speed: 80 }
    - { id: out, length: 900, speed: 80 }
    - { id: throat, length: 150, speed: 40 }
    - { id: one, length: 400, speed: 40 }
    - { id: two, length: 400, speed: 40 }
  points:
    - { id: P1, toe: throat.start, normal: in.end, reverse: out.start }
    - { id: P2, toe: throat.end, normal: one.start, reverse: two.start }
  borders:
    - { id: W, at: in.start }
    - { id: X, at: out.end }
trains:
  - { id: T1, length: 150, front: in@600, to: one@330 }
  - { id: T2, length: 150, enter: { border: W, at: 40, speed: 60 }, to: two@330 }
events:
  - at: 0
    say: T1 runs in to platform one, and T2 follows it to platform two.
  - when: { train: T1, arrived: true }
    after: 5
    do: change-ends
    train: T1
    say: The driver of T1 closes the desk and walks to the other cab. The track under the train is Unknown.
  - { when: { train: T1, arrived: true }, after: 15, do: send, train: T1, to: X }
  - when: { all: [{ train: T2, front: two }, { train: T1, passes: one@150 }] }
    say: T1 has started from the other end and been confirmed whole. It leaves nothing behind at the platform.
expect:
  - { outcome: safe }
  - title: Platform one is Occupied, Unknown between the two missions, Occupied again and at last Clear
    sequence:
      - all: [{ train: T1, arrived: true }, { track: one@200..300, status: occupied }]
      - all:
          - { train: T1, session: false }
          - { track: one@200..300, status: unknown }
          - { track: one@200..300, recordedLength: 150 }
      - { track: one@200..300, status: occupied }
      - { track: one, status: clear }
  - title: T2 comes in before T1 goes out over the same points
    sequence: [{ train: T2, passes: two@200 }, { train: T1, passes: throat@100 }, { train: T1, passes: out@100 }]
  - at: 280
    holds: { all: [{ train: T1, arrived: true }, { train: T2, arrived: true }, { train: T2, front: two@300..330 }] }
