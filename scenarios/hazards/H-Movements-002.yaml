#                          ┌── ◀ hauled ── S1, no power ──┤ siding
# W ── T2 ▶ ── west ────── P1 ────────── main ─────────── E
format: 1
hazard: H-Movements-002
title: A non-communicating train is moved
summary: >-
  A train is stabled in a siding with its power off, under an Unknown area. Staff haul it towards the points to make
  room behind it. Nothing reports the move, so the area stays where it was, and the train ends up foul of a main line
  on which another is authorised.
related: [REQ-TTD-9, REQ-TTD-10, REQ-TTD-12, OPE-Generic-6, OPE-LossComms-1, ENG-EoM-1]
assumed:
  - Staff release the brakes by hand and haul the train 60 m at walking pace, with a winch or a tractor.
  - The points foul the other track for 50 m, and there is no train detection.
  - The dispatcher needs 15 s to act on a call, and protects the move with 20 m to spare at each end.
pace: 3
duration: 165
layout:
  tracks:
    - { id: west, length: 2000, speed: 100 }
    - { id: main, length: 500, speed: 100 }
    - { id: siding, length: 400, speed: 40 }
  points:
    - { id: P1, toe: west.end, normal: main.start, reverse: siding.start }
  borders:
    - { id: W, at: west.start }
    - { id: E, at: main.end }
trains:
  - { id: S1, length: 120, front: siding@205, driver: { startsMission: false } }
  - id: T2
    length: 200
    enter: { border: W, at: 25, speed: 100 }
    to: E
    brakes: { emergency: 1.1, service: 0.9 }
events:
  - at: 0
    do: power-off
    train: S1
    say: S1 is stabled in a siding with its power off. The trackside remembers its place as Unknown track.
  - at: 20
    say: T2 is given the main line, which passes the end of the siding.
  - id: move
    at: 40
    do: haul
    train: S1
    distance: -60
    say: Staff begin to haul S1 towards the points, and tell nobody. With no power, it cannot report.
  - when: { finding: authority-over-vehicle }
    say: S1 has left its Unknown area and now fouls the main line. To the trackside, it has not moved at all.
  - when: { finding: collision }
    say: T2 strikes the end of S1 at line speed, under full supervision.
expect:
  - { outcome: collision }
  - title: S1 is hauled out of its area, and T2 keeps its authority past it
    sequence:
      - all: [{ train: S1, mode: NP }, { track: siding@85..205, recordedLength: 120 }]
      - { finding: vehicle-on-clear-track, train: S1 }
      - all: [{ finding: authority-over-vehicle, train: T2 }, { track: siding@0..55, status: clear }]
      - { finding: collision }
variants:
  inform-dispatcher:
    title: Staff tell the dispatcher
    summary: >-
      Staff call as they begin, and the dispatcher covers the move with an Unknown area. They do not wait for that, so
      S1 is on Clear track for a moment and the run is hazardous. A nearer train could not have stopped. The price is
      that T2 loses its authority and is left waiting.
    set:
      trains.S1.driver.unreportedMoves: announced
      events.move.say: Staff tell the dispatcher that they are moving S1, and begin at once.
    events:
      - when: { rule: REQ-TrackStatus-26, train: T2 }
        say: The dispatcher makes the track of the move Unknown. It reaches the points, so T2 loses its way past them.
      - when: { train: T2, stopped: true }
        say: S1 fouls the main line, but T2 stands short of it.
    expect:
      - { outcome: hazardous }
      - title: The protection follows the move, in time to stop T2
        sequence:
          - { finding: vehicle-on-clear-track, train: S1 }
          - { track: siding@25..85, reason: tms }
          - { train: T2, endOfAuthority: west@1900..2000 }
          - { train: T2, stopped: true }
      - { never: { finding: authority-over-vehicle } }
  forbid-unprotected-moves:
    title: No move without protection
    summary: >-
      The move may not begin until it is protected, and the dispatcher protects it only once T2 has passed. S1 is never
      outside an Unknown area. The price is the wait of the staff, and a main line that is closed from then on.
    set:
      trains.S1.driver.unreportedMoves: protected
      events.move.say: Staff ask to haul S1 towards the points, but must wait, since T2 is authorised past them.
    events:
      - when: { rule: REQ-TrackStatus-23 }
        say: T2 has passed. The dispatcher makes the track of the move Unknown, and only now does S1 move.
    expect:
      - { outcome: safe }
      - title: T2 passes, the move is protected, and only then is S1 hauled
        sequence:
          - { train: T2, passes: main@200 }
          - all: [{ track: siding@25..85, reason: tms }, { train: S1, front: siding@204..206 }]
          - { train: S1, passes: siding@150 }
      - { eventually: { train: T2, arrived: true } }
