# ├──── T1 ▶ ═══════════╡─────── Parked ──────┤ line
#      350            1050     1750..1850   2500
format: 1
title: The trackside restarts
summary: >-
  After a restart all track is Unknown. The stored areas come back, with T1's reservation as Unknown track, and nothing
  is reserved until the responsible person has confirmed that initialisation is complete.
related: [REQ-TrackInit-1, REQ-TrackInit-2, REQ-TrackInit-3, REQ-TrackInit-4, REQ-TrackInit-5, REQ-Reserved-12]
pace: 6
duration: 130
layout:
  tracks: [{ id: line, length: 2500 }]
trains:
  - { id: T1, length: 100, front: line@350, to: line@1500, dispatching: manual }
  - { id: Parked, length: 100, front: line@1850, driver: { startsMission: false } }
events:
  - { at: 8, do: request-path, train: T1, to: line@1000 }
  - { at: 15, do: restart-trackside, outage: 10, say: The trackside fails for ten seconds. }
  - { id: ahead, at: 60, do: reserve-path, from: line@2000, to: line@2300 }
  - { id: early, at: 70, do: request-path, train: T1, to: line@1500, say: A path is asked for too early. }
  - { id: confirm, at: 90, do: confirm-initialisation, say: The responsible person confirms the initialisation. }
  - { id: again, at: 95, do: request-path, train: T1, to: line@1500, say: Now the path is granted. }
expect:
  - { outcome: safe }
  - { title: 'REQ-TrackInit-1: all track is sweepable Unknown', at: 16, holds: { track: line, sweepable: true } }
  - title: 'REQ-TrackInit-2: the stored area of the parked train is back, with its length'
    at: 26
    holds: { track: line@1750..1850, recordedLength: 100 }
  - title: 'REQ-Reserved-12: the stored reservation is Unknown track that holds T1'
    at: 25
    holds:
      all: [{ track: line@250..1050, recordedLength: 100 }, { track: line@250..1050, reason: communication-lost }]
  - title: 'REQ-TrackInit-3: the initial area waits for the confirmation'
    always: { track: line@2000..2500, reason: initialisation }
    from: 16
    until: 89
  - title: 'REQ-TrackInit-5: until then nothing is reserved or authorised'
    always: { all: [{ track: line, reserved: false }, { train: T1, authorised: false }] }
    from: 16
    until: 89
  - { title: 'REQ-TrackInit-5: a request is refused for that reason', at: 60, holds: { refusal: REQ-TrackInit-5 } }
  - { at: 89, holds: { train: T1, located: true } }
  - title: 'REQ-TrackInit-4: the confirmation clears the initial area, and no other'
    at: 91
    holds:
      all:
        - { track: [line@0..200, line@1100..1700, line@1900..2500], status: clear }
        - { track: line@1750..1850, status: unknown }
  - { at: 130, holds: { all: [{ train: T1, endOfAuthority: line@1499..1501 }, { train: T1, fasterThan: 10 }] } }
variants:
  unattended:
    title: Valid stored information needs no confirmation
    set:
      trackside.confirmInitialisation: false
      events.confirm: null
      events.early: null
      events.again: null
      duration: 40
    expect:
      - { outcome: safe }
      - title: 'REQ-TrackInit-4: the stored information completes the initialisation'
        at: 25
        holds:
          all:
            - { track: [line@0..200, line@1051..1700, line@1900..2500], status: clear }
            - { track: [line@250..1050, line@1750..1850], status: unknown }
  too-old:
    title: The stored information is too old
    extends: unattended
    set: { trackside.storedInformation: 5 }
    expect:
      - { outcome: safe }
      - title: 'REQ-TrackInit-2: nothing is restored, and all track stays Unknown'
        at: 40
        holds:
          all: [{ track: line, status: unknown }, { not: { track: line@1750..1850, recordedLength: 100 } }]
