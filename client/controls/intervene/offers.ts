/** Which commands apply to what, and how much of each the selection already fills in. */
import type { z } from 'zod';
import {
  type Command,
  DISPATCHER_COMMANDS,
  DRIVER_COMMANDS,
  FAULT_COMMANDS,
} from '../../../shared/scenario/command.ts';
import { type Field, fieldOf, inWords } from '../fields.ts';
import type { Subject } from './subjects.ts';

export const ROLES = ['Driver', 'Dispatcher', 'Faults'] as const;
export type Role = (typeof ROLES)[number];
export type Typed = Readonly<Record<string, string>>;

export interface Offer {
  readonly name: Command['do'];
  readonly label: string;
  readonly meaning: string;
  readonly role: Role;
  /** All but the one that names the subject. */
  readonly fields: readonly Field[];
  readonly subject: Typed;
  readonly filled: Typed;
}

/** In this order, ahead of the rest. */
const COMMONEST: readonly Command['do'][] = [
  'brake',
  'drive-on',
  'stop-train',
  'revoke-stop',
  'cut-radio',
  'restore-radio',
  'part-train',
  'end-mission',
  'inject-fault',
  'repair-fault',
  'move-points',
  'fail-ttd',
  'repair-ttd',
  'activate',
  'deactivate',
  'fail-balise',
  'remove-unknown',
  'restrict-speed',
  'restart-trackside',
  'confirm-initialisation',
];

export const isCommon = ({ name }: Offer): boolean => COMMONEST.includes(name);
const rankOf = (offer: Offer): number => (isCommon(offer) ? COMMONEST.indexOf(offer.name) : COMMONEST.length);

function offersFrom(role: Role, schemas: readonly (z.ZodObject & { shape: { do: { value: Command['do'] } } })[]) {
  return schemas.map(({ shape, description = '' }): Offer => {
    const name = shape.do.value;
    const fields = Object.entries<z.ZodType>(shape).flatMap(([key, each]) =>
      key === 'do' ? [] : [fieldOf(key, each)],
    );
    return { name, label: inWords(name), meaning: description, role, fields, subject: {}, filled: {} };
  });
}

const ALL = [
  ...offersFrom('Driver', DRIVER_COMMANDS),
  ...offersFrom('Dispatcher', DISPATCHER_COMMANDS),
  ...offersFrom('Faults', FAULT_COMMANDS),
].sort((a, b) => rankOf(a) - rankOf(b));

const isPlace = ({ names }: Field): boolean => names === 'range' || names === 'position' || names === 'destination';

export const LINE_OFFERS = ALL.filter(({ fields }) => fields.every((field) => !field.names || isPlace(field)));

const missingFrom = ({ fields, filled }: Offer): Field[] =>
  fields.filter(({ key, required }) => required && filled[key] === undefined);

export const isReady = (offer: Offer): boolean => missingFrom(offer).length === 0;

/** A command that lacks only one of two choices becomes two, each of one click. So does the repair of each active fault. */
function spelledOut(offer: Offer, faults: readonly string[] = []): Offer[] {
  const [only, ...more] = missingFrom(offer);
  if (!only || more.length > 0) return [offer];
  const repairs = offer.name === 'repair-fault' && faults.length > 0;
  if (!repairs && only.choices.length !== 2) return [offer];
  return (repairs ? faults : only.choices).map((choice) => ({
    ...offer,
    label: `${offer.label}: ${choice}`,
    fields: offer.fields.filter((field) => field !== only),
    subject: { ...offer.subject, [only.key]: choice },
  }));
}

export function offersFor({ names, over, faults }: Subject): Offer[] {
  return ALL.flatMap((offer) => {
    const own = offer.fields.find((field) => field.names && field.names === names?.kind);
    if (own && names) {
      const fields = offer.fields.filter((field) => field !== own);
      return spelledOut({ ...offer, fields, subject: { [own.key]: names.id } }, faults);
    }
    const range = offer.fields.find((field) => field.names === 'range');
    if (!range || !over) return [];
    // An area grows over track that it does not hold yet.
    const extendsItself = offer.name === 'extend-unknown' && !names;
    return [extendsItself ? offer : { ...offer, filled: { [range.key]: over } }];
  });
}

/** Such as "Part train T1, behind 80". Defaults go without saying. */
export function describeCommand(command: Command): string {
  const values = new Map<string, unknown>(Object.entries(command));
  const parts = (ALL.find(({ name }) => name === command.do)?.fields ?? []).flatMap((field, i) => {
    const text = [values.get(field.key) ?? []].flat().join(', ');
    if (text === '' || text === field.fallback) return [];
    if (field.flag) return [text === 'true' ? field.key : `not ${field.key}`];
    if (i === 0 && field.names) return [text];
    return [`${field.key} ${text}${field.unit && Number.isFinite(Number(text)) ? ` ${field.unit}` : ''}`];
  });
  return parts.length > 0 ? `${inWords(command.do)}: ${parts.join(', ')}` : inWords(command.do);
}
