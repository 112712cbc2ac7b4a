/** Lost communication and lost integrity. */
export const DEGRADED = {
  'REQ-LossComms-1': 'A train that is silent for the time of the mute timer has lost communication.',
  'REQ-LossComms-2': 'Every message from the train starts that time anew.',
  'REQ-LossComms-3':
    'The area of a mute train becomes Unknown and reaches to the end of its authority. Its session stays.',
  'REQ-LossComms-4': 'When the session expires, the same happens if it has not yet, and the reservation goes.',
  'REQ-RecoveryMgmt-1': 'A train that is heard again in the same session, with the same train data, is the same train.',
  'REQ-RecoveryMgmt-2': 'So is one that opens a new session with the same id and length.',
  'REQ-RecoveryMgmt-3': 'Once a device confirms that train, its area is Occupied and shrinks to its location.',
  'REQ-RadioHole-1': 'The dispatcher can switch temporary radio holes on and off.',
  'REQ-RadioHole-2': 'No authority ends in an active radio hole.',
  'REQ-RadioHole-3': 'Authorities may end there again once it is switched off.',
  'REQ-RadioHole-4': 'A timer starts when a train enters a radio hole.',
  'REQ-RadioHole-5': 'Until it is out, its mute, integrity wait and session timers do not count.',
  'REQ-RadioHole-6': 'If the radio hole timer runs out, the train has lost communication.',
  'REQ-RadioHole-7': 'The dispatcher is then alerted.',
  'REQ-RadioHole-8': 'The timer stops when the train reports from beyond the hole.',
  'REQ-LossTI-1': 'A train that reports lost integrity is believed.',
  'REQ-LossTI-2': 'Its area becomes sweepable Unknown, and the rear stays while the front goes on.',
  'REQ-LossTI-3':
    'What else follows is a choice: an alert, a trip, a shorter or held authority, a margin in rear, or nothing.',
  'REQ-LossTI-4': 'A train that reports for too long without a confirmation has lost integrity.',
  'REQ-LossTI-5': "Only a device's confirmation starts that time anew.",
  'REQ-LossTI-6': 'The cab shows the driver a loss of integrity.',
  'REQ-LossTI-7': 'A train whose length changes within a session has lost integrity.',
} as const;
