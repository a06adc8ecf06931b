import type { Nullable } from "../../internal/nullable.ts";
import { equalsIgnoreCase } from "../../strings/compare.ts";
import { entriesOf, type Entry, entryOf, unproxied } from "./_members.ts";
import type { EnumMember, EnumName, OrNull, ValidEnumName } from "./types.ts";

/**
 * Returns the member called `name`. If there is none, or `type` or `name` is absent, it returns
 * `fallback`, which is `null` by default.
 *
 * @example
 * ```ts
 * import { getEnum } from "@commons-ts/lang/extras/enums";
 * import { assertEquals } from "@std/assert";
 *
 * const Color = { Red: "r", Green: "g" } as const;
 * assertEquals(getEnum(Color, "Green"), "g");
 * assertEquals(getEnum(Color, "Blue"), null);
 * assertEquals(getEnum(Color, null, Color.Red), "r");
 * ```
 */
export function getEnum<E extends object, const F = undefined>(
  type: Nullable<E>,
  name: Nullable<string>,
  fallback?: F,
): EnumMember<E> | OrNull<F> {
  return memberOr(type == null ? undefined : entryOf(type, name as string), fallback);
}

/**
 * Returns the first member whose name equals `name` ignoring case, as Java's `equalsIgnoreCase`
 * does. If there is none, or `type` or `name` is absent, it returns `fallback` or `null`.
 *
 * @example
 * ```ts
 * import { getEnumIgnoreCase } from "@commons-ts/lang/extras/enums";
 * import { assertEquals } from "@std/assert";
 *
 * const Color = { Red: "r", Green: "g" } as const;
 * assertEquals(getEnumIgnoreCase(Color, "GREEN"), "g");
 * ```
 */
export function getEnumIgnoreCase<E extends object, const F = undefined>(
  type: Nullable<E>,
  name: Nullable<string>,
  fallback?: F,
): EnumMember<E> | OrNull<F> {
  return memberOr(find(type, ([key]) => equalsIgnoreCase(name, key)), fallback);
}

/**
 * Returns the first member for which `keyOf` gives `key`. If there is none, or `type` is absent,
 * it returns `fallback` or `null`.
 *
 * @example
 * ```ts
 * import { getFirstEnum } from "@commons-ts/lang/extras/enums";
 * import { assertEquals } from "@std/assert";
 *
 * const Color = { Red: "r", Green: "g" } as const;
 * assertEquals(getFirstEnum(Color, 103, (color) => color.charCodeAt(0)), "g");
 * ```
 */
export function getFirstEnum<E extends object, K, const F = undefined>(
  type: Nullable<E>,
  key: K,
  keyOf: (member: EnumMember<E>) => K,
  fallback?: F,
): EnumMember<E> | OrNull<F> {
  return memberOr(find(type, ([, member]) => keyOf(member as EnumMember<E>) === key), fallback);
}

/**
 * Returns the first member for which `textOf` gives `text`, ignoring case. If there is none, or
 * `type` or `text` is absent, it returns `fallback` or `null`.
 *
 * @example
 * ```ts
 * import { getFirstEnumIgnoreCase } from "@commons-ts/lang/extras/enums";
 * import { assertEquals } from "@std/assert";
 *
 * const Color = { Red: "r", Green: "g" } as const;
 * assertEquals(getFirstEnumIgnoreCase(Color, "G", (color) => color), "g");
 * ```
 */
export function getFirstEnumIgnoreCase<E extends object, const F = undefined>(
  type: Nullable<E>,
  text: Nullable<string>,
  textOf: (member: EnumMember<E>) => Nullable<string>,
  fallback?: F,
): EnumMember<E> | OrNull<F> {
  const matches = ([, member]: Entry): boolean =>
    text != null && equalsIgnoreCase(text, textOf(member as EnumMember<E>));
  return memberOr(find(type, matches), fallback);
}

/**
 * Tells whether a member is called `name`. An absent `type` or `name` gives `false`.
 *
 * @example
 * ```ts
 * import { isValidEnum } from "@commons-ts/lang/extras/enums";
 * import { assertEquals } from "@std/assert";
 *
 * const Color = { Red: "r", Green: "g" } as const;
 * assertEquals(isValidEnum(Color, "Red"), true);
 * assertEquals(isValidEnum(Color, "constructor"), false);
 * ```
 */
export function isValidEnum<E extends object>(
  type: E,
  name: Nullable<string>,
): name is ValidEnumName<E> & string;
/** Tells whether a member is called `name`, for a `type` that may be absent. */
export function isValidEnum(type: Nullable<object>, name: Nullable<string>): boolean;
export function isValidEnum(type: Nullable<object>, name: Nullable<string>): boolean {
  return type != null && !!entryOf(type, name as string);
}

