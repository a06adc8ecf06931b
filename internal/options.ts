import { wrongType } from "./checks.ts";

/** Shorter names are one slip away from too many ordinary words. */
const SHORTEST_NAME_WITH_SLIPS = 5;

/**
 * Returns an options argument, or `{}` for an absent one. `names` are the options that the caller
 * knows.
 *
 * Throws a `TypeError` if `options` is not an object, or has a key that looks like a misspelling of
 * an option that it lacks: `{ timezone }` must not fall back to the host's zone in silence. Other
 * keys are allowed, so that one object can serve several functions.
 */
export function checkOptions<T extends object>(
  options: T | null | undefined,
  names: readonly (keyof T & string)[],
): Partial<T> {
  if (options == null) return {};
  // Java takes a locale in this place, so one must not pass for an object with no options.
  const tag = (options as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
  if (typeof options !== "object" || tag === "Intl.Locale") {
    throw wrongType(options, "options", `{ ${names.join(", ")} }`);
  }
  for (const key in options) {
    if (names.includes(key) || options[key] === undefined) continue;
    const meant = names.find((name) => options[name] === undefined && isMisspelling(key, name));
    if (meant) throw new TypeError(`Cannot use the option "${key}": did you mean "${meant}"?`);
  }
  return options;
}

/**
 * {@linkcode checkOptions} for the second parameter of a function that can be a callback:
 * `errors.map(serializeError)` passes an index there, which counts as no options.
 */
export function checkCallbackOptions<T extends object>(
  options: T | number | null | undefined,
  names: readonly (keyof T & string)[],
): Partial<T> {
  return checkOptions(typeof options === "number" ? null : options, names);
}

/**
 * Allows for case, separators, one letter added, dropped, changed or swapped with the next, and for
 * what other date libraries call `timeZone`.
 */
function isMisspelling(key: string, name: string): boolean {
  const typed = key.toLowerCase().replace(/[-_ ]/g, "");
  const right = name.toLowerCase();
  if (typed === right || name === "timeZone" && (typed === "zone" || typed === "tz")) return true;
  if (right.length < SHORTEST_NAME_WITH_SLIPS) return false;
  let slip = 0;
  while (typed[slip] === right[slip]) slip++;
  const agreeAfter = (inTyped: number, inRight: number): boolean =>
    typed.slice(slip + inTyped) === right.slice(slip + inRight);
  const swapped = typed[slip] === right[slip + 1] && typed[slip + 1] === right[slip];
  return agreeAfter(1, 0) || agreeAfter(0, 1) || agreeAfter(1, 1) || (swapped && agreeAfter(2, 2));
}
