import type { Comparator } from "../../internal/natural_order.ts";
import type { Nullable, NullIfAbsent } from "../../internal/nullable.ts";
import { compare } from "../../strings/compare.ts";
import type { Class } from "./_class.ts";
import { getClass } from "./identity.ts";

export type { Class };

/**
 * Returns `type` and then its superclasses, up to `Object`. An absent `type` gives none.
 *
 * @example
 * ```ts
 * import { hierarchy } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(hierarchy(TypeError), [TypeError, Error, Object]);
 * ```
 */
export function hierarchy(type: Nullable<Class>): Class[] {
  const classes = type == null ? [] : [type];
  for (let step = type?.prototype; step && (step = Object.getPrototypeOf(step));) {
    const owner = Object.getOwnPropertyDescriptor(step, "constructor")?.value;
    if (typeof owner === "function") classes.push(owner);
  }
  return classes;
}

/**
 * Returns the superclasses of `type`, nearest first, up to `Object`. An absent `type` gives `null`.
 *
 * @example
 * ```ts
 * import { getAllSuperclasses } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getAllSuperclasses(TypeError), [Error, Object]);
 * ```
 */
export function getAllSuperclasses<T extends Nullable<Class>>(type: T): NullIfAbsent<T, Class[]> {
  return (type == null ? null : hierarchy(type).slice(1)) as NullIfAbsent<T, Class[]>;
}

/**
 * Tells whether `type` is `toType` or extends it. An absent `type` stands for the value `null`,
 * which is assignable to any class. An absent `toType` gives `false`.
 *
 * @example
 * ```ts
 * import { isAssignable } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isAssignable(TypeError, Error), true);
 * assertEquals(isAssignable([TypeError, Map], [Error, Set]), false);
 * ```
 */
export function isAssignable(type: Nullable<Class>, toType: Nullable<Class>): boolean;
/** Compares two lists of classes pair by pair. Their lengths must agree; an absent list is empty. */
export function isAssignable(
  types: Nullable<readonly Nullable<Class>[]>,
  toTypes: Nullable<readonly Nullable<Class>[]>,
): boolean;
/** Compares a list of classes with the remaining arguments, pair by pair. */
export function isAssignable(
  types: readonly Nullable<Class>[],
  ...toTypes: [] | [Class, ...Nullable<Class>[]]
): boolean;
export function isAssignable(from: unknown, ...rest: unknown[]): boolean {
  const [first] = rest;
  if (!Array.isArray(from) && !Array.isArray(first)) {
    return isSubclass(from as Class, first as Class);
  }
  const types = (from ?? []) as Class[];
  const toTypes =
    (rest.length === 1 && typeof first !== "function" ? first ?? [] : rest) as Class[];
  return types.length === toTypes.length && types.every((type, i) => isSubclass(type, toTypes[i]));
}

/**
 * Tells whether `type` is `String`, `Number`, `Boolean`, `BigInt` or `Symbol`, the classes of the
 * primitives. An absent `type` gives `false`.
 *
 * @example
 * ```ts
 * import { isPrimitiveWrapper } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([Number, Date].map(isPrimitiveWrapper), [true, false]);
 * ```
 */
export function isPrimitiveWrapper(type: Nullable<Class>): boolean {
  return ([String, Number, Boolean, BigInt, Symbol] as unknown[]).includes(type);
}

/**
 * The same as {@linkcode isPrimitiveWrapper}, because a primitive has no other class.
 *
 * @example
 * ```ts
 * import { isPrimitiveOrWrapper } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isPrimitiveOrWrapper(BigInt), true);
 * ```
 */
export function isPrimitiveOrWrapper(type: Nullable<Class>): boolean {
  return isPrimitiveWrapper(type);
}

/**
 * Returns the class of each value, with `null` for an absent one.
 *
 * @example
 * ```ts
 * import { toClass } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toClass(1, null, []), [Number, null, Array]);
 * ```
 */
export function toClass(...values: unknown[]): (Class | null)[] {
  return values.map(getClass);
}

/**
 * Returns a comparator that orders classes by name. An absent class comes first.
 *
 * @example
 * ```ts
 * import { comparator } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([Set, Array, Map].sort(comparator()), [Array, Map, Set]);
 * ```
 */
export function comparator(): Comparator<Nullable<Class>> {
  return (a, b) => compare(a?.name ?? "", b?.name ?? "");
}

function isSubclass(type: Nullable<Class>, toType: Nullable<Class>): boolean {
  if (toType == null) return false;
  if (type == null || type === toType) return true;
  return !!toType.prototype && {}.isPrototypeOf.call(toType.prototype, type.prototype as object);
}
