# ├──── T1 ▶ ─────────────────────────┤ line
#      350                          1500
format: 1
title: What a first authority needs
summary: >-
  T1 has no TIMS, and is authorised all the same. That is a choice of the trackside. No setting lets it authorise a
  train that it cannot locate.
related: [REQ-MA-1, REQ-MA-9]
duration: 50
layout:
  tracks: [{ id: line, length: 1500 }]
trains:
  - { id: T1, length: 100, front: line@350, to: line@1200, tims: false }
events:
  - { at: 0, say: T1 starts a mission and asks for an authority. }
  - { when: { train: T1, passes: line@450 }, say: 'Nothing confirms its rear, so Unknown track stretches behind it.' }
expect:
  - { outcome: safe }
  - title: 'REQ-MA-9: an unconfirmed train is authorised'
    at: 15
    holds: { all: [{ train: T1, integrity: unconfirmed }, { train: T1, authorised: true }, { train: T1, mode: FS }] }
  - { at: 50, holds: { track: line@250..600, status: unknown } }
variants:
  confirmation-needed:
    title: The trackside insists on a confirmation
    set: { trackside.authoriseWithoutIntegrity: false, trains.T1.tims: true }
    events:
      - { at: 0, do: fail-tims, train: T1 }
      - { at: 30, do: repair-tims, train: T1, say: The TIMS confirms the train at last. }
    expect:
      - { outcome: safe }
      - title: 'REQ-MA-9: switched off, the train waits for its TIMS'
        always: { train: T1, authorised: false }
        until: 30
      - { at: 40, holds: { all: [{ train: T1, integrity: confirmed }, { train: T1, authorised: true }] } }
  no-location:
    title: T1 does not know where it is
    set: { trains.T1.position: unknown, trains.T1.tims: true }
    expect:
      - { outcome: safe }
      - title: 'REQ-MA-1: a train in session but without a location gets no authority'
        always:
          all:
            - { train: T1, session: true }
            - { train: T1, located: false }
            - { train: T1, authorised: false }
            - { train: T1, mode: SB }
        from: 5
