/** Track Status Areas and train detection. */
export const TRACK_STATUS = {
  'REQ-TrackStatus-1': 'Every piece of track has one status, drawn from all the areas on it. With none, it is Clear.',
  'REQ-TrackStatus-2': 'Track under both an Occupied and an Unknown area is Occupied.',
  'REQ-TrackStatus-3': 'A starting train is tied to the sweepable Unknown area in which its min safe front end lies.',
  'REQ-TrackStatus-4': "That area is stretched over the train's location, and again once the length is known.",
  'REQ-TrackStatus-5': 'A starting train that lies in no such area gets an Unknown area of its own.',
  'REQ-TrackStatus-6': 'An entering train gets an Unknown area of its own.',
  'REQ-TrackStatus-7': "When a location changes, the train's area changes with it.",
  'REQ-TrackStatus-8':
    'A length greater than the recorded one raises an alert, unless Unknown areas next to the train account for it.',
  'REQ-TrackStatus-9':
    'When a device confirms a train that accounts for all the recorded length, its Unknown area becomes Occupied and shrinks to the train.',
  'REQ-TrackStatus-10':
    "When it accounts for only a part, the train moves to an Occupied area of its own. The Unknown area loses the train's length, and the track certainly under it.",
  'REQ-TrackStatus-11': 'When an Unknown area falls into pieces, each is taken to hold all of the recorded length.',
  'REQ-TrackStatus-12':
    'When the driver confirms a train that accounts for only a part, it moves to an Unknown area of its own, and the old one loses its length but no track.',
  'REQ-TrackStatus-13':
    "A train that starts and is confirmed inside a temporary shunting area is taken off that area's total.",
  'REQ-TrackStatus-14':
    'A train sweeps older sweepable areas with its min safe front end, from one report to the next.',
  'REQ-TrackStatus-15':
    "An area that is newer than the train's previous report is swept only where the train certainly stands.",
  'REQ-TrackStatus-16': "The end of a session makes the train's area Unknown.",
  'REQ-TrackStatus-17': 'The end of a session unties the train from its area.',
  'REQ-TrackStatus-18': 'The area of a train that has left over a border is removed.',
  'REQ-TrackStatus-19': 'A sweepable area too short for any vehicle is removed, unless a train is tied to it.',
  'REQ-TrackStatus-20': "A session that ends wholly inside an active shunting area leaves no area of the train's own.",
  'REQ-TrackStatus-21': "A temporary shunting area then adds the train's length to its total.",
  'REQ-TrackStatus-22': 'The dispatcher can create a sweepable Unknown area, if it is longer than the minimum.',
  'REQ-TrackStatus-23': 'The dispatcher can create an Unknown area that no train sweeps.',
  'REQ-TrackStatus-24':
    'The dispatcher can remove, reduce and extend Unknown areas. Taking from one with a recorded length needs an override.',
  'REQ-TrackStatus-25': 'The dispatcher is shown the status of all track.',
  'REQ-TrackStatus-26':
    'When an Unknown area appears under an authority, that authority is shortened or the train stopped.',
  'REQ-TrackStatus-27':
    'Each area keeps its status, extent, recorded length, trains, reasons and whether it can be swept.',
  'REQ-FVB-1': 'A fixed virtual block takes the worst status of any part of it, and reservations end at its borders.',
  'REQ-TTD-1': 'A section may change a little before or after the report that explains it.',
  'REQ-TTD-2':
    'The front of a location is cut back out of a clear section that the min safe front end has not reached.',
  'REQ-TTD-3': 'The rear of a location is moved up out of a clear section that the max safe rear end has left.',
  'REQ-TTD-4': 'Neither cut may leave the location shorter than the train.',
  'REQ-TTD-5':
    'When a mute train occupies the next section of its reservation, its location is carried through that section, within the reservation.',
  'REQ-TTD-6': 'The same holds for a train in a radio hole, within the hole.',
  'REQ-TTD-7':
    'A clear section clears the sweepable Unknown track in it, unless a communicating train is tied to that.',
  'REQ-TTD-8': 'It does not, if the recorded length would then no longer fit.',
  'REQ-TTD-9': 'A section that is occupied when no train explains it becomes sweepable Unknown.',
  'REQ-TTD-10': 'If an Unknown area with a recorded length adjoins that section, the area grows over it instead.',
  'REQ-TTD-11': 'The dispatcher can set a faulty section aside. Its area goes, and stays away.',
  'REQ-TTD-12': 'When a section clears and no train explains it, the track on either side becomes Unknown.',
  'REQ-TTD-13': 'The reservation of a mute train gives up a section that has cleared behind it.',
  'REQ-TTD-14':
    'When a section carries the front of a location forward in a radio hole, the reservation starts from there.',
} as const;
