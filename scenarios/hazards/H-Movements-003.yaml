#         outside  │ Level 3
# ── T2 ▶ ── N1 ▶ ── W ───────────── halt ───────────────── E
#                  0                500                   1500
format: 1
hazard: H-Movements-003
title: Undetected entry into the Level 3 area
summary: >-
  A train without a working radio is sent towards the Level 3 area by mistake, and nothing at the border stops it or
  detects it. It comes to a stand inside, on track that the trackside holds Clear, and the next train is authorised
  straight through it.
related:
  [REQ-LevelTrans-1, REQ-TTD-9, REQ-TTD-10, REQ-TrackStatus-22, REQ-TrackStatus-23, OPE-Generic-7, OPE-LossComms-1,
   ENG-LevelTrans-1]
assumed:
  - N1 runs in Level 0. It reads balises, is driven on sight at up to 40 km/h, and stops at a halt 500 m inside.
  - The base has no signal, stop balise or train detection at the border, since those are the mitigations.
  - The signal and the stop balise stand 300 m outside the border.
  - The section is 100 m long, and what it detects makes the next 500 m Unknown too, which takes in the halt.
  - The dispatcher needs 15 s to act on a call.
pace: 4
duration: 225
layout:
  tracks: [{ id: line, length: 1500, speed: 100 }]
  borders:
    - { id: W, at: line.start }
    - { id: E, at: line.end }
trains:
  - { id: N1, length: 100, etcs: level-0, enter: { border: W, at: 12, speed: 40 }, to: line@500 }
  - id: T2
    length: 200
    enter: { border: W, at: 135, speed: 100 }
    to: E
    brakes: { emergency: 1.1, service: 0.9 }
events:
  - id: opening
    at: 0
    say: N1 has no working radio, so it cannot report. By mistake it has been sent towards the Level 3 area.
  - id: entry
    when: { train: N1, passes: line@20 }
    say: N1 crosses the border. The trackside knows trains only by their reports, so it holds the whole line Clear.
  - id: halt
    when: { train: N1, arrived: true }
    say: N1 stands at a halt, unseen. T2 is coming, and will be given the whole line.
  - id: crash
    when: { finding: collision }
    say: T2 runs into the rear of N1 at line speed, under full supervision.
expect:
  - { outcome: collision }
  - title: N1 enters unseen, and T2 is authorised through it
    sequence:
      - { finding: vehicle-on-clear-track, train: N1 }
      - all: [{ train: N1, arrived: true }, { track: line, status: clear }]
      - { finding: authority-over-vehicle, train: T2 }
      - { finding: collision }
  - { never: { train: N1, session: true } }
variants:
  border-ttd:
    title: Train detection at the border
    summary: >-
      A short section detects N1, and the trackside makes the track beyond it Unknown. T2 sweeps that on sight and
      stops short. The run is hazardous, since N1 is inside a moment before the section shows it. The price is the
      section, and T2 left waiting behind N1.
    set:
      layout.ttd: [{ id: Entry, over: line@0..100 }]
      trackside.ttdProtection: 500
      events.entry.say: The section at the border detects a train that has not called. The track beyond turns Unknown.
      events.halt.say: N1 stands at a halt, inside the Unknown track. T2 may enter that only on sight.
    events:
      - id: seen
        when: { train: T2, stopped: true }
        say: The driver of T2 has seen N1, and has stopped short of it.
    expect:
      - { outcome: hazardous }
      - title: The section reveals the entry, and T2 follows on sight
        sequence:
          - { alert: REQ-LevelTrans-1 }
          - all: [{ train: N1, arrived: true }, { track: line@400..500, status: unknown }]
          - { train: T2, mode: OS }
          - all: [{ train: T2, stopped: true }, { train: T2, front: line@350..400 }]
      - { never: { finding: authority-over-vehicle } }
  beyond-the-protection:
    title: Train detection, with too short a reach
    summary: >-
      The section says that something has entered, but not how far it has gone. If only 200 m beyond it turn Unknown,
      N1 runs out of them. T2 sweeps them, finds nothing, and goes on under full supervision into a slower collision.
    extends: border-ttd
    set:
      trackside.ttdProtection: 200
      events.seen: null
      events.halt.say: N1 has run out of the far end of the Unknown track, and stands at a halt on Clear track.
      events.crash.say: T2 has swept the Unknown track and found it empty. Back in full supervision, it runs into N1.
    expect:
      - { outcome: collision }
      - title: N1 outruns the Unknown area, and T2 sweeps it in vain
        sequence:
          - { alert: REQ-LevelTrans-1 }
          - all: [{ train: N1, arrived: true }, { track: line@400..500, status: clear }]
          - { train: T2, mode: OS }
          - { train: T2, mode: FS }
          - all: [{ train: T2, passes: line@390 }, { not: { train: T2, fasterThan: 70 } }]
          - { finding: collision }
  entry-signal:
    title: The last signal stays at danger
    summary: >-
      The last lineside signal clears only for a train that the trackside has authorised, so N1 stops outside. It
      relies on the driver obeying it. The price is a signal, and an approach that N1 blocks for T2 until it is taken
      away.
    set: { layout.borders.W.entrySignal: true }
    events:
      - when: { train: N1, stopped: true }
        say: The trackside has authorised nobody, so the last signal stays at danger. N1 stops outside.
      - &blocked
        at: 135
        say: T2 is due now, but N1 blocks the approach. The Level 3 area is safe, and empty.
    expect:
      - { outcome: safe }
      - title: N1 stops at the signal, with no need of a trip
        at: 130
        holds: { all: [{ train: N1, stopped: true }, { train: N1, mode: UN }] }
      - &stays-outside { title: N1 never enters, never: { train: N1, front: line } }
  border-balise:
    title: A balise stops it
    summary: >-
      A balise group outside the border orders Level 3. N1 has no authority for that, so its own on-board trips it.
      This does nothing for a train without ETCS. The price is an emergency stop, and an approach that N1 blocks for T2.
    set: { layout.borders.W.stopBalise: true }
    events:
      - when: { train: N1, mode: TR }
        say: A balise orders N1 into Level 3. It has no authority there, so ETCS trips it before the border.
      - *blocked
    expect:
      - { outcome: safe }
      - title: The telegram trips N1
        sequence: [{ rule: M_LEVELTR, train: N1 }, { train: N1, stopped: true }, { train: N1, mode: PT }]
      - *stays-outside
  protected-entry:
    title: The dispatcher lets it in under protection
    summary: >-
      By rule the driver calls before the border and waits. The dispatcher makes the whole way of N1 Unknown, and then
      lets it in. It depends on that call. The price is that the line is closed while N1 is there, and T2 is left
      waiting.
    set:
      trains.N1.driver.unreportedMoves: protected
      events.opening.say: N1 has no working radio, so it cannot report. Its driver telephones the dispatcher, and waits.
      events.entry.say: N1 crosses the border. The trackside cannot see it, but all of its way is Unknown already.
      events.halt.say: N1 stands at a halt, inside the Unknown track. T2 will get no authority, and must wait outside.
    events:
      - when: { rule: REQ-TrackStatus-23 }
        say: The dispatcher makes the way to the halt Unknown, and lets N1 go.
    expect:
      - { outcome: safe }
      - title: The way is Unknown before N1 enters, and T2 is kept out
        sequence:
          - { track: line@0..500, reason: tms }
          - { train: N1, passes: line@1 }
          - { train: N1, arrived: true }
          - { train: T2, session: true }
      - { never: { train: T2, authorised: true } }
