import { checkType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkIterable, hasMethods } from "../_base/checks.ts";

/** Anything that gives items: an iterable, or a bare iterator with `next`. */
export type Source<T> = Iterable<T> | Iterator<T>;

/** Returns `source` as an iterable, or throws a `TypeError` that names the parameter. */
export function iterableOf<T>(source: Source<T>, name = "items"): Iterable<T> {
  if (hasMethods(source, "next")) return { [Symbol.iterator]: () => source as Iterator<T> };
  return checkIterable(source as Iterable<T>, name);
}

/** Returns `source` as an iterable, which is empty if `source` is absent. */
export function orNone<T>(source: Nullable<Source<T>>): Iterable<T> {
  return source == null ? [] : iterableOf(source);
}

/** Returns `given`, or throws a `TypeError` that names the parameter if it is not a function. */
export function checkFunction<F>(given: F, name: string): F {
  return checkType(given, name, "function");
}

/** Returns `functions`, or throws a `TypeError` if one of them is not a function. */
export function checkFunctions<F>(functions: readonly F[], name: string): readonly F[] {
  for (const given of functions) checkFunction(given, name);
  return functions;
}
