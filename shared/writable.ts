export type Writable<Shape> = { -readonly [Key in keyof Shape]: Shape[Key] };
