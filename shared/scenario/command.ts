/** One vocabulary for a scenario's events, the page and the library. */

import * as z from 'zod';
import { BASE_EVENT_IDS } from '../base-events.ts';
import {
  baliseId,
  destination,
  facing,
  length,
  lie,
  pointsId,
  position,
  probability,
  quantity,
  ranges,
  sectionId,
  speed,
  time,
  trainId as train,
  zoneId as zone,
} from './fields.ts';

type Shape<Name extends string, Fields> = { do: z.ZodLiteral<Name> } & Fields;

function command<const Name extends string, Fields extends z.ZodRawShape>(
  name: Name,
  meaning: string,
  fields: Fields,
): z.ZodObject<Shape<Name, Fields>, z.core.$strict> {
  const shape: Shape<Name, Fields> = { do: z.literal(name), ...fields };
  return z.strictObject(shape).describe(meaning);
}

const behind = length.describe('Metres from the front.');
const signedDistance = quantity('length').min(-100_000).max(100_000);
const fault = z.enum(BASE_EVENT_IDS);
const override = z.boolean().default(false);

export const DRIVER_COMMANDS = [
  command('start-mission', 'The driver opens the desk, enters train data and asks for an authority.', { train }),
  command('end-mission', 'The driver closes the desk, moving or not.', { train }),
  command('power-off', 'The on-board goes to No Power, which applies the emergency brake.', { train }),
  command('power-on', 'The on-board goes to Stand By.', { train }),
  command('change-ends', 'At standstill, the driver ends the mission and starts one in the other cab.', { train }),
  command('enter-train-data', 'At standstill, the driver enters a length: by default the true one.', {
    train,
    length: length.optional(),
  }),
  command('confirm-integrity', 'At standstill, the driver confirms that the train is whole.', { train }),
  command('split', 'At standstill, the train is uncoupled and the driver enters its new length.', { train, behind }),
  command('override', 'At standstill, the driver selects Staff Responsible and drives on sight.', { train }),
  command('isolate', 'The on-board is isolated for good, and the driver drives on sight.', { train }),
  command('shunt', 'The driver asks for Shunting, and moves the front to a position either way, or by a distance.', {
    train,
    to: z.union([position, signedDistance]),
  }),
  command('haul', 'Staff move a powered-off or unfitted train at walking pace: forward, or back if negative.', {
    train,
    distance: signedDistance,
  }),
  command('brake', 'The driver applies the full service brake, and keeps it on until drive-on.', { train }),
  command('drive-on', 'The driver goes back to driving.', { train }),
  command('take-cab', 'Somebody else answers the cab: from now on, only acknowledge acknowledges.', { train }),
  command('leave-cab', 'The driver answers the cab again, and takes off a brake that was left on.', { train }),
  command('acknowledge', 'Acknowledges On Sight, a trip or a brake, whichever the cab asks for.', { train }),
  command('isolate-tims', 'The driver switches the TIMS off.', { train }),
  command('reverse', 'The driver selects Reversing and sets back: by default as far as allowed.', {
    train,
    distance: length.optional(),
  }),
  command('release-brakes', 'The driver lets the train roll: that far, or until ETCS first brakes.', {
    train,
    distance: length.optional(),
  }),
  command('overrun-authority', 'The driver runs on at the release speed until the train is tripped.', { train }),
] as const;

