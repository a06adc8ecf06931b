/**
 * The names of JavaScript classes, which have no package, and of Java classes, which arrive as text
 * in logs and stack traces.
 *
 * @module
 */
import { isIndexAndList } from "../../internal/array_like.ts";
import { checkInteger } from "../../internal/checks.ts";
import type { Nullable, NullIfAbsent } from "../../internal/nullable.ts";
import { typeName } from "../../internal/type_name.ts";
import { canonicalName, packageOf, shortNameOf } from "./_java_names.ts";
import type { Class } from "./classes.ts";

/** A name, or `null` as well where the text for an absent value, of type `F`, may be absent. */
export type NameOr<F> = F extends string ? string : string | null;

/** What separates the packages in the name of a Java class. */
export const PACKAGE_SEPARATOR = ".";
/** The same as {@linkcode PACKAGE_SEPARATOR}. */
export const PACKAGE_SEPARATOR_CHAR = ".";
/** What separates the name of a Java class from that of a class inside it. */
export const INNER_CLASS_SEPARATOR = "$";
/** The same as {@linkcode INNER_CLASS_SEPARATOR}. */
export const INNER_CLASS_SEPARATOR_CHAR = "$";

/**
 * Returns the name of a class, or of the class of any other value.
 * An absent `value` gives `valueIfNull`, or `""` when that is left out.
 *
 * @example
 * ```ts
 * import { getName } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([Map, new Map(), "text"].map((value) => getName(value)), ["Map", "Map", "String"]);
 * assertEquals(getName(null, "none"), "none");
 * ```
 */
export function getName<F extends Nullable<string> = string>(
  value: unknown,
  ...valueIfNull: [valueIfNull?: F]
): NameOr<F> {
  if (value == null) return (isGiven(valueIfNull) ? valueIfNull[0] ?? null : "") as NameOr<F>;
  return (typeof value === "function" ? String(value.name) : typeName(value)) as NameOr<F>;
}

/**
 * The same as {@linkcode getName}, because a JavaScript class has one name.
 *
 * @example
 * ```ts
 * import { getSimpleName } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getSimpleName(new Date()), "Date");
 * ```
 */
export function getSimpleName<F extends Nullable<string> = string>(
  value: unknown,
  ...valueIfNull: [valueIfNull?: F]
): NameOr<F> {
  return getName(value, ...valueIfNull);
}

/**
 * The same as {@linkcode getName}, because a JavaScript class has one name.
 *
 * @example
 * ```ts
 * import { getCanonicalName } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getCanonicalName(RegExp), "RegExp");
 * ```
 */
export function getCanonicalName<F extends Nullable<string> = string>(
  value: unknown,
  ...valueIfNull: [valueIfNull?: F]
): NameOr<F> {
  return getName(value, ...valueIfNull);
}

/**
 * Returns the name of a class, or of the class of a value, without its package.
 * A lone string is taken as the name of a Java class, which may be in the JVM's form for arrays.
 * An absent `value` gives `valueIfNull`, or `""` when that is left out.
 *
 * @throws {RangeError} If the name is nothing but opening brackets.
 *
 * @example
 * ```ts
 * import { getShortClassName } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getShortClassName("java.util.Map$Entry"), "Map.Entry");
 * assertEquals(getShortClassName("[[I"), "int[][]");
 * assertEquals(getShortClassName(new Map()), "Map");
 * ```
 */
export function getShortClassName<F extends Nullable<string> = string>(
  value: unknown,
  ...valueIfNull: [valueIfNull?: F]
): NameOr<F> {
  return isText(value, valueIfNull)
    ? shortNameOf(value) as NameOr<F>
    : getName(value, ...valueIfNull);
}

/**
 * Works like {@linkcode getShortClassName}, but it drops whitespace from a name and checks it.
 *
 * @throws {RangeError} If the name is empty or is a malformed array name.
 *
 * @example
 * ```ts
 * import { getShortCanonicalName } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getShortCanonicalName("[Ljava.lang.String;"), "String[]");
 * ```
 */
