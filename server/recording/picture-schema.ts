/** What a picture must be for the page to draw it: the right shapes, on the tracks of its own railway. */

import * as z from 'zod';
import { BASE_EVENT_IDS } from '../../shared/base-events.ts';
import { UNKNOWN_REASONS, type UnknownReason } from '../../shared/belief.ts';
import { MODES } from '../../shared/etcs/modes.ts';
import { FINDING_KINDS } from '../../shared/findings.ts';
import type { Picture } from '../../shared/frame.ts';
import type { LogEntry } from '../../shared/log.ts';
import { RULES, type RuleId } from '../../shared/rules.ts';
import type { Railway } from '../../shared/track/railway.ts';

const number = z.number().min(-1e15).max(1e15);
const text = z.string();
const truth = z.boolean();
const texts = z.array(text);
const direction = z.literal([1, -1]);
const mode = z.enum(MODES);
const kind = z.enum(FINDING_KINDS);
const rule = z.enum(Object.keys(RULES) as RuleId[]);
const byId = <Value extends z.ZodType>(value: Value): z.ZodRecord<z.ZodString, Value> => z.record(text, value);

export const numbers = z.array(number);

export const logSchema: z.ZodType<readonly LogEntry[]> = z.array(
  z.object({
    time: number,
    source: z.enum(['story', 'world', 'onboard', 'trackside', 'radio', 'driver', 'dispatcher', 'monitor']),
    level: z.enum(['routine', 'notable', 'alert', 'refusal', 'finding']),
    text,
    train: text.optional(),
    rule: rule.optional(),
    finding: kind.optional(),
    systemHazards: numbers.optional(),
  }),
);

const onboard = z.object({
  mode,
  session: truth,
  radioCut: truth,
  lrbg: text.nullable(),
  intervention: text.nullable(),
  acknowledge: z.enum(['on-sight', 'trip', 'brake']).nullable(),
  L_TRAIN: number.nullable(),
  position: z.enum(['valid', 'invalid', 'unknown']),
  coldMovement: z.enum(['moved', 'unmoved', 'not-fitted']).nullable(),
  curves: z.object({ speeds: numbers, I: numbers, P: numbers, SBI: numbers, EBI: numbers }).nullable(),
  faults: z.array(z.enum(BASE_EVENT_IDS)).exactOptional(),
});

const message = z.object({
  train: text,
  from: z.enum(['train', 'trackside']),
  NID_MESSAGE: number,
  name: text,
  sentAt: number,
  arrivesAt: number,
});

export type PictureSchemas = { readonly [Part in keyof Picture]-?: z.ZodType<Picture[Part]> };

export function pictureSchemas({ tracks }: Railway): PictureSchemas {
  const track = text.refine((id) => tracks.has(id), 'the layout has no such track');
  const position = z.object({ track, offset: number });
  const extent = z.array(z.object({ track, from: number, to: number }));
  const body = z.object({
    id: text,
    train: text.nullable(),
    // The page draws a car for every few metres.
    length: number.min(0).max(1e8),
    route: z.array(z.object({ track, direction, start: number, end: number, outside: truth })).min(1),
    cab: direction,
    cabAt: number,
    carried: z.array(z.object({ train: text, cabAt: number })).exactOptional(),
    brake: z.enum(['released', 'service', 'emergency']),
    brakesFailed: truth,
    wrecked: truth,
    obstructs: extent,
  });
  const area = z.object({
    id: text,
    status: z.enum(['occupied', 'unknown']),
    over: extent,
    recordedLength: number,
    trains: texts,
    leftBy: text.nullable(),
    reasons: z.array(z.enum(Object.keys(UNKNOWN_REASONS) as UnknownReason[])),
    sweepable: truth,
    rule,
  });
  const location = z.object({
    over: extent,
    rear: position,
    rearConfirmed: truth,
    front: position,
    minSafeFront: position,
    estimatedFront: position,
    maxSafeFront: position,
    confidenceInterval: extent,
  });
  const belief = z.object({
    location: location.nullable(),
    reservation: extent,
    authority: z
      .object({ over: extent, margin: extent, onSight: extent, endOfAuthority: position, dangerPoint: position })
      .nullable(),
    length: number.nullable(),
    integrity: z.enum(['unconfirmed', 'confirmed', 'lost']),
    mute: truth,
    lastReport: z.object({ time: number, mode, speed: number }).nullable(),
  });
  return {
    bodies: z.array(body),
    freight: texts,
    onboards: byId(onboard),
    points: byId(z.object({ lie: z.enum(['normal', 'reverse', 'moving']), locked: truth })),
    signals: byId(z.enum(['danger', 'etcs-proceed'])),
    sections: byId(z.enum(['clear', 'occupied'])),
    failedSections: texts,
    areas: byId(area),
    beliefs: byId(belief),
    openReservations: z.array(extent),
    activeZones: texts,
    uncoveredZones: texts,
    restrictions: z.array(z.object({ over: extent, speed: number })),
    trackside: z.enum(['running', 'initialising', 'down']),
    messages: byId(message),
    discrepancies: z.array(z.object({ kind, trains: texts, over: extent })),
    accidents: z.array(
      z.object({
        time: number,
        kind,
        trains: texts,
        position,
        text,
        speed: number.exactOptional(),
        systemHazards: numbers.exactOptional(),
      }),
    ),
  };
}