export const DISPATCHER_COMMANDS = [
  command('send', 'Gives the driver and the dispatcher a new destination.', { train, to: destination }),
  command('join', 'Sends a train on sight to couple to another.', { train, with: train }),
  command('sweep', 'Lets a train pass on sight all Unknown track that is now on its way.', { train }),
  command('request-path', 'Asks for a path with its End of Authority there, with no thought of deadlock.', {
    train,
    to: destination,
  }),
  command('cancel-path', "Takes back a train's path: beyond a position, or all that it can.", {
    train,
    beyond: position.optional(),
  }),
  command('reserve-path', 'Reserves track for whichever train comes to its start.', {
    from: position,
    facing,
    to: destination,
  }),
  command('release-path', 'Removes the reservation at a position, if no train has taken it.', { position }),
  command('create-unknown', 'Creates an Unknown area.', { over: ranges, sweepable: z.boolean().default(true) }),
  command('remove-unknown', 'Removes or reduces Unknown areas. One with a recorded length needs the override.', {
    over: ranges,
    override,
  }),
  command('extend-unknown', 'Extends the Unknown areas that adjoin the range over it.', { over: ranges }),
  command('move-points', 'Moves points. The override lifts a lock that comes from track status.', {
    points: pointsId,
    to: lie,
    override,
  }),
  command('assign-position', 'Tells the trackside where a train without a location stands.', {
    train,
    front: position,
    facing,
  }),
  command('plan-length', 'The timetable now has this length for the train.', { train, length }),
  command('end-session', 'Orders a train to close its session.', { train }),
  command('stop-train', 'An emergency stop: conditional at a position, or unconditional.', {
    train,
    position: position.optional(),
  }),
  command('revoke-stop', 'Revokes it, and lifts a hold after lost integrity.', { train }),
  command('restrict-speed', 'Sets a temporary speed restriction.', { over: ranges, speed }),
  command('lift-restriction', 'Lifts the temporary restrictions in a range.', { over: ranges }),
  command('activate', 'Switches a temporary zone on.', { zone }),
  command('deactivate', 'Switches it off.', { zone }),
  command('ignore-ttd', 'Sets a faulty section aside until it next shows clear.', { section: sectionId }),
  command('restart-trackside', 'The trackside stops, loses its sessions and initialises.', {
    outage: time.default(0),
  }),
  command('confirm-initialisation', 'The responsible person confirms that initialisation is complete.', {}),
] as const;

export const FAULT_COMMANDS = [
  command('cut-radio', 'No message reaches or leaves the train.', { train }),
  command('restore-radio', 'Its radio works again.', { train }),
  command('cut-coverage', 'The transmitter of a temporary radio hole fails.', { zone }),
  command('restore-coverage', 'It works again.', { zone }),
  command('part-train', 'A coupling breaks. The driver notices only if the front part brakes.', {
    train,
    behind,
    brakes: z.enum(['both', 'front', 'rear', 'none']).default('both'),
    derails: z.boolean().default(false),
  }),
  command('fail-brakes', 'The brakes keep only a share of their effect.', { train, share: probability.default(0) }),
  command('repair-brakes', 'They work again.', { train }),
  command('fail-tims', 'The TIMS falls silent, or reports a loss that is none.', {
    train,
    shows: z.enum(['nothing', 'lost']).default('nothing'),
  }),
  command('repair-tims', 'It works again.', { train }),
  command('fail-ttd', 'A section sticks.', { section: sectionId, shows: z.enum(['occupied', 'clear']) }),
  command('repair-ttd', 'It works again.', { section: sectionId }),
  command('fail-balise', 'A balise group can no longer be read.', { balise: baliseId }),
  command('fail-onboard', 'An immobilising failure: System Failure, with the emergency brake on until isolate.', {
    train,
  }),
  command('repair-onboard', 'The unit will work again once it has been powered off and on.', { train }),
  command('inject-fault', 'A base event of the ETCS fault tree begins. Some have a size, each in its own unit.', {
    train,
    fault,
    size: z.number().positive().optional(),
  }),
  command('repair-fault', 'A base event that was injected ends.', { train, fault }),
] as const;

export const commandSchema = z.discriminatedUnion('do', [
  ...DRIVER_COMMANDS,
  ...DISPATCHER_COMMANDS,
  ...FAULT_COMMANDS,
]);

export type Command = z.output<typeof commandSchema>;
export type CommandOf<Name extends Command['do']> = Extract<Command, { do: Name }>;
export type DriverCommand = z.output<(typeof DRIVER_COMMANDS)[number]>;
export type DispatcherCommand = z.output<(typeof DISPATCHER_COMMANDS)[number]>;
export type FaultCommand = z.output<(typeof FAULT_COMMANDS)[number]>;

const namesOf = (schemas: readonly { readonly shape: { readonly do: { readonly value: string } } }[]): Set<string> =>
  new Set(schemas.map(({ shape }) => shape.do.value));
const FOR_DRIVERS = namesOf(DRIVER_COMMANDS);
const FOR_DISPATCHER = namesOf(DISPATCHER_COMMANDS);
export const isForDriver = (command: Command): command is DriverCommand => FOR_DRIVERS.has(command.do);
export const isForDispatcher = (command: Command): command is DispatcherCommand => FOR_DISPATCHER.has(command.do);
