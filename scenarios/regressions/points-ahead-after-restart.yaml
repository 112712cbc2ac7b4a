format: 1
title: "A clear section does not free points after a restart"
summary: "T1 is still running on its old authority when the dispatcher tries to move the points ahead of it. Their
  section is clear, but they stay locked."
pace: 4
duration: 230
seed: 12138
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
  - { id: T1, length: 86, maxSpeed: 160, enter: { border: W, at: 29, speed: 0 }, to: neck@148 }
events:
  - { at: 84, do: restart-trackside, outage: 0, say: The trackside restarts. }
  - { at: 100, do: confirm-initialisation }
  - when:
      train: T1
      passes: west@1081
    do: move-points
    points: P1
    to: reverse
    say: The dispatcher tries to move points P1.
expect:
  - { outcome: safe }
  - { eventually: { train: T1, arrived: true } }
