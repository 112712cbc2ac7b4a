# ├── B1 ── T1 ▶ ──── B2 ────── B3 ──────┤ line
#    150    200      500       800     1200
format: 1
title: 'TRANS-BALISE-2: A balise group is not detected'
summary: >-
  The antenna reads nothing. Linking has announced B2, so the on-board misses it as soon as its window has closed, and
  brakes. A group that is not announced has no such protection.
duration: 90
layout:
  tracks: [{ id: line, length: 1200, speed: 60 }]
  balises: [{ id: B1, at: line@150 }, { id: B2, at: line@500, dangerForShunting: up }, { id: B3, at: line@800 }]
  zones: [{ id: Yard, kind: shunting, over: line@50..560, temporary: true }]
trains:
  - { id: T1, length: 100, front: line@200, to: line@900 }
events:
  - id: fault
    at: 0
    do: inject-fault
    train: T1
    fault: TRANS-BALISE-2
    say: The balise antenna of T1 fails silently.
  - { id: passing, when: { train: T1, passes: line@500 }, say: T1 passes B2 and reads nothing. }
  - when: { rule: Q_LINKREACTION }
    say: The window for B2 has closed, and it was not found. ETCS applies the service brake.
expect:
  - { outcome: safe }
  - title: T1 is braked when the window for B2 closes
    sequence:
      - { train: T1, passes: line@500 }
      - { all: [{ rule: Q_LINKREACTION }, { train: T1, front: line@510..570 }] }
      - { all: [{ train: T1, stopped: true }, { train: T1, front: line@550..800 }] }
variants:
  no-fault:
    title: Without the fault
    summary: T1 finds each group in its place, and arrives.
    set: { events.fault: null, events.passing: null }
    expect:
      - { outcome: safe }
      - { never: { rule: Q_LINKREACTION } }
      - { eventually: { train: T1, arrived: true } }
  shunting:
    title: In Shunting
    summary: >-
      B2 shows Danger for Shunting, and is all that guards the end of the yard. Nothing has announced it, so nothing
      misses it, and the train leaves the shunting area.
    set: { layout.zones.Yard.temporary: false, trains.T1.to: null, trains.T1.driver.stopsAtShuntingLimit: false }
    events:
      - at: 8
        do: shunt
        train: T1
        to: line@700
        say: The driver shunts, and misjudges where the yard ends.
    expect:
      - { outcome: hazardous }
      - title: T1 passes B2 untripped, and leaves the yard
        sequence:
          - { all: [{ train: T1, passes: line@500 }, { train: T1, mode: SH }] }
          - { finding: vehicle-on-clear-track, train: T1 }
      - { never: { train: T1, mode: TR } }
  shunting-no-fault:
    title: In Shunting, without the fault
    summary: B2 trips the train, which stops inside the yard.
    extends: shunting
    set: { events.fault: null, events.passing: null }
    events:
      - when: { train: T1, mode: TR }
        say: B2 shows Danger for Shunting, and T1 is tripped.
    expect:
      - { outcome: safe }
      - title: B2 trips T1
        sequence:
          - { rule: Q_ASPECT }
          - { all: [{ train: T1, stopped: true }, { train: T1, front: line@500..560 }] }
