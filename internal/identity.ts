let serials: WeakMap<object, number> | undefined;
let count = 0;

/** Returns a number that belongs to `value` alone for as long as the program runs. */
export function serialOf(value: object): number {
  serials ??= new WeakMap();
  let serial = serials.get(value);
  if (serial === undefined) serials.set(value, serial = ++count);
  return serial;
}
