# A single line with two passing loops, and no train detection.
#              ┌─ loop-a ─┐              ┌─ loop-b ─┐
# W ── west ── P1 ─ main-a ─ P2 ── mid ── P3 ─ main-b ─ P4 ── east ── E
format: 1
tracks:
  - { id: west, length: 900, speed: 100 }
  - { id: main-a, length: 750, speed: 100 }
  - { id: loop-a, length: 750, speed: 60 }
  - { id: mid, length: 1000, speed: 100, gradients: [{ from: 100, permille: 10 }, { from: 600, permille: -6 }] }
  - { id: main-b, length: 450, speed: 100 }
  - { id: loop-b, length: 450, speed: 60 }
  - { id: east, length: 700, speed: 100 }
points:
  - { id: P1, toe: west.end, normal: main-a.start, reverse: loop-a.start }
  - { id: P2, toe: mid.start, normal: main-a.end, reverse: loop-a.end }
  - { id: P3, toe: mid.end, normal: main-b.end, reverse: loop-b.start }
  - { id: P4, toe: east.start, normal: main-b.start, reverse: loop-b.end }
borders:
  - { id: W, at: west.start }
  - { id: E, at: east.end }
