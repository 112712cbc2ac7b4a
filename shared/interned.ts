/** The one copy that V8 keeps of a property name. Ids are compared all the time, and such copies by their address alone. */
export const interned = (text: string): string => Object.keys({ __proto__: null, [text]: true })[0] ?? text;
