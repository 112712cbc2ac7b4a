/**
 * Walks a tree beside its schema. zod alone would say of a union only that no form fits;
 * this picks the form that was meant, and so can point at the very key.
 */
import * as z from 'zod';
import { remembered } from '../../../shared/remember.ts';
import { limits, type ReferenceKind, references } from '../../../shared/scenario/fields.ts';
import { nearest, type Place, type Report, type Source, unknown } from '../read/problems.ts';
import { isEmpty, type ListNode, type MapNode, type Node, nodeAt, placeAt, textAt } from '../read/tree.ts';
import { COMMA } from './quantities.ts';
import { mismatch, readScalar } from './scalars.ts';
import { bare, choicesOf, formsOf, keysOf, kindOf, likeliest, neededKeys, type Schema } from './schemas.ts';

export interface Reference {
  readonly kind: ReferenceKind;
  readonly text: string;
  readonly place: Place;
}

interface Shaped<Data> {
  /** Null when a problem was reported. */
  readonly data: Data | null;
  readonly references: readonly Reference[];
}

/** Each part is parsed by itself, so the form may hold no rule that spans two of them. */
export function checkShape<Form extends z.ZodObject>(schema: Form, root: Node, report: Report): Shaped<z.output<Form>> {
  const walk = new Walk(root, report);
  const plain = walk.value(schema, root, 'scenario') as Record<string, unknown>;
  const { references } = walk;
  if (walk.problems > 0) return { data: null, references };
  const data: Record<string, unknown> = {};
  let sound = true;
  for (const key of keysOf(schema)) {
    const parsed = parsePart(schema.shape[key], plain[key], root.place.source);
    if (parsed.data !== undefined) data[key] = parsed.data;
    for (const { path, message } of parsed.error?.issues ?? []) report(placeAt(root, key, ...path), message);
    sound &&= parsed.success;
  }
  return { data: sound ? (data as z.output<Form>) : null, references };
}

const parsedParts = remembered((_: object) => new Map<Schema, z.ZodSafeParseResult<unknown>>());

/** Fills in its defaults, once for all variants that share it, or that leave it out of that file. */
function parsePart(schema: Schema, plain: unknown, file: Source): z.ZodSafeParseResult<unknown> {
  const key = plain ?? file;
  const known = typeof key === 'object' ? parsedParts(key) : null;
  // A file uses each form only a few times, so compiling a parser for it costs more than it saves.
  const parsed = known?.get(schema) ?? z.safeParse(schema, plain, { jitless: true });
  known?.set(schema, parsed);
  return parsed;
}

/** Variants share most of their parts, such as the layout. One that has been found sound is not walked again. */
const soundParts = remembered((_: Node) => new Map<Schema, Shaped<unknown>>());

class Walk {
  readonly references: Reference[] = [];
  problems = 0;

  constructor(
    private readonly root: Node,
    private readonly tell: Report,
  ) {}

  private report(place: Place, message: string): void {
    this.problems++;
    this.tell(place, message);
  }

  private part(schema: Schema, node: Node, key: string): unknown {
    const known = soundParts(node).get(schema);
    if (known) {
      for (const reference of known.references) this.references.push(reference);
      return known.data;
    }
    const [problems, references] = [this.problems, this.references.length];
    const data = this.value(schema, node, key);
    if (this.problems === problems)
      soundParts(node).set(schema, { data, references: this.references.slice(references) });
    return data;
  }

  value(schema: Schema, node: Node, key: string): unknown {
    const inner = bare(schema);
    if (inner instanceof z.ZodUnknown) return null;
    const forms = formsOf(inner);
    const fitting = forms.filter((form) => kindOf(form) === node.kind);
    const [first] = fitting;
    if (!first || node.kind === 'removed') return this.report(node.place, mismatch(forms, node, key));
    if (node.kind === 'list') return this.list(first, node, key);
    if (node.kind === 'map') {
      if (first instanceof z.ZodRecord) return this.record(first, node);
      const objects = fitting.filter((form) => form instanceof z.ZodObject);
      const tagged = inner instanceof z.ZodDiscriminatedUnion;
      const form = tagged ? this.formByTag(objects, inner.def.discriminator, node) : this.formByKeys(objects, node);
      return form && this.object(form, node);
    }
    const reading = readScalar(fitting, node, key);
    if ('problem' in reading) return this.report(node.place, reading.problem);
    const kind = references.get(reading.form)?.kind;
    if (kind) this.references.push({ kind, text: String(reading.value), place: node.place });
    return reading.value;
  }

