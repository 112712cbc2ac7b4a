/** A base event is chosen by what it does, and its size has a unit and a bound of its own. */
import * as z from 'zod';
import { BASE_EVENT_IDS, BASE_EVENTS, type BaseEventId, effectOf } from '../../../shared/base-events.ts';
import { type Field, fieldOf } from '../fields.ts';
import type { Offer, Typed } from './offers.ts';

export const BASE_EVENT_GROUPS: readonly (readonly [string, BaseEventId[]])[] = [
  ...new Set(BASE_EVENT_IDS.map((id) => BASE_EVENTS[id].group)),
].map((group) => [group, BASE_EVENT_IDS.filter((id) => BASE_EVENTS[id].group === group)]);

/** The fields of an offer, as the base event that has been chosen makes them. */
export function fieldsFor({ name, fields }: Offer, typed: Typed): readonly Field[] {
  if (name !== 'inject-fault') return fields;
  const id = BASE_EVENT_IDS.find((each) => each === typed.fault);
  const size = id && BASE_EVENTS[id].size;
  const schema = z
    .number()
    .positive()
    .max(size?.most ?? 0);
  const effect = id && effectOf(id, schema.safeParse(Number(typed.size)).data);
  return fields.flatMap((field) => {
    if (field.key === 'fault') return [{ ...field, meaning: effect && `With this fault, ${effect}.` }];
    return size ? [{ ...fieldOf(field.key, schema.optional()), unit: size.unit }] : [];
  });
}
