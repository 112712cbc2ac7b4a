# The Harle valley line, of our own design: 20 km of double track that climbs to a summit beyond Marlbeck.
# Trains keep left, and all offsets rise eastwards.
#
# km 0     2.6       4.0          9.5  Marlbeck  10.5         15.9       17.3     20
#                  Oxcroft         ┌─── loop-1 ───┐         Thornby
# ── eb-1 ── P1 ───── eb-2 ────── P3 ─── eb-3 ─── P5 ─── eb-4 ─────────── P8 ── eb-5 ──
#              ╲                                                         ╱
# ── wb-1 ───── P2 ── wb-2 ────── P4 ─── wb-3 ─── P6 ─── wb-4 ───────── P7 ──── wb-5 ──
#                                  └─── loop-4 ───┘
format: 1
tracks:
  - { id: eb-1, name: Eastbound main, length: 2600, speed: 160, gradients: [{ from: 800, permille: 3 }] }
  - { id: wb-1, name: Westbound main, length: 2710, speed: 160, gradients: [{ from: 800, permille: 3 }] }
  - { id: cross-w, name: Oxcroft crossover, length: 110, speed: 60, gradients: [{ from: 0, permille: 3 }] }
  - id: eb-2
    length: 6900
    speed: 160
    gradients: [{ from: 0, permille: 3 }, { from: 1000, permille: 0 }, { from: 1800, permille: 6 }, { from: 6500, permille: 0 }]
  - id: wb-2
    length: 6790
    speed: 160
    gradients: [{ from: 0, permille: 3 }, { from: 890, permille: 0 }, { from: 1690, permille: 6 }, { from: 6390, permille: 0 }]
  - { id: loop-1, name: Eastbound loop, length: 1000, speed: 60 }
  - { id: eb-3, length: 1000, speed: 140 }
  - { id: wb-3, length: 1000, speed: 140 }
  - { id: loop-4, name: Westbound loop, length: 1000, speed: 60 }
  - id: eb-4
    length: 6910
    speed: 140
    gradients: [{ from: 400, permille: 4 }, { from: 2000, permille: -7 }, { from: 5000, permille: 0 }]
  - id: wb-4
    length: 6800
    speed: 140
    gradients: [{ from: 400, permille: 4 }, { from: 2000, permille: -7 }, { from: 5000, permille: 0 }]
  - { id: cross-e, name: Thornby crossover, length: 110, speed: 60 }
  - { id: eb-5, name: Eastbound main, length: 2590, speed: 160, gradients: [{ from: 390, permille: -2 }] }
  - { id: wb-5, name: Westbound main, length: 2700, speed: 160, gradients: [{ from: 500, permille: -2 }] }
points:
  - { id: P1, toe: eb-1.end, normal: eb-2.start, reverse: cross-w.start }
  - { id: P2, toe: wb-2.start, normal: wb-1.end, reverse: cross-w.end }
  - { id: P3, toe: eb-2.end, normal: eb-3.start, reverse: loop-1.start }
  - { id: P4, toe: wb-2.end, normal: wb-3.start, reverse: loop-4.start }
  - { id: P5, toe: eb-4.start, normal: eb-3.end, reverse: loop-1.end }
  - { id: P6, toe: wb-4.start, normal: wb-3.end, reverse: loop-4.end }
  - { id: P7, toe: wb-4.end, normal: wb-5.start, reverse: cross-e.start }
  - { id: P8, toe: eb-5.start, normal: eb-4.end, reverse: cross-e.end }
borders:
  - { id: From Harlemouth, at: eb-1.start }
  - { id: To Harlemouth, at: wb-1.start }
  - { id: To Wexcombe, at: eb-5.end }
  - { id: From Wexcombe, at: wb-5.end }
adjacent:
  - { sides: [eb-1, wb-1@0..2600] }
  - { sides: [eb-2@110..6900, wb-2] }
  - { sides: [eb-3, wb-3] }
  - { sides: [eb-4@0..6800, wb-4] }
  - { sides: [eb-5, wb-5@110..2700] }
platforms:
  - { id: OXC1, name: Oxcroft 1, over: eb-2@1310..1490 }
  - { id: OXC2, name: Oxcroft 2, over: wb-2@1200..1380 }
  - { id: MAR1, name: Marlbeck 1, over: loop-1@380..620 }
  - { id: MAR2, name: Marlbeck 2, over: eb-3@380..620 }
  - { id: MAR3, name: Marlbeck 3, over: wb-3@380..620 }
  - { id: MAR4, name: Marlbeck 4, over: loop-4@380..620 }
  - { id: THO1, name: Thornby 1, over: eb-4@5310..5490 }
  - { id: THO2, name: Thornby 2, over: wb-4@5310..5490 }
# Only the points have train detection. The two ends of a crossover have a section each, so that trains can pass.
ttd:
  - { id: T1, over: [eb-1@2580..2600, eb-2@0..60, cross-w@0..55] }
  - { id: T2, over: [wb-1@2650..2710, wb-2@0..20, cross-w@55..110] }
  - { id: T3, over: [eb-2@6880..6900, eb-3@0..60, loop-1@0..60] }
  - { id: T4, over: [wb-2@6770..6790, wb-3@0..60, loop-4@0..60] }
  - { id: T5, over: [eb-3@940..1000, loop-1@940..1000, eb-4@0..20] }
  - { id: T6, over: [wb-3@940..1000, loop-4@940..1000, wb-4@0..20] }
  - { id: T7, over: [wb-4@6780..6800, wb-5@0..60, cross-e@0..55] }
  - { id: T8, over: [eb-4@6850..6910, eb-5@0..20, cross-e@55..110] }
balises: { every: 500 }
