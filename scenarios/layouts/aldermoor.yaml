# Aldermoor, a junction station of our own design on a double line. Trains keep left, and all offsets rise eastwards.
# Each loop holds a 700 m train. A branch train can use the bay, or run through by track 4.
#
#                                ┌── track-1 ── P5 ─┬── siding ──┤
# From Wexcombe ── P1 ───────── P3 ─ track-2 ────── P7 ───────── P10 ── To Eastwold
#                    ╲                                          ╱
# To Wexcombe ─────── P2 ────── P4 ─ track-3 ────── P8 ────── P9 ────── From Eastwold
#                                └── track-4 ── P6 ─┴─╮
#                                          ├── bay ── P11 ───────────── Fenby branch
format: 1
tracks:
  - { id: eb-in, name: Eastbound main, length: 1200, speed: 140, gradients: [{ from: 0, permille: 5 }, { from: 900, permille: 0 }] }
  - { id: wb-out, name: Westbound main, length: 1310, speed: 140, gradients: [{ from: 0, permille: 5 }, { from: 900, permille: 0 }] }
  - { id: cross-w, name: West crossover, length: 110, speed: 60 }
  - { id: eb-w, length: 250, speed: 140 }
  - { id: wb-w, length: 140, speed: 140 }
  - { id: track-1, name: Eastbound loop, length: 900, speed: 60 }
  - { id: track-2, name: Eastbound through, length: 1020, speed: 140 }
  - { id: track-3, name: Westbound through, length: 1020, speed: 140 }
  - { id: track-4, name: Westbound loop, length: 900, speed: 60 }
  - { id: link-1, length: 120, speed: 60 }
  - { id: link-4, length: 120, speed: 60 }
  - { id: siding, name: Engineers' siding, length: 350, speed: 25 }
  - { id: eb-e, length: 250, speed: 140 }
  - { id: wb-e, length: 140, speed: 140 }
  - { id: cross-e, name: East crossover, length: 110, speed: 60 }
  - { id: eb-out, name: Eastbound main, length: 1100, speed: 140, gradients: [{ from: 200, permille: -4 }] }
  - { id: wb-in, name: Westbound main, length: 1210, speed: 140, gradients: [{ from: 310, permille: -4 }] }
  - { id: chord, length: 200, speed: 50 }
  - { id: bay, name: Bay, length: 320, speed: 30 }
  - { id: branch, name: Fenby branch, length: 1000, speed: 70, gradients: [{ from: 200, permille: 12 }] }
points:
  - { id: P1, toe: eb-in.end, normal: eb-w.start, reverse: cross-w.start }
  - { id: P2, toe: wb-w.start, normal: wb-out.end, reverse: cross-w.end }
  - { id: P3, toe: eb-w.end, normal: track-2.start, reverse: track-1.start }
  - { id: P4, toe: wb-w.end, normal: track-3.start, reverse: track-4.start }
  - { id: P5, toe: track-1.end, normal: siding.start, reverse: link-1.start }
  - { id: P6, toe: track-4.end, normal: chord.start, reverse: link-4.start }
  - { id: P7, toe: eb-e.start, normal: track-2.end, reverse: link-1.end }
  - { id: P8, toe: wb-e.start, normal: track-3.end, reverse: link-4.end }
  - { id: P9, toe: wb-e.end, normal: wb-in.start, reverse: cross-e.start }
  - { id: P10, toe: eb-out.start, normal: eb-e.end, reverse: cross-e.end }
  - { id: P11, toe: branch.start, normal: bay.end, reverse: chord.end }
borders:
  - { id: From Wexcombe, at: eb-in.start }
  - { id: To Wexcombe, at: wb-out.start }
  - { id: To Eastwold, at: eb-out.end }
  - { id: From Eastwold, at: wb-in.end }
  - { id: Fenby, at: branch.end }
adjacent:
  - { sides: [eb-in, wb-out@0..1200] }
  - { sides: [track-2, track-3] }
  - { sides: [eb-out, wb-in@110..1210] }
platforms:
  - { id: '1', name: Platform 1, over: track-1@380..660 }
  - { id: '2', name: Platform 2, over: track-2@380..660 }
  - { id: '3', name: Platform 3, over: track-3@380..660 }
  - { id: '4', name: Platform 4, over: track-4@380..660 }
  - { id: '5', name: Platform 5, over: bay@10..150 }
# Only the points have train detection. The two ends of a crossover have a section each, so that trains can pass.
ttd:
  - { id: T1, over: [eb-in@1180..1200, eb-w@0..60, cross-w@0..55] }
  - { id: T2, over: [wb-out@1250..1310, wb-w@0..70, cross-w@55..110] }
  - { id: T3, over: [eb-w@230..250, track-1@0..60, track-2@0..60] }
  - { id: T4, over: [wb-w@70..140, track-3@0..60, track-4@0..60] }
  - { id: T5, over: [track-1@880..900, siding@0..60, link-1@0..60] }
  - { id: T6, over: [track-4@880..900, chord@0..60, link-4@0..60] }
  - { id: T7, over: [track-2@960..1020, link-1@60..120, eb-e@0..20] }
  - { id: T8, over: [track-3@960..1020, link-4@60..120, wb-e@0..70] }
  - { id: T9, over: [wb-e@70..140, wb-in@0..60, cross-e@0..55] }
  - { id: T10, over: [eb-e@190..250, eb-out@0..20, cross-e@55..110] }
  - { id: T11, over: [bay@260..320, chord@140..200, branch@0..20] }
balises: { every: 250 }
