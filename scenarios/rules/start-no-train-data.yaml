# ├── B1 ──────── T1 ▶ ──────────┤
#     200      300..400         800
format: 1
title: The train data never comes
summary: A driver opens the desk and enters nothing. The dispatcher is alerted, and ends the session.
related: [REQ-SoM-6, REQ-SoM-7, REQ-SoM-8]
pace: 4
duration: 60
layout:
  tracks: [{ id: line, length: 800 }]
  balises: [{ id: B1, at: line@200, error: 0 }]
trackside: { trainDataTimer: 30 }
trains:
  - { id: T1, length: 100, front: line@400, driver: { dataEntryTime: 600 } }
events:
  - { at: 0, say: "T1 opens a session, but its driver enters no train data." }
  - { at: 40, do: end-session, train: T1, say: The dispatcher has the session ended. }
expect:
  - { outcome: safe }
  - title: "REQ-SoM-8: the alert comes when the 30 s are up"
    eventually: { alert: REQ-SoM-8, train: T1 }
    by: 33
  - { never: { alert: REQ-SoM-8 }, until: 30 }
  - { always: { train: T1, session: true }, from: 5, until: 40 }
  - title: "REQ-SoM-6: the session ends, and the track stays protected"
    always: { all: [{ train: T1, session: false }, { track: line@274..426, status: unknown }] }
    from: 45
  - title: "REQ-SoM-7: leaving without train data raises an alert"
    eventually: { all: [{ alert: REQ-SoM-7, train: T1 }, { train: T1, session: false }] }
variants:
  alerts-off:
    title: Both alerts are switched off
    set: { trackside.trainDataTimer: false, trackside.alertWithoutTrainData: false }
    expect: &quiet
      - { outcome: safe }
      - { never: { any: [{ alert: REQ-SoM-7 }, { alert: REQ-SoM-8 }] } }
      - { at: 45, holds: { train: T1, session: false } }
  data-in-time:
    title: The data comes in time
    set: { trains.T1.driver.dataEntryTime: 20 }
    expect: *quiet