  private list(form: Schema, { items, place }: ListNode, key: string): unknown {
    if (form instanceof z.ZodArray) {
      if (items.length === 0 && !form.safeParse([]).success) this.report(place, `"${key}" needs at least one item`);
      // Before the items, since there may be very many.
      const limit = limits.get(form);
      if (limit && items.length > limit.most) return this.report(place, limit.message);
      const seen = new Set<string>();
      for (const item of items) {
        const id = textAt(item, 'id');
        if (id === undefined) continue;
        if (seen.has(id)) this.report(placeAt(item, 'id'), `the id "${id}" is used twice in "${key}"`);
        seen.add(id);
      }
      // A variant that changes one train or adds one event still shares the others.
      const shared = nodeAt(this.root, key)?.kind === 'list';
      return items.map((item) => (shared ? this.part(form.element, item, key) : this.value(form.element, item, key)));
    }
    const parts = (form as z.ZodTuple).def.items;
    if (parts.length !== items.length) return this.report(place, `expected ${parts.length} items, not ${items.length}`);
    return parts.map((part, i) => items[i] && this.value(part, items[i], key));
  }

  private record(form: z.ZodRecord, { entries }: MapNode): unknown {
    return Object.fromEntries([...entries].map(([key, { node }]) => [key, this.value(form.valueType, node, key)]));
  }

  private object(form: z.ZodObject, map: MapNode): unknown {
    const keys = keysOf(form);
    const meant = this.reportUnknownKeys(keys, map);
    const needed = neededKeys(form);
    const values: Record<string, unknown> = {};
    for (const key of keys) {
      const node = nodeAt(map, key);
      // A heading with nothing under it, such as `events:`, is as good as left out.
      const heading = node && isEmpty(node) && formsOf(form.shape[key]).every((each) => kindOf(each) !== 'scalar');
      if (node && !heading) {
        values[key] =
          map === this.root ? this.part(form.shape[key], node, key) : this.value(form.shape[key], node, key);
      } else if (needed.includes(key) && !meant.includes(key)) {
        this.report(map.entries.get(key)?.node.place ?? map.place, `"${key}" is missing`);
      }
    }
    return values;
  }

  /** Returns the keys that the unknown ones seem to stand for. */
  private reportUnknownKeys(keys: readonly string[], { entries }: MapNode): (string | undefined)[] {
    const strangers = [...entries].filter(([key]) => !keys.includes(key));
    for (const [key, { keyPlace, node }] of strangers) {
      const afterComma = isEmpty(node) && node.place === keyPlace && !nearest(key, keys);
      const inNumber = /^\d,\d/.test(keyPlace.source.text.slice(keyPlace.offset - 2, keyPlace.offset + 1));
      const stray = inNumber
        ? `in this number, ${COMMA}`
        : `"${key}" is not a key. Between braces a comma ends a value, so quote text that holds one`;
      this.report(keyPlace, afterComma ? stray : unknown('key', key, keys));
    }
    return strangers.map(([key]) => nearest(key, keys));
  }

  private formByKeys(forms: readonly z.ZodObject[], map: MapNode): z.ZodObject | undefined {
    const likely = forms.length === 1 ? forms : likeliest(forms, map);
    const lacking = likely.map((form) => neededKeys(form).find((key) => !nodeAt(map, key)));
    if (likely.length === 1 || lacking.includes(undefined)) return likely[0];
    this.reportUnknownKeys([...new Set(forms.flatMap(keysOf))], map);
    const telling = likely.flatMap((form) => {
      const others = likely.filter((other) => other !== form).flatMap(keysOf);
      return neededKeys(form).find((key) => !others.includes(key)) ?? [];
    });
    this.report(map.place, `one of these keys is missing: ${telling.join(', ')}`);
    return undefined;
  }

  private formByTag(forms: readonly z.ZodObject[], tag: string, map: MapNode): z.ZodObject | undefined {
    const tagOf = (form: z.ZodObject): Schema => bare(form.shape[tag]);
    const node = nodeAt(map, tag);
    if (node?.kind === 'scalar' && !isEmpty(node)) {
      const exact = forms.find((form) => choicesOf(tagOf(form)).includes(node.value));
      if (exact) return exact;
      const tags = forms.map(tagOf).filter((each) => choicesOf(each).length > 0);
      const reading = readScalar(tags, node, tag);
      if ('form' in reading) return forms.find((form) => tagOf(form) === reading.form);
      this.report(node.place, reading.problem);
      return undefined;
    }
    const untagged = forms.find((form) => !neededKeys(form).includes(tag));
    if (untagged && !node && [...map.entries.keys()].every((key) => key in untagged.shape)) return untagged;
    const known = [...new Set(forms.flatMap(keysOf))];
    const needsTag = known.some((key) => nodeAt(map, key) && !(untagged && keysOf(untagged).includes(key)));
    if (untagged && !node && !needsTag) return untagged;
    if (!this.reportUnknownKeys(known, map).includes(tag)) this.report(map.place, `"${tag}" is missing`);
    return undefined;
  }
}
