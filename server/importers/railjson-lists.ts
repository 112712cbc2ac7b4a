/** The lists of a RailJSON file, checked item by item, in the forms of versions 2 and 3. */
import * as z from 'zod';
import { BYTES, limit, limitDepth, lineAt, MOST_JSON_VALUES, type Reserve } from './limits.ts';
import type { Notes } from './notes.ts';
import { append, ImportError, type Origin } from './survey.ts';

const text = z.string().optional().catch(undefined);
const names = z.object({
  sncf: z.object({ label: text, track_name: text }).nullish(),
  identifier: z.object({ name: text }).nullish(),
});
const thing = z.object({
  id: z.string().min(1),
  name: text,
  label: text,
  track_name: text,
  extensions: names.optional().catch(undefined),
});
/** Version 2 refers to a thing by its id and its type. */
const reference = z.preprocess((value) => (value instanceof Object && 'id' in value ? value.id : value), z.string());
const spot = { track: reference, position: z.number() };
const span = { begin: z.number(), end: z.number() };
const end = z.object({ track: reference, endpoint: z.enum(['BEGIN', 'END']) });
const unread = z.array(z.unknown()).catch([]);
const switchType = thing.extend({
  groups: z.record(z.string(), z.array(z.object({ src: z.string(), dst: z.string() }))),
});

const LISTS = {
  track_sections: thing.extend({
    length: z.number(),
    slopes: z.array(z.object({ ...span, gradient: z.number() })).nullish(),
    curves: unread,
    loading_gauge_limits: unread,
  }),
  switches: thing.extend({ switch_type: reference, ports: z.record(z.string(), end) }),
  extended_switch_types: switchType,
  switch_types: switchType,
  track_section_links: thing.extend({ src: end, dst: end }),
  speed_sections: thing.extend({
    speed: z.number().nullish(),
    speed_limit: z.number().nullish(),
    speed_limit_by_tag: z.record(z.string(), z.unknown()).catch({}),
    track_ranges: z.array(z.object({ track: reference, ...span })),
  }),
  buffer_stops: thing.extend(spot),
  detectors: thing.extend(spot),
  operational_points: thing.extend({ parts: z.array(z.object(spot)) }),
};
type Items = { [Key in keyof typeof LISTS]: z.output<(typeof LISTS)[Key]> };
const SCHEMAS: { [Key in keyof Items]: z.ZodType<Items[Key]> } = LISTS;

export type TrackEnd = z.output<typeof end>;

/** The line on which each object of each list begins. It checks the limits too, before anything is built. */
function linesOfItems(source: string, reserve: Reserve): Map<string, number[]> {
  const lines = new Map<string, number[]>();
  let [depth, line, values, key] = [0, 1, 0, ''];
  for (let i = 0; i < source.length; i++) {
    const mark = source[i];
    if (mark === '"') {
      const start = ++i;
      while (i < source.length && source[i] !== '"') i += source[i] === '\\' ? 2 : 1;
      if (depth === 1) key = source.slice(start, i);
    } else if (mark === '\n') line++;
    else if (mark === '}' || mark === ']') depth--;
    else if (mark === '{' || mark === '[' || mark === ',') {
      limit(++values, MOST_JSON_VALUES, 'values', line);
      if (mark === '{' && depth === 2) append(lines, key, line);
      if (mark !== ',') limitDepth(++depth, line);
    }
  }
  reserve(values * BYTES.jsonValue + 2 * source.length);
  return lines;
}

/** V8 gives either the offset, or the text from ten characters before it. */
function syntaxFault(source: string, { message }: SyntaxError): ImportError {
  const [, cause = message, cut, around] =
    /^(Unexpected token .*?), (\.{3})?"(.*)"(?:\.{3})? is not/s.exec(message) ?? [];
  const offset = around ? source.indexOf(around) + (cut ? 10 : 0) : Number(/at position (\d+)/.exec(message)?.[1]);
  return new ImportError(`not valid JSON: ${cause}`, lineAt(source, Number.isNaN(offset) ? source.length : offset));
}

function parse(source: string): Record<string, unknown> {
  try {
    return JSON.parse(source);
  } catch (error) {
    throw syntaxFault(source, error as SyntaxError);
  }
}

export class Lists {
  private readonly lines: ReadonlyMap<string, readonly number[]>;
  private readonly file: Record<string, unknown>;

  constructor(
    source: string,
    private readonly notes: Notes,
    reserve: Reserve,
  ) {
    this.lines = linesOfItems(source, reserve);
    this.file = parse(source);
    if (!Array.isArray(this.file.track_sections))
      throw new ImportError('this JSON is not RailJSON: it has no "track_sections"', 1);
    if (/^1(\.|$)/.test(text.parse(this.file.version) ?? ''))
      throw new ImportError('this is RailJSON 1, and only versions 2 and 3 are read', 1);
  }

  /** The sound ones. The others are told of. */
  of<Key extends keyof Items>(key: Key): (Items[Key] & { readonly origin: Origin })[] {
    const items = this.file[key] ?? [];
    if (!Array.isArray(items)) this.notes.fault({ id: key, line: null }, 'this is not a list, so it is left out');
    const seen = new Set<string>();
    let objects = 0;
    return (Array.isArray(items) ? items : []).flatMap((item: unknown, i) => {
      const { id = `${key}[${i}]`, extensions, ...own } = thing.safeParse(item).data ?? {};
      const line = item instanceof Object && !Array.isArray(item) ? (this.lines.get(key)?.[objects++] ?? null) : null;
      const { data, error } = SCHEMAS[key].safeParse(item);
      const [issue] = error?.issues ?? [];
      if (!data || seen.has(id)) {
        const cause = issue ? `${issue.path.join('.') || 'it'}: ${issue.message}` : 'this id is already used';
        this.notes.fault({ id, line }, `${cause}, so it is left out`);
        return [];
      }
      seen.add(id);
      const { name, label, track_name } = { ...own, ...extensions?.sncf, ...extensions?.identifier };
      return [{ ...data, origin: { id, line, name: name ?? label ?? track_name } }];
    });
  }

  /** Each list that is not read, with its length. */
  get others(): [string, number][] {
    return Object.entries(this.file).flatMap(([key, items]): [string, number][] =>
      Array.isArray(items) && !Object.hasOwn(LISTS, key) ? [[key, items.length]] : [],
    );
  }
}
