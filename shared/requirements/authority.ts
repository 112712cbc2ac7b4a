/** Reservations, authorities and points. */
export const AUTHORITY = {
  'REQ-Reserved-1': 'A path that the dispatcher asks for is reserved as far as it is free.',
  'REQ-Reserved-2': 'Two reservations share no track, unless their trains are to join.',
  'REQ-Reserved-3': 'A reservation neither crosses nor fouls another one, or an Occupied area.',
  'REQ-Reserved-4': 'A reservation goes to a located train that stands at or in its start and faces along it.',
  'REQ-Reserved-5': 'A reservation grows towards its target as the track ahead becomes free.',
  'REQ-Reserved-6': 'A reservation enters an Occupied area only for a join, and only once the train there stands.',
  'REQ-Reserved-7': 'A reservation belongs to one train at most.',
  'REQ-Reserved-8': "A reservation starts where its train's location ends.",
  'REQ-Reserved-9': 'The dispatcher can have a reservation cut back or removed.',
  'REQ-Reserved-10': 'Track is given up only once the train has given up its authority over it.',
  'REQ-Reserved-11': 'The dispatcher is shown every reservation.',
  'REQ-Reserved-12': 'Reservations are stored, and become Unknown track after a restart.',
  'REQ-MA-1': 'A train without a location gets no Movement Authority.',
  'REQ-MA-2':
    'An authority lies within the reservation. Where that ends at another area, the End of Authority keeps the L3 Margin from it.',
  'REQ-MA-3':
    'An authority is On Sight wherever it runs over, or foul of, track that is not Clear, from one L3 Margin before.',
  'REQ-MA-4': 'Small extensions of an authority are held back for a while, except the one that completes the path.',
  'REQ-MA-5': 'The dispatcher is shown every authority.',
  'REQ-MA-6': 'Authorities tell the train which balise groups to expect, and where.',
  'REQ-MA-7':
    'When reserved track beyond the authority turns Unknown, the authority stops short and the dispatcher is asked, or it goes On Sight.',
  'REQ-MA-8': 'When it turns Occupied, the authority stops short and the dispatcher is asked.',
  'REQ-MA-9': 'A train can get its first authority without a device having confirmed it.',
  'REQ-EoAExclusionArea-1': 'A layout can have places where no authority ever ends.',
  'REQ-EoAExclusionArea-2': 'The dispatcher can switch temporary ones on and off.',
  'REQ-EoAExclusionArea-3': 'That is refused while a train is inside.',
  'REQ-EoAExclusionArea-4':
    'An authority passes such a place only when the whole train and the L3 Margin fit beyond it.',
  'REQ-PTS-1':
    'Points are locked while an area touches their locking area. If a TTD section covers it, the section decides instead.',
  'REQ-PTS-2': 'Points are locked while a reservation touches their locking area.',
  'REQ-PTS-3': 'The dispatcher can override a lock that comes from an area, but not one from a reservation.',
  'REQ-PTS-4': 'A train that sweeps points or a crossing also sweeps the other leg, up to its sweeping point.',
  'REQ-PTS-5': 'Points that have been swept can be free although some Unknown track is left in their locking area.',
  'REQ-MovSR-1':
    "A train with no path that asks for an authority at an unused Unknown area of the dispatcher's may run in SR to the end of that area.",
  'REQ-MovSR-2': 'In SR the rear of the location stays where it was.',
  'REQ-MovSR-3': 'A train that the dispatcher has placed may run in SR within its reservation.',
  'REQ-MovSR-4': 'An SR authorisation names the balise groups that the train may pass.',
} as const;