/**
 * Tells whether a member is called `name`, ignoring case. An absent `type` or `name` gives `false`.
 *
 * @example
 * ```ts
 * import { isValidEnumIgnoreCase } from "@commons-ts/lang/extras/enums";
 * import { assertEquals } from "@std/assert";
 *
 * const Color = { Red: "r", Green: "g" } as const;
 * assertEquals(isValidEnumIgnoreCase(Color, "RED"), true);
 * ```
 */
export function isValidEnumIgnoreCase(type: Nullable<object>, name: Nullable<string>): boolean {
  return !!find(type, ([key]) => equalsIgnoreCase(name, key));
}

/**
 * Returns the members in order, one for each name, as a new array.
 *
 * @throws {TypeError} If `type` is absent.
 *
 * @example
 * ```ts
 * import { getEnumList } from "@commons-ts/lang/extras/enums";
 * import { assertEquals } from "@std/assert";
 *
 * const Color = { Red: "r", Green: "g" } as const;
 * assertEquals(getEnumList(Color), ["r", "g"]);
 * ```
 */
export function getEnumList<E extends object>(type: E): EnumMember<E>[] {
  return entriesOf(type).map(([, member]) => member as EnumMember<E>);
}

/**
 * Iterates over the members in order. An absent `type` has none.
 *
 * @example
 * ```ts
 * import { stream } from "@commons-ts/lang/extras/enums";
 * import { assertEquals } from "@std/assert";
 *
 * const Color = { Red: "r", Green: "g" } as const;
 * assertEquals([...stream(Color)], ["r", "g"]);
 * ```
 */
export function stream<E extends object>(type: Nullable<E>): IterableIterator<EnumMember<E>> {
  return (type == null ? [] : getEnumList(type)).values();
}

/**
 * Returns the members by name, in order, as a new map. An absent `type` gives an empty map.
 *
 * @example
 * ```ts
 * import { getEnumMap } from "@commons-ts/lang/extras/enums";
 * import { assertEquals } from "@std/assert";
 *
 * const Color = { Red: "r", Green: "g" } as const;
 * assertEquals([...getEnumMap(Color)], [["Red", "r"], ["Green", "g"]]);
 * assertEquals(getEnumMap(Color, (color) => color.toUpperCase()).get("G"), "g");
 * ```
 */
export function getEnumMap<E extends object>(type: Nullable<E>): Map<EnumName<E>, EnumMember<E>>;
/**
 * Returns the members by the key that `keyOf` gives each. An absent `type` gives an empty map.
 *
 * @throws {Error} If two different members have the same key.
 */
export function getEnumMap<E extends object, K>(
  type: Nullable<E>,
  keyOf: (member: EnumMember<E>) => K,
): Map<K, EnumMember<E>>;
export function getEnumMap(
  type: Nullable<object>,
  keyOf?: (member: never) => unknown,
): Map<unknown, unknown> {
  const map = new Map<unknown, unknown>();
  for (const [name, member] of type == null ? [] : entriesOf(type)) {
    const key = keyOf ? keyOf(member as never) : name;
    if (map.has(key) && !Object.is(map.get(key), member)) {
      throw new Error(`Cannot map the member "${name}": an earlier member has the same key`);
    }
    map.set(key, member);
  }
  return map;
}

/**
 * Returns the first name of `member`, like Java's `name()`, or `null` if it is not a member.
 *
 * @throws {TypeError} If `type` is absent.
 *
 * @example
 * ```ts
 * import { getEnumName } from "@commons-ts/lang/extras/enums";
 * import { assertEquals } from "@std/assert";
 *
 * const Color = { Red: "r", Green: "g" } as const;
 * assertEquals(getEnumName(Color, "g"), "Green");
 * assertEquals(getEnumName(Color, "b"), null);
 * ```
 */
export function getEnumName<E extends object>(type: E, member: unknown): EnumName<E> | null {
  return (entriesOf(type)[getEnumOrdinal(type, member)]?.[0] ?? null) as EnumName<E> | null;
}

/**
 * Returns the first position of `member`, like Java's `ordinal()`, or -1 if it is not a member.
 *
 * @throws {TypeError} If `type` is absent.
 *
 * @example
 * ```ts
 * import { getEnumOrdinal } from "@commons-ts/lang/extras/enums";
 * import { assertEquals } from "@std/assert";
 *
 * const Color = { Red: "r", Green: "g" } as const;
 * assertEquals(getEnumOrdinal(Color, Color.Green), 1);
 * ```
 */
export function getEnumOrdinal(type: object, member: unknown): number {
  member = unproxied(type, member);
  return entriesOf(type).findIndex(([, other]) => other === member || Object.is(other, member));
}

function find(type: Nullable<object>, matches: (entry: Entry) => boolean): Entry | undefined {
  return type == null ? undefined : entriesOf(type).find(matches);
}

function memberOr<T>(entry: Entry | undefined, fallback: unknown): T {
  return (entry ? entry[1] : fallback ?? null) as T;
}
