#                    ◀ hauled ┌── Tamper ── siding ──┤
# W ── T1 ▶ ──── west ────── P1 ──────── main ──────── E
format: 1
hazard: H-Clearing-002
title: Outdated stored information at initialisation
summary: >-
  While the trackside is down, staff haul a switched-off tamper out of a siding onto the running line. The trackside
  comes back, trusts what it had stored, and starts by itself. It guards the empty siding, and holds the track under the
  tamper Clear.
related: [REQ-TrainLoc-2, REQ-TrackStatus-27, REQ-TrackInit-4, OPE-TrackInit-1, OPE-TrackInit-2, OPE-TrackInit-3,
  OPE-TrackInit-4, ENG-TrackInit-1, ENG-TrackInit-2]
assumed:
  - The outage lasts three minutes, which stands for one of hours. The limit of the mitigation is one minute.
  - The base trusts stored information for a week, in effect for ever, and then needs no confirmation by a person.
  - A dispatcher who has to confirm first has staff report every standing vehicle, which takes 45 s.
pace: 6
duration: 375
layout:
  tracks:
    - { id: west, length: 1200, speed: 100 }
    - { id: main, length: 600, speed: 100 }
    - { id: siding, length: 300, speed: 40 }
  points:
    - { id: P1, toe: west.end, normal: main.start, reverse: siding.start, position: reverse }
  borders:
    - { id: W, at: west.start }
    - { id: E, at: main.end }
trackside: { storedInformation: 604800, confirmInitialisation: false }
dispatcher: { beforeConfirming: protect-stabled, reactionTime: 45 }
trains:
  - { id: Tamper, length: 40, front: siding@130, driver: { startsMission: false } }
  - { id: T1, length: 150, enter: { border: W, at: 235, speed: 100 }, to: E }
events:
  - at: 0
    do: power-off
    train: Tamper
    say: A tamper stands in a siding, switched off. The trackside guards its place as Unknown track.
  - at: 25
    do: restart-trackside
    outage: 180
    say: The trackside fails. It has stored its areas, but sees nothing of what happens from now on.
  - at: 50
    do: haul
    train: Tamper
    distance: -200
    say: No trains are running, so staff take the chance to haul the tamper out to a work site.
  - when: { train: Tamper, passes: west@1190 }
    say: The tamper is now on the running line. What the trackside has stored is out of date.
  - when: { finding: vehicle-on-clear-track }
    say: The trackside is back, and trusts its store. It guards the empty siding, and holds the running line Clear.
  - when: { finding: authority-over-vehicle }
    after: 5
    say: T1 is authorised along the running line in Full Supervision.
  - when: { finding: collision }
    say: T1 runs into the tamper at line speed.
expect:
  - { outcome: collision }
  - title: The tamper is moved unseen, its old area comes back, and T1 is authorised over its new place
    sequence:
      - { rule: REQ-TrackInit-1 }
      - { train: Tamper, passes: west@1190 }
      - all: [{ rule: REQ-TrackInit-4 }, { track: siding@90..130, recordedLength: 40 }, { track: west, status: clear }]
      - { finding: authority-over-vehicle }
      - { finding: collision, train: T1 }
variants:
  validity-time:
    title: Stored information has a time limit
    summary: >-
      The outage is longer than the limit, so the store is discarded and a person must confirm. The limit itself finds
      nothing: the dispatcher's procedure does, and a move within the limit would still be missed. The restart takes
      longer, and T1 is left waiting before the tamper.
    set: { trackside.storedInformation: 60 }
    events:
      - when: { rule: REQ-TrackInit-2 }
        do: confirm-initialisation
        say: The trackside is back, but its store is too old to use. The dispatcher asks staff where vehicles stand.
      - when: { rule: REQ-TrackStatus-23 }
        say: The tamper gets an Unknown area where it really is, and only then is the rest declared Clear.
      - when: { all: [{ train: T1, stopped: true }, { train: T1, front: west@800..1090 }] }
        say: The authority of T1 ends before the tamper, and T1 waits there.
    expect:
      - { outcome: safe }
      - title: The store is not used, the tamper is protected where it stands, and T1 stops before it
        sequence:
          - { train: Tamper, passes: west@1190 }
          - all: [{ rule: REQ-TrackInit-2 }, { track: west, reason: initialisation }]
          - all: [{ rule: REQ-TrackInit-3 }, { track: west@1090..1130, reason: tms }]
          - all: [{ train: T1, stopped: true }, { train: T1, front: west@800..1070 }]
      - { never: { track: siding@90..130, recordedLength: 40 }, from: 26 }
