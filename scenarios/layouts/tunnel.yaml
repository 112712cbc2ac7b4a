# Plain line through a tunnel with no radio, and over a viaduct on which no train may be stopped.
# W ── line ──[ tunnel ]────( viaduct )──── E
format: 1
tracks:
  - { id: line, length: 4200, speed: 140, gradients: [{ from: 600, permille: -12 }, { from: 1900, permille: 8 }] }
borders:
  - { id: W, at: line.start }
  - { id: E, at: line.end }
zones:
  - { id: Tunnel, kind: radio-hole, over: line@1300..1700 }
  - { id: Viaduct, kind: eoa-exclusion, over: line@2900..3150 }
balises: { every: 700, accuracy: 5 }
