# ├──── T1 ▶ ────────────────────┊───────────────────┤ line
#      350                     2000                 3500
format: 1
title: The dispatcher takes track back
summary: >-
  T1 holds an authority to 3200, and the dispatcher wants back all track beyond 2000. The trackside asks the train
  first, and cuts the reservation only when the train has agreed.
related: [REQ-Reserved-9, REQ-Reserved-10]
pace: 6
duration: 130
layout:
  tracks: [{ id: line, length: 3500 }]
trains:
  - { id: T1, length: 100, front: line@350, to: line@3200, dispatching: manual }
events:
  - { at: 8, do: request-path, train: T1, to: line@3200, say: T1 is authorised to 3200. }
  - id: cancel
    at: 30
    do: cancel-path
    train: T1
    beyond: line@2000
    say: The dispatcher asks for the track beyond 2000.
expect:
  - { outcome: safe }
  - title: 'REQ-Reserved-10: the track stays reserved while the question is on its way'
    at: 30.5
    holds: { track: line@2000..3250, reserved: true, train: T1 }
  - title: 'REQ-Reserved-9: the reservation then ends at 2000'
    at: 33
    holds:
      all:
        - { track: line@1000..2000, reserved: true, train: T1 }
        - { track: line@2000..3500, reserved: false }
        - { train: T1, endOfAuthority: line@1949..1951 }
  - { at: 130, holds: { train: T1, front: line@1800..1950 } }
variants:
  too-late:
    title: T1 is too near to stop
    set: { events.cancel.at: null, events.cancel.when: { train: T1, passes: line@1700 }, duration: 110 }
    expect:
      - { outcome: safe }
      - title: 'REQ-Reserved-10: a train that refuses keeps its reservation'
        always: { track: line@3200..3250, reserved: true, train: T1 }
        from: 10
      - { eventually: { refusal: REQ-Reserved-10, train: T1 } }
      - { eventually: { train: T1, passes: line@2100 } }
  unheard:
    title: T1 cannot be asked
    set: { duration: 55 }
    events:
      - { at: 29, do: cut-radio, train: T1, say: The radio fails. }
    expect:
      - { outcome: safe }
      - title: 'REQ-Reserved-10: without an answer nothing is given up'
        always: { track: line@2000..3250, reserved: true, train: T1 }
        from: 10
