# ├──────── T1 ▶ ──────────┤ line
#          350           1000
format: 1
title: The TIMS falls silent
summary: >-
  T1 goes on reporting, but says nothing of its integrity. Thirty seconds after the last confirmation by its device,
  that counts as a loss. The driver's word does not put it off.
related: [REQ-LossTI-4, REQ-LossTI-5]
duration: 90
layout:
  tracks: [{ id: line, length: 1000 }]
trackside: { reportCycle: 2 }
trains:
  - { id: T1, length: 100, front: line@350 }
events:
  - { at: 40, do: fail-tims, train: T1, say: The TIMS falls silent. }
  - { when: { train: T1, integrity: lost }, say: The integrity wait timer expires. }
expect:
  - { outcome: safe }
  - title: 'REQ-LossTI-5: each confirmation by the device starts the 30 s anew'
    always: { track: line@250..350, status: occupied }
    from: 10
    until: 67
  - title: 'REQ-LossTI-4: then integrity is lost, and the area Unknown'
    always: { all: [{ train: T1, integrity: lost }, { track: line@250..350, reason: integrity-wait-expired }] }
    from: 75
variants:
  driver-confirms:
    title: The driver confirms, and the trackside accepts that
    set: { trackside.acceptDriverIntegrity: true }
    events:
      - { at: 60, do: confirm-integrity, train: T1, say: The driver confirms that the train is whole. }
    expect:
      - { outcome: safe }
      - title: "REQ-LossTI-5: the driver's confirmation does not restart the timer"
        at: 75
        holds: { train: T1, integrity: lost }
  no-timer:
    title: There is no integrity wait timer
    set: { trackside.integrityWaitTimer: false }
    expect:
      - { outcome: safe }
      - title: 'REQ-LossTI-4: switched off, the area stays Occupied'
        always: { track: line@250..350, status: occupied }
        from: 10
