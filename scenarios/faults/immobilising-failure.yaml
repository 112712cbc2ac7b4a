# ├── T3 ▶ ──── T2 ▶ ──── T1 ▶ ──────── E
#     150       550       950         1600
format: 1
title: 'Immobilising failure: A second unit fails while the first train is removed'
summary: >-
  The on-board of T1 fails and is isolated, and the train is driven out of the area on sight, under an Unknown area.
  Before it has gone, the on-board of T2 fails too. This is the event from which the EIM paper derives its reliability
  requirement. No harm is done, but two trains run unsupervised, and T3 waits for both.
assumed:
  - A driver isolates the unit a minute after it fails. The paper allows two hours for the whole removal.
  - A silent train keeps its session, and so its reservation, for 300 s. Most of the delay comes from that.
  - The dispatcher takes the Unknown track off once staff have seen the trains leave complete, and their sessions are over.
pace: 10
duration: 530
layout:
  tracks: [{ id: line, length: 1600, speed: 80 }]
  borders: [{ id: E, at: line.end }]
trains:
  - { id: T1, length: 100, front: line@950, to: E, driver: { unreportedMoves: protected } }
  - { id: T2, length: 100, front: line@550, to: E, driver: { unreportedMoves: protected } }
  - { id: T3, length: 100, front: line@150, to: E }
events:
  - id: first
    at: 20
    do: fail-onboard
    train: T1
    say: The on-board of T1 fails. It applies the emergency brake, and falls silent.
  - when: { rule: REQ-LossComms-3, train: T1 }
    say: The trackside has lost T1, and holds its whole authority Unknown. T2 and T3 queue behind it.
  - when: { train: T1, mode: SF }
    after: 60
    do: isolate
    train: T1
    say: The driver isolates the unit, and asks the dispatcher to protect the way out of the area.
  - when: { all: [{ train: T1, mode: IS }, { train: T1, fasterThan: 1 }] }
    say: The way is Unknown, and closed to other trains. T1 runs on sight, with no supervision and no reports.
  - id: second
    when: { train: T1, passes: line@1200 }
    do: fail-onboard
    train: T2
    say: Before T1 is out, the on-board of T2 fails too.
  - { when: { train: T2, mode: SF }, after: 60, do: isolate, train: T2, say: T2 is isolated too. }
  - when: { all: [{ train: T2, mode: IS }, { train: T1, arrived: true }] }
    after: 15
    say: T1 has left unseen, so the way stays reserved for it until its session times out. T2 must wait for that.
  - when: { all: [{ train: T2, mode: IS }, { train: T2, fasterThan: 1 }] }
    say: T2 follows on sight, under an Unknown area of its own. T3 still waits.
  - id: reopen
    when: { all: [{ train: T2, arrived: true }, { train: T2, session: false }] }
    after: 15
    do: remove-unknown
    over: line
    override: true
    say: Staff report that no vehicle has been left behind. The dispatcher takes the Unknown track off.
  - id: delay
    when: { train: T3, arrived: true }
    say: T3, which had no fault, leaves the area six minutes late.
expect:
  - { outcome: safe }
  - title: T2 fails while T1 is being removed, and is removed after it
    sequence:
      - { train: T1, mode: SF }
      - { rule: REQ-LossComms-3, train: T1 }
      - { all: [{ train: T1, mode: IS }, { train: T1, fasterThan: 1 }, { track: line@1050..1600, reason: tms }] }
      - { all: [{ train: T2, mode: SF }, { train: T1, front: line@1200..1600 }] }
      - { train: T1, arrived: true }
      - { all: [{ train: T2, mode: IS }, { train: T2, fasterThan: 1 }, { track: line@800..1600, reason: tms }] }
      - { train: T2, arrived: true }
      - { track: line@900..1600, status: clear }
      - { train: T3, arrived: true }
  - title: An isolated train runs at no more than 40 km/h
    never:
      any:
        - { all: [{ train: T1, mode: IS }, { train: T1, fasterThan: 40 }] }
        - { all: [{ train: T2, mode: IS }, { train: T2, fasterThan: 40 }] }
  - { title: T3 is still in the area six minutes after it was due out, never: { train: T3, arrived: true }, until: 500 }
  - { title: T3 is less than six and a half minutes late, eventually: { train: T3, arrived: true }, by: 525 }
variants:
  one-failure:
    title: With one failure
    summary: Only T1 fails. The trains behind it wait until its session has timed out.
    set:
      duration: 450
      events.second: null
      events.reopen.when: { all: [{ train: T1, arrived: true }, { train: T1, session: false }] }
      events.delay.say: T3 leaves the area about five minutes late.
    expect:
      - { outcome: safe }
      - { always: { train: T2, mode: FS }, from: 10, until: 350 }
      - { title: T3 is over four and a half minutes late, never: { train: T3, arrived: true }, until: 410 }
      - { title: T3 is less than five and a quarter minutes late, eventually: { train: T3, arrived: true }, by: 450 }
  no-fault:
    title: Without a failure
    summary: The three trains follow each other out of the area.
    set:
      duration: 150
      events.first: null
      events.second: null
      events.reopen: null
      events.delay.say: T3 leaves the area on time.
    expect:
      - { outcome: safe }
      - { title: T3 is not out before 2:15, never: { train: T3, arrived: true }, until: 135 }
      - { title: T3 is out by 2:20, eventually: { train: T3, arrived: true }, by: 140 }
