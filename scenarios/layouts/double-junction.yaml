# A branch leaves a double line, and crosses one of its tracks on the level. The junction has train detection.
# WN ── north-w ── P1 ── north-e ──────── EN
#                   ╲
# WS ── south-w ── P2 ─X1─ south-e ────── ES
#                    ╲  ╲── branch-n ──── BN
#                     ╲──── branch-s ──── BS
format: 1
tracks:
  - { id: north-w, length: 1100 }
  - { id: north-e, length: 1000 }
  - { id: south-w, length: 1100 }
  - { id: south-e, length: 1000 }
  - { id: branch-n, length: 900, speed: 70 }
  - { id: branch-s, length: 900, speed: 70 }
points:
  - { id: P1, toe: north-w.end, normal: north-e.start, reverse: branch-n.start }
  - { id: P2, toe: south-w.end, normal: south-e.start, reverse: branch-s.start }
crossings:
  - { id: X1, at: [south-e@130, branch-n@130], fouling: 40 }
adjacent:
  - { sides: [north-w, south-w] }
  - { sides: [north-e, south-e] }
borders:
  - { id: WN, at: north-w.start }
  - { id: WS, at: south-w.start }
  - { id: EN, at: north-e.end }
  - { id: ES, at: south-e.end }
  - { id: BN, at: branch-n.end }
  - { id: BS, at: branch-s.end }
ttd:
  - { id: North, over: [north-w@1080..1100, north-e@0..65, branch-n@0..65] }
  - { id: South, over: [south-w@1080..1100, south-e@0..65, branch-s@0..65] }
  - { id: Diamond, over: [south-e@65..200, branch-n@65..200] }
