/** What the reader needs to know of a zod schema. */
import * as z from 'zod';
import { remembered } from '../../../shared/remember.ts';
import { nearest } from '../read/problems.ts';
import type { MapNode } from '../read/tree.ts';

export type Schema = z.core.$ZodType;

/** Without its wrappers for defaults, absence and recursion. */
export const bare = remembered((schema: Schema): Schema => {
  const wrapped =
    schema instanceof z.ZodOptional ||
    schema instanceof z.ZodDefault ||
    schema instanceof z.ZodPrefault ||
    schema instanceof z.ZodNullable;
  if (wrapped) return bare(schema.unwrap());
  return schema instanceof z.ZodLazy ? bare(schema._zod.innerType) : schema;
});

/** The forms that a value may take: one, unless the schema is a union. */
export const formsOf = remembered((schema: Schema): readonly Schema[] => {
  const inner = bare(schema);
  return inner instanceof z.ZodUnion ? inner.options.flatMap(formsOf) : [inner];
});

export const kindOf = remembered((form: Schema): 'map' | 'list' | 'scalar' => {
  if (form instanceof z.ZodObject || form instanceof z.ZodRecord) return 'map';
  return form instanceof z.ZodArray || form instanceof z.ZodTuple ? 'list' : 'scalar';
});

/** The fixed values that a form allows. */
export const choicesOf = remembered((form: Schema): readonly unknown[] => {
  if (form instanceof z.ZodEnum) return form.options;
  return form instanceof z.ZodLiteral ? [...form.values] : [];
});

export const keysOf = remembered((form: z.ZodObject): readonly string[] => Object.keys(form.shape));

export const neededKeys = remembered((form: z.ZodObject): readonly string[] =>
  keysOf(form).filter((key) => form.shape[key]._zod.optin === undefined),
);

/** The forms that a map's keys come closest to. A misspelt key counts for half. */
export function likeliest(forms: readonly z.ZodObject[], { entries }: MapNode): z.ZodObject[] {
  const written = [...entries].filter(([, { node }]) => node.kind !== 'removed').map(([key]) => key);
  const exact = forms.filter(
    (form) => written.every((key) => key in form.shape) && neededKeys(form).every((key) => written.includes(key)),
  );
  if (exact.length > 0) return exact;
  const scores = forms.map((form) => {
    const keys = keysOf(form);
    const credit = (key: string): number => (keys.includes(key) ? 4 : nearest(key, keys) ? 2 : 0);
    const complete = neededKeys(form).every((key) => written.includes(key));
    return written.reduce((sum, key) => sum + credit(key), complete ? 1 : 0);
  });
  return forms.filter((_, i) => scores[i] === Math.max(...scores));
}

export function describeForm(form: Schema): string {
  if (kindOf(form) === 'list') return 'a list';
  if (form instanceof z.ZodObject) return `keys such as "${neededKeys(form)[0] ?? keysOf(form)[0]}"`;
  if (form instanceof z.ZodRecord) return 'names, each with its value';
  if (form instanceof z.ZodNumber) return 'a number';
  if (form instanceof z.ZodBoolean) return 'true or false';
  return choicesOf(form).join(' or ') || 'text';
}
