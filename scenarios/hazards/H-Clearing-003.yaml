#                                       ┌── siding ── S1 ▶ ──┤
# W ── T2 ▶ ── west ──── wagon ──────── P1 ─────── main ─────── E
#                    ▒▒▒▒ temporary shunting area ▒▒▒▒
format: 1
hazard: H-Clearing-003
title: Temporary shunting area deactivated over a wagon
summary: >-
  A works train shunts from the running line into a siding, and leaves a wagon behind. When the shunting area is
  switched off, the trackside finds that the lengths do not add up, and keeps the track Unknown. The dispatcher takes
  that for a leftover and removes it.
related: [REQ-TTD-7, REQ-TrackStatus-14, REQ-TrackStatus-24, OPE-Generic-1, OPE-Generic-2, OPE-SH-2]
assumed:
  - The wagon is 20 m long, and the crew tell the dispatcher that the running line is clear.
  - The dispatcher may override the trackside's refusal to remove an area that has a recorded length.
pace: 5
duration: 330
layout:
  tracks:
    - { id: west, length: 1000, speed: 100 }
    - { id: main, length: 600, speed: 100 }
    - { id: siding, length: 300, speed: 40 }
  points:
    - { id: P1, toe: west.end, normal: main.start, reverse: siding.start, position: reverse }
  borders:
    - { id: W, at: west.start }
    - { id: E, at: main.end }
  zones:
    - { id: Works, kind: shunting, over: [west@750..1000, main@0..70, siding], temporary: true }
trains:
  - { id: S1, length: 80, front: west@920 }
  - { id: T2, length: 150, enter: { border: W, at: 195, speed: 100 }, to: E }
events:
  - at: 0
    say: A works train, S1, stands on the running line. It is to be shunted into the siding.
  - at: 15
    do: activate
    zone: Works
  - at: 20
    do: shunt
    train: S1
    to: west@930
    say: The dispatcher switches a shunting area on. Trains do not report in it, so only their total length is kept.
  - at: 40
    do: split
    train: S1
    behind: 60
  - at: 45
    do: shunt
    train: S1
    to: siding@180
    say: The last wagon has been uncoupled, and S1 draws into the siding without it.
  - at: 105
    do: end-mission
    train: S1
  - at: 108
    do: start-mission
    train: S1
  - at: 114
    say: S1 reports again, 20 m shorter than it went in.
  - at: 135
    do: deactivate
    zone: Works
    say: The shunting area is switched off. With 20 m not accounted for, its track stays Unknown.
  - at: 160
    do: remove-unknown
    over: [west@750..1000, main@0..70, siding]
    override: true
  - when: { finding: vehicle-on-clear-track }
    say: Told that the line is clear, the dispatcher overrides the warning and removes the Unknown area.
  - when: { finding: authority-over-vehicle }
    after: 3
    say: T2 is authorised over the wagon in Full Supervision.
  - when: { finding: collision }
    say: T2 runs into the wagon at line speed.
expect:
  - { outcome: collision }
  - title: A length is left over, the dispatcher removes its area, and T2 is authorised over the wagon
    sequence:
      - { train: S1, mode: SH }
      - all: [{ rule: REQ-SH-6 }, { track: west@750..1000, recordedLength: 20 }]
      - all: [{ rule: REQ-TrackStatus-24 }, { track: west, status: clear }]
      - { finding: authority-over-vehicle }
      - { finding: collision, train: T2 }
variants:
  removal-procedure:
    title: No removal while a length is missing
    summary: >-
      A rule forbids the dispatcher to remove an area in which a length is not accounted for. The line stays blocked,
      and T2 waits, until someone has found the wagon or the mistake in the count.
    set: { dispatcher.removal: never-with-length }
    events:
      - when: { refusal: REQ-TrackStatus-24 }
        say: The crew say that the line is clear. But 20 m are missing, so the dispatcher may not remove the area.
      - when: { train: T2, stopped: true }
        say: T2 waits before the Unknown area, and the wagon inside it.
    expect:
      - { outcome: safe }
      - title: The removal is refused, and T2 stops before the area
        sequence:
          - { rule: REQ-SH-6 }
          - { refusal: REQ-TrackStatus-24 }
          - all: [{ train: T2, stopped: true }, { train: T2, front: west@500..750 }]
      - { always: { track: west@852..868, status: unknown }, from: 30 }
  sweeping:
    title: The next train sweeps the area
    summary: >-
      The dispatcher has the area swept instead of removing it. The next train loses time on sight even when the line is
      empty. Here it finds the wagon, and is left standing before it.
    set: { dispatcher.removal: by-sweeping }
    events:
      - when: { refusal: REQ-TrackStatus-24 }
        say: The crew say that the line is clear. The dispatcher leaves it to the next train to prove that.
      - when: { train: T2, mode: OS }
        say: T2 enters the area On Sight, slowly enough to stop short of anything.
      - when: { train: T2, stopped: true }
        say: The driver of T2 sees the wagon, and stops short of it.
    expect:
      - { outcome: safe }
      - title: T2 sweeps up to the wagon, and stops on sight
        sequence:
          - { refusal: REQ-TrackStatus-24 }
          - { train: T2, mode: OS }
          - { rule: REQ-TrackStatus-14, train: T2 }
          - all: [{ train: T2, stopped: true }, { train: T2, front: west@820..850 }]
      - { always: { track: west@862..868, status: unknown }, from: 30 }
  ttd:
    title: Train detection in the shunting area
    summary: >-
      Clear sections free the empty track by themselves, and the section under the wagon stays Unknown whatever the
      dispatcher does. T2 enters it on sight, and is left standing at the wagon. Shunting areas can then be set up only
      where there is such equipment.
    set:
      layout.ttd:
        - { id: Approach, over: west@750..950 }
        - { id: Points, over: [west@950..1000, main@0..70, siding@0..70] }
        - { id: Siding, over: siding@70..300 }
    events:
      - at: 160
        say: The dispatcher removes the Unknown area. But the wagon occupies a section, which stays Unknown.
      - when: { train: T2, mode: OS }
        say: Nobody knows why the section is occupied, so T2 may enter it only On Sight.
      - when: { train: T2, stopped: true }
        say: The driver of T2 sees the wagon, and stops short of it.
    expect:
      - { outcome: safe }
      - title: The empty section is cleared, the occupied one outlasts the removal, and T2 stops on sight
        sequence:
          - { rule: REQ-SH-6 }
          - all: [{ track: west@960..1000, status: clear }, { track: west@750..950, status: unknown }]
          - { rule: REQ-TrackStatus-24 }
          - { train: T2, mode: OS }
          - all: [{ train: T2, stopped: true }, { train: T2, front: west@820..850 }]
      - { never: { finding: vehicle-on-clear-track } }
