# ├── T1 ▶ ┄┄ hauled ┄┄▶ ── siding ──┼── line ─────── T2 ▶ ────── E
#    BG1                          BG2           BG3
format: 1
hazard: H-CMDerror-001
title: Cold movement detection validates a wrong position
summary: >-
  A train that is switched off remembers its position, and a cold movement detector says whether that is still good.
  Here the train is hauled forward and the detector misses it. Train and trackside both trust the old position, so the
  authority really ends that much further on, inside the train ahead.
related: [REQ-TTD-9, REQ-TTD-10, REQ-TTD-12, ENG-EoM-1, ENG-Generic-8]
assumed:
  - T1 is hauled 200 m within its siding, and nobody tells the dispatcher. That alone makes every run hazardous.
  - The detector misses the movement for certain, except in the variant on its failure rate.
  - >-
    The linking reaction is "none" in place of the default service brake, since a reaction is one of the mitigations.
    The on-board rejects a balise group that is not where it is expected, so none corrects the position.
  - The dispatcher does not act on a report of a linking error.
  - T2 stands at a platform throughout.
pace: 6
duration: 270
layout:
  tracks:
    - { id: siding, length: 550, speed: 40 }
    - { id: line, length: 900, speed: 80 }
  links: [[siding.end, line.start]]
  borders: [{ id: E, at: line.end }]
  balises:
    - { id: BG1, at: siding@100 }
    - { id: BG2, at: siding@530 }
    - { id: BG3, at: line@300 }
    - { id: BG4, at: line@600 }
trackside: { linkingReaction: none }
trains:
  - { id: T1, length: 100, front: siding@150, to: E, cmdMisses: 1, driver: { startsMission: false } }
  - { id: T2, length: 150, front: line@650 }
events:
  - { at: 0, do: power-off, train: T1, say: T1 is switched off in a siding. It remembers where it stands. }
  - { at: 20, do: haul, train: T1, distance: 200, say: Staff haul it 200 m along the siding. Its odometer is off. }
  - id: clear-track
    when: { train: T1, passes: siding@220 }
    say: The trackside still keeps Unknown track where T1 was left, and holds the track ahead of that Clear.
  - { at: 168, do: power-on, train: T1 }
  - { at: 170, do: start-mission, train: T1 }
  - when: { finding: position-outside-interval }
    say: T1 is switched on. Its detector wrongly says that it has not moved, so it reports its old position.
  - when: { all: [{ train: T1, mode: FS }, { train: T1, fasterThan: 5 }] }
    say: The authority is meant to end behind T2. Measured from where T1 really is, it ends inside T2.
  - id: balise
    when: { train: T1, passes: siding@540 }
    say: The first balise group comes 200 m early. No reaction is set, so T1 ignores it and runs on.
  - when: { finding: collision }
    say: T1 runs into T2, while its cab still shows authority ahead.
expect:
  - { outcome: collision }
  - title: The old position is accepted, and the authority reaches into T2
    sequence:
      - all: [{ train: T1, mode: NP }, { train: T1, front: siding@345..355 }]
      - { finding: position-outside-interval }
      - all: [{ train: T1, locationFront: siding@150..190 }, { train: T1, front: siding@345..355 }]
      - { finding: authority-over-vehicle, train: T1 }
      - { finding: collision, train: T1 }
variants:
  cmd-failure-rate:
    title: A detector that seldom fails
    summary: >-
      The detector misses one movement in ten. That is far worse than any real one, so that a few dozen seeds show
      both endings. When it works, T1 has no valid position and waits until the dispatcher has placed it. When it
      fails, the collision is the same as before: a lower rate makes it rarer, not milder, and costs better equipment.
    set: { trains.T1.cmdMisses: 0.1 }
    events:
      - at: 135
        say: Nine times in ten the detector notices. T1 then wakes with no valid position, and gets no authority.
      - when: { any: [{ alert: REQ-SoM-2, train: T1 }, { train: T1, passes: line@200 }] }
        after: 10
        say: The seed has decided whether the detector failed. Over many seeds, about one run in ten is a collision.
    expect:
      - title: Either the detector notices and the dispatcher is alerted, or T1 collides
        eventually: { any: [{ alert: REQ-SoM-2, train: T1 }, { finding: collision, train: T1 }] }
      - title: T1 moves off only if its old position has been accepted
        always: { any: [{ train: T1, located: true }, { train: T1, front: siding@345..355 }] }
        from: 168
  linking-reaction:
    title: A linking reaction at the first balise group
    summary: >-
      The authority says where each balise group is due. The first comes early, so T1 is tripped, and the trackside
      keeps it stopped. Until then it runs on a wrong authority, so the run is hazardous, and an obstacle before that
      group would still be hit. T1 blocks the way out of the siding until its position is established.
    set:
      trackside.linkingReaction: trip
      trackside.stopAfterLinkingError: true
      events.balise.say: The first balise group comes 200 m early, and T1 is tripped.
    events:
      - when: { train: T1, mode: PT }
        after: 5
        say: T1 stands well short of T2. The trackside gives it no new authority, since its position is in doubt.
    expect:
      - { outcome: hazardous }
      - title: The first balise group trips T1, and it stands short of T2
        sequence:
          - { finding: authority-over-vehicle, train: T1 }
          - all: [{ rule: Q_LINKREACTION, train: T1 }, { train: T1, front: siding@525..540 }]
          - all: [{ train: T1, mode: PT }, { train: T1, stopped: true }]
      - { never: { train: T1, passes: line@200 } }
  ttd:
    title: Train detection where trains start
    summary: >-
      The siding has a section. That tells that something is in it, but not where, so the haul goes unseen. The section
      clears too soon as T1 leaves, which raises an alert but corrects no position. For the price of the equipment the
      collision stays: as Part 6 warns, detection is not enough alone.
    set:
      layout.ttd: [{ id: Siding, over: siding@0..500 }]
      events.clear-track.say: T1 stays within the section of the siding, which shows occupied as it did before.
    expect:
      - { outcome: collision }
      - title: The section contradicts the reports only once T1 is on its way
        sequence:
          - { finding: position-outside-interval }
          - { finding: authority-over-vehicle, train: T1 }
          - { alert: REQ-TTD-12 }
          - { finding: collision, train: T1 }
      - { never: { any: [{ alert: REQ-TTD-9 }, { alert: REQ-TTD-10 }] } }
  ttd-short-sections:
    title: Train detection with a section for each berth
    summary: >-
      With more sections the haul crosses from one into the next, and the trackside makes the new place Unknown. T1
      still reports its old position, but that Unknown track lies ahead of it, and it is left waiting. A shorter haul
      would go unseen here too.
    extends: ttd
    set:
      layout.ttd.Siding.over: siding@0..180
      layout.ttd.Berth: { id: Berth, over: siding@180..500 }
      events.clear-track.say: T1 has entered the next section. No report explains that, so it turns Unknown.
    events:
      - at: 195
        say: The Unknown track in which T1 really stands lies ahead of its reported position, so it gets no authority.
    expect:
      - { outcome: hazardous }
      - title: The sections see the haul, and T1 is not authorised
        sequence:
          - any: [{ alert: REQ-TTD-9 }, { alert: REQ-TTD-10 }]
          - { alert: REQ-TTD-12 }
          - { alert: REQ-TrainLoc-13, train: T1 }
      - { never: { train: T1, authorised: true } }
