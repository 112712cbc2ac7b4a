# ├── B1 ── T1 ▶ ──── B2 ────── B3 ──────┤ line
#    150    200      500       800     1200
format: 1
title: 'ODO-3: The direction of movement is measured wrongly'
summary: >-
  T1 sets off, and its on-board believes that it is rolling back. Roll away protection stops it within metres, at every
  attempt. Each attempt adds to the error, until the train is outside the interval that it reports.
duration: 70
layout:
  tracks: [{ id: line, length: 1200, speed: 60 }]
  balises: [{ id: B1, at: line@150 }, { id: B2, at: line@500 }, { id: B3, at: line@800 }]
trains:
  - { id: T1, length: 100, front: line@200, to: line@900 }
events:
  - { id: fault, at: 0, do: inject-fault, train: T1, fault: ODO-3, say: The odometer of T1 takes forward for backward. }
  - when: { rule: D_NVROLL }
    say: T1 has drawn 2 m forward. ETCS sees a train that rolls back, and brakes it.
  - when: { finding: position-outside-interval }
    say: The driver has tried again. The train creeps forward, and its reported position creeps back.
expect:
  - { outcome: hazardous }
  - title: Roll away protection brakes T1, but the error grows
    sequence:
      - { rule: D_NVROLL }
      - { train: T1, stopped: true }
      - { finding: position-outside-interval }
  - { always: { train: T1, front: line@199..260 } }
variants:
  no-fault:
    title: Without the fault
    summary: T1 sets off unhindered.
    set: { events.fault: null }
    expect:
      - { outcome: safe }
      - { never: { rule: D_NVROLL } }
      - { eventually: { train: T1, passes: line@500 } }
