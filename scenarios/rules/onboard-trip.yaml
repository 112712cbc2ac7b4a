# ├── T1 ▶ ───────── EoA ── DP ───── line ───── × ──┤
format: 1
title: A train that passes its End of Authority is tripped
summary: >-
  The driver runs on at the release speed. When the min safe front end passes the End of Authority the train is
  tripped, and it stops short of the Danger Point. From Post Trip it goes on only under a new authority.
duration: 200
layout:
  tracks: [{ id: line, length: 1400, speed: 60 }]
trackside: { overlap: 100 }
trains:
  - { id: T1, length: 100, front: line@300, dispatching: manual, to: line@1100 }
events:
  - { at: 5, do: request-path, train: T1, to: line@600 }
  - { when: { train: T1, passes: line@500 }, do: overrun-authority, train: T1, say: The driver does not stop. }
  - { at: 120, do: request-path, train: T1, to: line@1250, say: The dispatcher gives T1 a new path. }
expect:
  - { outcome: safe }
  - sequence:
      - all: [{ rule: EoA }, { train: T1, mode: TR }, { train: T1, front: line@600..660 }]
      - all: [{ train: T1, mode: PT }, { train: T1, stopped: true }]
      - { train: T1, arrived: true }
  - { at: 120, holds: { train: T1, front: line@600..700 }, title: T1 stands short of its Danger Point }
