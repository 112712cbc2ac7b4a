# ├─ T1 ▶ ──┼─────────┼─────────┼── T2 ▶ ─┼── ░ ────┤
# 0        400       800      1200      1600      2000
# T2 is located at 1373..1527.
format: 1
title: Fixed virtual blocks
summary: A block takes the worst status of any part of it, and a reservation ends at a block border.
related: [REQ-FVB-1]
pace: 4
duration: 60
layout:
  tracks: [{ id: line, length: 2000 }]
  balises: [{ id: B1, at: line@100, error: 0 }, { id: B2, at: line@1300, error: 0 }]
trackside: { fixedVirtualBlocks: 400 }
trains:
  - { id: T1, length: 100, front: line@300, to: line@1900, odometryError: 0 }
  - { id: T2, length: 100, front: line@1500 }
events:
  - { at: 1, do: create-unknown, over: line@1700..1720, say: 20 m of Unknown track make a whole block Unknown. }
  - { at: 1, do: create-unknown, over: line@1560..1580 }
  - { at: 15, say: T1 is authorised up to the block in which T2 stands. }
expect:
  - { outcome: safe }
  - title: "REQ-FVB-1: each block has one status, and Occupied wins over Unknown"
    at: 12
    holds:
      all:
        - { track: [line@0..400, line@1200..1600], status: occupied }
        - { track: line@400..1200, status: clear }
        - { track: line@1600..2000, status: unknown }
  - title: "REQ-FVB-1: the reservation ends at the block border, and the authority one L3 Margin before it"
    at: 50
    holds:
      all:
        - { track: line@1100..1200, reserved: true }
        - { track: line@1200..2000, reserved: false }
        - { train: T1, endOfAuthority: line@1149..1151 }
variants:
  ttd-border:
    title: A TTD border at 1300 is a block border
    set: { layout.ttd: [{ id: A, over: line@1300..1600 }] }
    expect:
      - { outcome: safe }
      - title: "REQ-FVB-1: the block of T2 begins with the section"
        at: 50
        holds: { all: [{ track: line@1300..1600, status: occupied }, { train: T1, dangerPoint: line@1299..1301 }] }
  moving-block:
    title: Full moving block
    set: { trackside.fixedVirtualBlocks: false }
    expect:
      - { outcome: safe }
      - { at: 50, holds: { all: [{ train: T1, dangerPoint: line@1372..1374 }, { track: line@1600..1700, status: clear }] } }