export function getShortCanonicalName<F extends Nullable<string> = string>(
  value: unknown,
  ...valueIfNull: [valueIfNull?: F]
): NameOr<F> {
  return getShortClassName(
    isText(value, valueIfNull) ? canonicalName(value) : value,
    ...valueIfNull,
  );
}

/**
 * Returns the package of a class, which is `""` for every JavaScript class and value.
 * A lone string is taken as the name of a Java class, which may be in the JVM's form for arrays.
 * An absent `value` gives `valueIfNull`, or `""` when that is left out.
 *
 * @throws {RangeError} If the name is nothing but opening brackets.
 *
 * @example
 * ```ts
 * import { getPackageName } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getPackageName("java.util.Map$Entry"), "java.util");
 * ```
 */
export function getPackageName<F extends Nullable<string> = string>(
  value: unknown,
  ...valueIfNull: [valueIfNull?: F]
): NameOr<F> {
  if (value == null) return getName(value, ...valueIfNull);
  return (isText(value, valueIfNull) ? packageOf(value) : "") as NameOr<F>;
}

/**
 * Works like {@linkcode getPackageName}, but it drops whitespace from a name and checks it.
 *
 * @throws {RangeError} If the name is empty or is a malformed array name.
 *
 * @example
 * ```ts
 * import { getPackageCanonicalName } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getPackageCanonicalName("[Ljava.lang.String;"), "java.lang");
 * ```
 */
export function getPackageCanonicalName<F extends Nullable<string> = string>(
  value: unknown,
  ...valueIfNull: [valueIfNull?: F]
): NameOr<F> {
  return getPackageName(isText(value, valueIfNull) ? canonicalName(value) : value, ...valueIfNull);
}

/**
 * Cuts the packages in a class name to one character each, from the left, as far as is needed to
 * fit `lengthHint`. The last part stays whole. An absent `name` gives `""`.
 *
 * @throws {RangeError} If `lengthHint` is not a positive integer.
 *
 * @example
 * ```ts
 * import { getAbbreviatedName } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getAbbreviatedName("java.util.concurrent.Future", 22), "j.u.concurrent.Future");
 * ```
 */
export function getAbbreviatedName(name: Nullable<string | Class>, lengthHint: number): string {
  checkInteger(lengthHint, "lengthHint");
  if (lengthHint <= 0) {
    throw new RangeError(`Cannot use ${lengthHint} as lengthHint: expected a positive integer`);
  }
  const text = typeof name === "string" ? name : getName(name);
  let excess = text.length - lengthHint;
  // The start of the name of an array, such as `[[L`, is no part of the first package.
  const [prefix] = /^(\[+L(?=.*;$))?/s.exec(text)!;
  return prefix + text.slice(prefix.length).split(".").map((part, i, parts) => {
    if (excess <= 0 || i === parts.length - 1 || !part) return part;
    excess -= part.length - 1;
    return part[0];
  }).join(".");
}

/**
 * Returns the name of each class, with `null` for an absent one. An absent list gives `null`.
 *
 * @example
 * ```ts
 * import { convertClassesToClassNames } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(convertClassesToClassNames([Map, null]), ["Map", null]);
 * ```
 */
export function convertClassesToClassNames<T extends Nullable<readonly Nullable<Class>[]>>(
  classes: T,
): NullIfAbsent<T, (string | null)[]> {
  return (classes?.map((type) => getName(type, null)) ?? null) as never;
}

/** Java has an overload for a name as text, and one for any object with a second argument. */
function isText(value: unknown, rest: unknown[]): value is string {
  return typeof value === "string" && !isGiven(rest);
}

function isGiven(valueIfNull: unknown[]): boolean {
  return valueIfNull.length > 0 && !isIndexAndList(valueIfNull);
}
