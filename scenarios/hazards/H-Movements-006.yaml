#                                              W
#                                              │ T3 ▼
# ├── R2 ▶ ── F1, failed ── ▒▒ for the rescue ▒▒ X ──────┤ branch
#                                              │ main
#                                              E
format: 1
hazard: H-Movements-006
title: Propelling beyond the secured area
summary: >-
  A locomotive couples to the rear of a failed train and pushes it. ETCS supervises the front of the locomotive, but
  the real front is a whole train further on, where nothing reports it and the driver cannot see. The locomotive stays
  within its authority while the failed train is pushed across a main line.
related: [REQ-TTD-9, REQ-TTD-10, OPE-Generic-7, OPE-OS-2, OPE-REC-1]
assumed:
  - The failed train is 200 m long and has no power. Nobody rides at its front to guide the driver.
  - The locomotive reports its own length, since train data describe only what is behind the cab.
  - The dispatcher secures the rescue with an Unknown area that ends 60 m before the crossing.
  - Coupling up and starting again take seconds here, where a real rescue takes many minutes.
  - The section of the mitigation begins 300 m before the crossing, which leaves a slow rescue room to stop.
pace: 4
duration: 220
layout:
  tracks:
    - { id: branch, length: 1400, speed: 60 }
    - { id: main, length: 2300, speed: 100 }
  crossings: [{ id: X, at: [branch@1000, main@1900] }]
  borders:
    - { id: W, at: main.start }
    - { id: E, at: main.end }
trains:
  - { id: F1, length: 200, front: branch@450, driver: { startsMission: false } }
  - { id: R2, length: 20, front: branch@150 }
  - id: T3
    length: 200
    enter: { border: W, at: 115, speed: 100 }
    to: E
    brakes: { emergency: 1.1, service: 0.9 }
events:
  - at: 0
    do: power-off
    train: F1
    say: F1 has failed and has no power. A locomotive, R2, is to rescue it from behind.
  - { at: 6, do: join, train: R2, with: F1 }
  - when: &coupled { train: R2, arrived: true }
    say: R2 has coupled to the rear of F1. From now on its driver sees nothing but the back of that train.
  - { when: *coupled, after: 5, do: start-mission, train: R2 }
  - { when: *coupled, after: 15, do: create-unknown, over: branch@450..940 }
  - { when: *coupled, after: 20, do: send, train: R2, to: branch@1350 }
  - { when: *coupled, after: 20, do: request-path, train: R2, to: branch@890 }
  - id: authority
    when: *coupled
    after: 22
    do: sweep
    train: R2
    say: The dispatcher lets R2 push on sight as far as the crossing, where it is to wait for an express.
  - when: { train: R2, passes: branch@400 }
    say: The trackside follows the front of R2. The real front, that of F1, is 200 m further on.
  - when: { finding: authority-over-vehicle }
    say: R2 is well within its authority, but F1 is being pushed onto the crossing, in the path of the express T3.
  - when: { finding: collision }
    say: T3 strikes the side of F1. To the trackside, the rescue is still waiting short of the crossing.
expect:
  - { outcome: collision }
  - title: R2 is authorised as if it were alone, and pushes F1 into the path of T3
    sequence:
      - all: [{ train: R2, mode: OS }, { train: R2, endOfAuthority: branch@880..900 }]
      - { finding: vehicle-on-clear-track }
      - { finding: authority-over-vehicle, train: T3 }
      - all: [{ finding: collision }, { train: R2, locationFront: branch@800..940 }]
  - { title: R2 itself never passes its End of Authority, never: { train: R2, passes: branch@890 } }
variants:
  rescue-procedure:
    title: The authority allows for the pushed train
    summary: >-
      By rule, the On Sight authority of a rescue ends early by the length that is pushed, so the real front stops
      where the locomotive would have. It depends on the dispatcher knowing that length. The rescue moves in short
      steps, and is left waiting for the next one.
    set:
      dispatcher.allowsForPropelling: true
      events.authority.say: The dispatcher lets R2 push on sight, but ends its authority 200 m early to allow for F1.
    events:
      - when: { train: T3, passes: main@1500 }
        say: R2 has stopped at its End of Authority. That leaves F1 short of the crossing, and the express T3 passes.
    expect:
      - { outcome: safe }
      - title: The authority ends a train's length early, and T3 passes
        sequence:
          - all: [{ train: R2, mode: OS }, { train: R2, endOfAuthority: branch@680..700 }]
          - { train: R2, passes: branch@600 }
          - { train: R2, stopped: true }
          - { train: T3, arrived: true }
      - { never: { train: R2, passes: branch@700 } }
  ttd:
    title: Train detection before the crossing
    summary: >-
      The front of F1 occupies a section that R2 cannot have reached. The trackside makes it Unknown and cuts the
      authority of R2 back. This works only because the section begins well before the crossing. The price is the
      equipment, and a rescue that is left waiting behind its own load.
    set:
      layout.ttd:
        - { id: Approach, over: branch@700..940 }
        - { id: Crossing, over: [branch@940..1060, main@1840..1960] }
    events:
      - when: { rule: REQ-TTD-9 }
        say: A section ahead of R2 turns occupied, and no report explains it. The trackside stops R2 short of it.
      - when: { train: T3, passes: main@1500 }
        say: The section has revealed the real front in time. F1 stands short of the crossing, and T3 passes.
    expect:
      - { outcome: safe }
      - title: The section reveals the real front, and R2 is stopped
        sequence:
          - all: [{ train: R2, mode: OS }, { train: R2, endOfAuthority: branch@880..900 }]
          - { rule: REQ-TTD-9 }
          - { train: R2, endOfAuthority: branch@600..700 }
          - { train: R2, stopped: true }
          - { train: T3, arrived: true }
      - { never: { train: R2, passes: branch@700 } }
