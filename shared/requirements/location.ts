/** Train Location, and Start and End of Mission. */
export const LOCATION = {
  'REQ-TrainLoc-1':
    'A train in session that is at least partly inside the borders has a Train Location, made from the reports of its leading cab alone.',
  'REQ-TrainLoc-2':
    'For each such train the trackside keeps its id, running number, length, latest report and confirmed rear end, with the time of that knowledge.',
  'REQ-TrainLoc-3': 'The dispatcher is shown where each train is, with its mode, speed and integrity.',
  'REQ-TrainLoc-4':
    'A Start of Mission report that fits one place only gives a location that is just the doubt about the front end.',
  'REQ-TrainLoc-5':
    'A first report outside Start of Mission gives a location too. That of an entering train begins at the border.',
  'REQ-TrainLoc-6': 'When a length arrives or changes, the rear of the location goes to the min safe rear end.',
  'REQ-TrainLoc-7':
    'The front of the location is the max safe front end of the latest report, whichever way the train moves.',
  'REQ-TrainLoc-8':
    'The rear advances to the confirmed rear end when a device vouches for the train, and only in FS, OS or SB.',
  'REQ-TrainLoc-9': "The driver's word can advance the rear in the same modes, but leaves the area Unknown.",
  'REQ-TrainLoc-10': 'A train with which the trackside has lost its session has no location. Its area stays behind.',
  'REQ-TrainLoc-11': 'A train that is wholly beyond a border has no location.',
  'REQ-TrainLoc-12':
    'When a train turns up where it should not be, the authorities at risk are shortened, or their trains stopped.',
  'REQ-TrainLoc-13': 'The dispatcher is alerted when a train turns up where it should not be.',
  'REQ-SoM-1': 'No starting train is turned away.',
  'REQ-SoM-2': 'The dispatcher is alerted to a starting train whose report does not say where it is.',
  'REQ-SoM-3': 'Such a train keeps its session.',
  'REQ-SoM-4': "A position that the dispatcher gives inside an Unknown area becomes the train's location.",
  'REQ-SoM-5': 'A position that the dispatcher gives outside any Unknown area raises an alert.',
  'REQ-SoM-6': 'The dispatcher can have a train ordered to close its session.',
  'REQ-SoM-7': 'A train that disconnects before sending train data raises an alert.',
  'REQ-SoM-8': 'So does a train whose train data is late.',
  'REQ-TMS-1': 'The dispatcher can say where a train stands when the train cannot.',
  'REQ-EoM-1':
    'A train that ends its mission, or changes to SH, wholly inside an active shunting area leaves no area of its own.',
  'REQ-EoM-2': 'A train that ends its mission on the move is protected as far as its reservation reached.',
  'REQ-EoM-3': "End of Mission gives up the train's reservation.",
  'REQ-EoM-4': 'The End of Mission report may claim less doubt than the one before it, and is not believed in that.',
} as const;
