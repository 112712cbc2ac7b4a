/**
 * All that changes a run or a room: commands, the trackside's alerts, edits to the scenario, and the audience's seats.
 * Forms are made from the scenario's own schemas. The server decides who may do what; this only offers it.
 */
import './controls.css';
import './alerts.css';
import './intervene/intervene.css';
import './edit/edit.css';
import './audience/audience.css';
import './audience/seat.css';
import './audience/cab.css';

export { Alerts } from './alerts.tsx';
export { Audience } from './audience/audience.tsx';
export { Invite } from './audience/invite.tsx';
export { Name, Seat } from './audience/seat.tsx';
export { Edit } from './edit/edit.tsx';
export { Intervene, ToCommands } from './intervene/intervene.tsx';
