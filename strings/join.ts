import { checkAtLeast, checkInteger } from "../internal/checks.ts";
import { isObject } from "../internal/kind.ts";
import type { Nullable, NullIfAbsent } from "../internal/nullable.ts";
import { elementsOf, joinAsText } from "../internal/to_text.ts";
import { checkText } from "./_arguments.ts";

/**
 * Joins the elements of an array or other iterable from `start` up to `end`, with `separator`
 * between them. Each element is written by `String`, and an absent element or separator is empty.
 * Absent `elements` give `null`.
 *
 * @throws {RangeError} If `start` is negative.
 *
 * @example
 * ```ts
 * import { join } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(join(["a", null, "c"], ","), "a,,c");
 * assertEquals(join(new Set([1, 2, 3]), "-", 1), "2-3");
 * assertEquals(join("a", 1, true), "a1true");
 * ```
 */
export function join<T extends Nullable<Iterable<unknown> & object>>(
  elements: T,
  separator?: Nullable<string>,
  start?: number,
  end?: number,
): NullIfAbsent<T>;
/**
 * Joins the arguments with nothing between them. The first must be a string, number, bigint or
 * boolean, since anything else reads as the list of the other form; pass an array then.
 */
export function join(
  ...elements:
    | (string | number | bigint | boolean)[]
    | [first: string | number | bigint | boolean, ...more: unknown[]]
): string;
export function join(...args: unknown[]): string | null {
  const [elements, separator, start = 0, end] = args as [
    unknown,
    Nullable<string>,
    number?,
    number?,
  ];
  if (elements == null) {
    const isListForm = args.length > 0 && args.length <= 4 &&
      typeof (separator ?? "") === "string" &&
      typeof start === "number";
    return isListForm ? null : joinAsText(args, "");
  }
  if (!isList(elements)) return joinAsText(args, "");
  checkAtLeast(start, 0, "start");
  if (end !== undefined) checkInteger(end, "end");
  const array = elementsOf(elements);
  const chosen = start === 0 && end === undefined
    ? array
    : array.slice(start, Math.max(end ?? Infinity, 0));
  return joinAsText(chosen, checkText(separator) ?? "");
}

/**
 * Joins the elements, given one by one or as one iterable, with `separator` between them. An absent
 * element or separator is empty.
 *
 * @example
 * ```ts
 * import { joinWith } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(joinWith(", ", "a", null, 3), "a, , 3");
 * ```
 */
export function joinWith(separator: Nullable<string>, ...elements: unknown[]): string {
  const list = elements.length === 1 && isList(elements[0]) ? elementsOf(elements[0]) : elements;
  return joinAsText(list, checkText(separator) ?? "");
}

function isList(value: unknown): value is Iterable<unknown> {
  return isObject(value) && Symbol.iterator in value;
}
