import * as z from 'zod';

/** TypeScript calls an assertion, as `init` is, only through a name with a declared type. */
const PlainUnion: z.core.$constructor<z.ZodUnion> = z.ZodUnion;

const KeyedUnion = z.core.$constructor<z.ZodUnion<z.ZodObject[]>>('KeyedUnion', (union, definition) => {
  PlainUnion.init(union, definition);
  const tryEach = union._zod.parse;
  union._zod.parse = (payload, context) => {
    const keys = Object.keys(payload.value ?? {});
    const [form, other] = definition.options.filter(({ shape }) => keys.every((key) => key in shape));
    return form && !other ? form._zod.run(payload, context) : tryEach(payload, context);
  };
});

/** A union of strict objects that tries only the one which has all the keys. Each form that fails costs zod an error. */
export const keyedUnion = <const Forms extends readonly z.ZodObject[]>(forms: Forms): z.ZodUnion<Forms> =>
  new KeyedUnion({ type: 'union', options: [...forms] }) as z.ZodType as z.ZodUnion<Forms>;
