# Format 1 as it was released. Never edit this file: every later version must open it as it is.
#
#   In ──approach── Junction ──through──────onward── Out
#                        ╲──yard──┤      spur crosses the yard
format: 1
tracks:
  - { id: approach, name: Up Main, length: 1500, speed: 100, drawing: { level: 0, towards: right, x: 28000 } }
  - { id: through, length: 900, speed: 100, gradients: [{ from: 200, permille: 4 }, { from: 700, permille: -2.5 }] }
  - { id: onward, length: 700 }
  - { id: yard, length: 700, speed: 40 }
  - { id: spur, length: 200, speed: 20 }
points:
  - id: Junction
    name: Yard points
    toe: approach.end
    normal: through.start
    reverse: yard.start
    position: reverse
    fouling: 40
    sweeping: 45
    release: 60
    moveTime: 4
    drawing: { straight: normal }
links: [[through.end, onward.start]]
crossings: [{ id: X, at: [yard@150, spur@100], fouling: 20 }]
adjacent: [{ sides: [through@300..600, yard@300..600], opposed: false }]
borders:
  - { id: In, at: approach.start, entrySignal: true, classB: true, stopBalise: true }
  - { id: Out, at: onward.end }
platforms: [{ id: Halt, name: Mill Halt, over: through@450..620 }]
ttd: [{ id: Sidings, over: [yard@250..700] }]
zones:
  - { id: Viaduct, kind: eoa-exclusion, over: onward@100..200 }
  - { id: Cutting, kind: radio-hole, over: onward@300..400, temporary: true }
  - { id: Works, kind: shunting, over: [spur], temporary: true }
reversingAreas: [{ id: Tunnel, over: onward@450..600, facing: up, distance: 300, speed: 25, margin: 80 }]
balises:
  - { id: B1, at: approach@50, accuracy: 1, error: 0.5 }
  - { id: B2, at: approach@600 }
  - { id: B3, at: approach@1300 }
  - { id: B4, at: through@400 }
  - { id: B5, at: onward@350 }
  - { id: B6, at: yard@400 }
  - { id: B7, at: spur@20, dangerForShunting: down }
