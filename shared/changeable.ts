/**
 * V8 compiles for a field that has never changed as if it never would, and throws all that code away when it does.
 * Many fields first change when a train leaves, which may be hours into a run. So they change once at the start.
 */
export function changeable<Shape extends object>(object: Shape): Shape {
  const fields = object as Record<string, unknown>;
  for (const [name, value] of Object.entries(fields)) {
    // Anything but a number in its place would change how it is stored.
    if (typeof value === 'number') continue;
    fields[name] = undefined;
    fields[name] = value;
  }
  return object;
}
