format: 1
title: "A train is found again beyond facing points"
summary: "T1 passes points while the trackside is down, and train detection spreads its area over both legs. The lie of
  the points, which have not moved, says which leg it is on."
pace: 4
duration: 260
seed: 1660
layout:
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
    - { id: Throat W, over: [ west@1180..1200, main@0..60, loop@0..60 ] }
    - { id: Main, over: main@60..660 }
    - { id: Loop, over: loop@60..660 }
    - { id: Throat E, over: [ main@660..720, loop@660..720, neck@0..100 ] }
    - { id: Neck, over: [ neck@100..200, east@0..60, siding@0..60 ] }
    - { id: Siding, over: siding@60..600 }
    - { id: East, over: east@60..900 }
trains:
  - {
      id: T1,
      length: 237,
      maxSpeed: 100,
      acceleration: 1,
      brakes: { emergency: 1.1, service: 0.8 },
      enter: { border: W, at: 65, speed: 0 },
      to: E
    }
events:
  - { at: 96, do: restart-trackside, outage: 30, say: The trackside restarts. }
  - { at: 151, do: confirm-initialisation, say: Initialisation is confirmed. }
expect:
  - { outcome: safe }
  - { eventually: { train: T1, arrived: true } }
