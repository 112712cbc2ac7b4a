# ├── T1 ▶ ── EoA ──────────── line ──── × ──┤
format: 1
title: Override lets a train pass its End of Authority
summary: >-
  The train stands at its End of Authority, and the driver selects Override. It goes on in Staff Responsible, at no
  more than 40 km/h and without a trip. No track is reserved for it, so the dispatcher first makes its way Unknown.
duration: 190
layout:
  tracks: [{ id: line, length: 1300, speed: 80 }]
trains:
  - { id: T1, length: 100, front: line@300, dispatching: manual, to: line@1000 }
events:
  - { at: 5, do: request-path, train: T1, to: line@450 }
  - { id: protect, at: 65, do: create-unknown, over: line@500..1100, sweepable: false, say: The way is protected. }
  - { at: 70, do: override, train: T1, say: The driver selects Override. }
expect:
  - { outcome: safe }
  - { at: 69, holds: { all: [{ train: T1, stopped: true }, { train: T1, front: line@400..450 }] } }
  - sequence: [{ all: [{ train: T1, passes: line@500 }, { train: T1, mode: SR }] }, { train: T1, arrived: true }]
  - { never: { train: T1, fasterThan: 40 }, from: 70 }
  - { never: { train: T1, mode: TR } }
variants:
  unprotected:
    title: The dispatcher does not protect the way
    summary: Between its reports, the train runs onto track that the trackside holds to be Clear.
    set: { events.protect: null }
    expect:
      - { outcome: hazardous }
      - eventually: { all: [{ finding: vehicle-on-clear-track }, { train: T1, mode: SR }] }
  run-out:
    title: The override runs out first
    summary: With T_NVOVTRP at 3 s, the train reaches its former End of Authority too late, and is tripped there.
    set: { nationalValues.T_NVOVTRP: 3 }
    expect:
      - { outcome: safe }
      - eventually: { all: [{ rule: D_NVOVTRP }, { train: T1, mode: TR }, { train: T1, front: line@450..490 }] }
  limited:
    title: Staff Responsible is limited to 200 m
    set: { nationalValues.D_NVSTFF: 200 }
    expect:
      - { outcome: safe }
      - { at: 190, holds: { all: [{ train: T1, stopped: true }, { train: T1, front: line@580..650 }] } }
