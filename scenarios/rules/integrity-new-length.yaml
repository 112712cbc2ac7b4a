# ├──── [ wagons | T1 ▶ ] ──────────┤ line
#       550     750    850        1500
format: 1
title: A new train length counts as lost integrity
summary: >-
  T1 uncouples 200 m of wagons and reports a length of 100 m in the same session. Its whole area turns Unknown, although
  no device has reported a loss.
related: [REQ-LossTI-7]
duration: 60
layout:
  tracks: [{ id: line, length: 1500 }]
trains:
  - { id: T1, length: 300, front: line@850 }
events:
  - { at: 14, do: fail-tims, train: T1, say: The TIMS is switched off for the uncoupling. }
  - { id: change, at: 15, do: split, train: T1, behind: 100, say: The driver uncouples and enters the new length. }
  - { at: 40, do: repair-tims, train: T1, say: The TIMS confirms the shorter train. }
expect:
  - { outcome: safe }
  - { at: 25, holds: { track: line@550..850, status: occupied } }
  - title: 'REQ-LossTI-7: the new length turns the whole area Unknown'
    at: 30
    holds: { all: [{ train: T1, integrity: lost }, { track: line@550..850, reason: new-train-length }] }
  - { at: 60, holds: { all: [{ track: line@750..850, status: occupied }, { track: line@550..720, status: unknown }] } }
variants:
  same-length:
    title: The driver enters the same length again
    set: { events.change: { id: change, at: 15, do: enter-train-data, train: T1, say: The driver enters 300 m again. } }
    expect:
      - { outcome: safe }
      - title: 'REQ-LossTI-7: an unchanged length changes nothing'
        always: { track: line@550..850, status: occupied }
        from: 10
        until: 38
