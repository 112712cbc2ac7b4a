#                          ┌── neck ──┊▒▒▒ ◀ S1 ▒▒▒ shunting area ▒▒▒┤ yard
# W ── T2 ▶ ── west ────── P1 ────────── main ─────────── E
format: 1
hazard: H-Movements-007
title: Shunting leaves its area
summary: >-
  A train in Shunting has no session, so the trackside protects its whole shunting area and relies on it staying
  inside. The driver draws too far forward, past the limit and foul of the main line, where another train is
  authorised.
related: [REQ-TTD-9, REQ-TTD-10, REQ-TTD-12, OPE-SH-1, ENG-SH-1]
assumed:
  - The limit of the shunting area is 180 m from the points, which foul the other track for 50 m.
  - The move is 375 m long, where there is room for 220 m.
  - The driver of the base does not look out for the limit, as drivers do by default, since that rule is a mitigation.
  - The trap points lie for a spur of 120 m, unless a train is signalled out of the yard.
pace: 3
duration: 155
layout:
  tracks:
    - { id: west, length: 2000, speed: 100 }
    - { id: main, length: 500, speed: 100 }
    - { id: neck, length: 150, speed: 40 }
    - { id: yard, length: 600, speed: 40 }
  links: [[neck.end, yard.start]]
  points:
    - { id: P1, toe: west.end, normal: main.start, reverse: neck.start }
  borders:
    - { id: W, at: west.start }
    - { id: E, at: main.end }
  zones: [{ id: Yard, kind: shunting, over: yard@30..600 }]
  balises:
    - { id: BG1, at: west@250 }
    - { id: BG2, at: west@750 }
    - { id: BG3, at: west@1250 }
    - { id: BG4, at: west@1750 }
    - { id: BG5, at: main@250 }
    - { id: BG6, at: yard@300 }
    - { id: Limit, at: yard@30 }
trains:
  - { id: S1, length: 100, front: yard@250, facing: down, driver: { stopsAtShuntingLimit: false } }
  - id: T2
    length: 200
    enter: { border: W, at: 25, speed: 100 }
    to: E
    brakes: { emergency: 1.1, service: 0.9 }
events:
  - at: 0
    say: S1 is to shunt in a yard. The whole yard is Unknown track, so no other train is sent into it.
  - { at: 12, do: shunt, train: S1, to: 375 }
  - when: { train: S1, passes: yard@220 }
    say: In Shunting, S1 has no session and reports nothing. Its driver means to draw further than the yard allows.
  - id: outside
    when: { train: S1, passes: yard@15 }
    say: S1 passes the limit of the shunting area, onto track that the trackside holds Clear.
  - when: { finding: authority-over-vehicle }
    say: S1 now fouls the main line, and T2 has full supervision past it.
  - when: { finding: collision }
    say: T2 strikes S1 at line speed. To the trackside, S1 is still somewhere in the yard.
expect:
  - { outcome: collision }
  - title: S1 leaves the area with no session, and T2 keeps its authority past it
    sequence:
      - all: [{ train: S1, mode: SH }, { train: S1, session: false }]
      - { finding: vehicle-on-clear-track, train: S1 }
      - all: [{ finding: authority-over-vehicle, train: T2 }, { track: neck@55..150, status: clear }]
      - { finding: collision }
variants:
  shunting-procedure:
    title: The move stops at the limit
    summary: >-
      By rule the driver watches for the limit, and stops there wherever the move was to go. It needs no equipment, but
      rests on one person's attention. The price is that the move is not completed.
    set: { trains.S1.driver.stopsAtShuntingLimit: true }
    events:
      - when: { train: S1, stopped: true }
        say: The driver has stopped at the limit, as the rule demands. The main line stays free for T2.
    expect:
      - { outcome: safe }
      - title: S1 stops inside the limit, and T2 passes
        sequence:
          - { train: S1, mode: SH }
          - all: [{ train: S1, stopped: true }, { train: S1, front: yard@30..60 }]
          - { train: T2, arrived: true }
      - { never: { train: S1, passes: yard@30 } }
  danger-for-shunting:
    title: A balise trips it
    summary: >-
      A balise group at the limit shows Danger for Shunting. S1 needs some room to stop beyond it, so the run is
      hazardous. The balise is read at the cab, and so would come too late for wagons that are pushed. The price is
      that room, and an emergency stop.
    set:
      layout.balises.Limit.dangerForShunting: down
      events.outside.say: A balise at the limit shows Danger for Shunting, and ETCS trips S1.
    events:
      - when: { train: T2, passes: west@1700 }
        say: S1 has stopped a little beyond the limit, but well clear of the main line. T2 passes.
    expect:
      - { outcome: hazardous }
      - title: The balise trips S1, which stops clear of the main line
        sequence:
          - { rule: Q_ASPECT, train: S1 }
          - all: [{ train: S1, stopped: true }, { train: S1, front: neck@80..150 }]
          - { train: T2, arrived: true }
      - { never: { finding: authority-over-vehicle } }
  trap-points:
    title: Trap points lead it away
    summary: >-
      Points beyond the limit lie for a short spur, so nothing can reach the main line, with or without ETCS. S1 still
      leaves its area unseen, so the run is hazardous. The price is a set of points and the spur.
    set:
      layout.links: []
      layout.tracks.spur: { id: spur, length: 120, speed: 40 }
      layout.points.Trap: { id: Trap, toe: yard.start, normal: spur.start, reverse: neck.end, fouling: 30 }
    events:
      - when: { train: S1, passes: spur@80 }
        say: The trap points have led S1 into a spur, away from the main line. T2 can pass.
    expect:
      - { outcome: hazardous }
      - title: S1 runs into the spur, and T2 passes
        sequence:
          - { finding: vehicle-on-clear-track, train: S1 }
          - all: [{ train: S1, stopped: true }, { train: S1, front: spur }]
          - { train: T2, arrived: true }
      - { never: { finding: authority-over-vehicle } }
  ttd:
    title: Train detection at the way out
    summary: >-
      A section from the limit to the points detects S1, and T2 may then approach only on sight. It does not stop S1,
      which is on Clear track for a moment, and a nearer train could not have slowed in time. The price is the
      section, and T2 left waiting.
    set:
      layout.ttd: [{ id: Exit, over: [yard@0..30, neck, west@1980..2000, main@0..60] }]
      events.outside.say: S1 passes the limit, and a section detects it. The track as far as the points turns Unknown.
    events:
      - when: { train: T2, mode: OS }
        say: S1 fouls the main line, but T2 has been slowed, and may go on only on sight.
      - when: { train: T2, stopped: true }
        say: The driver of T2 has seen S1, and has stopped short of it.
    expect:
      - { outcome: hazardous }
      - title: The section reveals S1, and T2 loses full supervision over the points
        sequence:
          - all: [{ rule: REQ-TTD-9 }, { rule: REQ-TrackStatus-26, train: T2 }]
          - { train: T2, mode: OS }
          - { train: T2, stopped: true }
      - { never: { finding: authority-over-vehicle } }
