# A station with a loop and a siding, with train detection from border to border.
#                    ┌─── loop ───┐          ┌── siding ──┤
# W ── west ──────── P1 ── main ── P2 ── neck ── P3 ── east ── E
format: 1
tracks:
  - { id: west, length: 1200 }
  - { id: main, length: 720 }
  - { id: loop, length: 720, speed: 60 }
  - { id: neck, length: 200 }
  - { id: east, length: 900 }
  - { id: siding, length: 600, speed: 40 }
points:
  - { id: P1, toe: west.end, normal: main.start, reverse: loop.start }
  - { id: P2, toe: neck.start, normal: main.end, reverse: loop.end }
  - { id: P3, toe: neck.end, normal: east.start, reverse: siding.start }
borders:
  - { id: W, at: west.start }
  - { id: E, at: east.end }
ttd:
  - { id: West 1, over: west@0..600 }
  - { id: West 2, over: west@600..1180 }
  - { id: Throat W, over: [west@1180..1200, main@0..60, loop@0..60] }
  - { id: Main, over: main@60..660 }
  - { id: Loop, over: loop@60..660 }
  - { id: Throat E, over: [main@660..720, loop@660..720, neck@0..100] }
  - { id: Neck, over: [neck@100..200, east@0..60, siding@0..60] }
  - { id: Siding, over: siding@60..600 }
  - { id: East, over: east@60..900 }
