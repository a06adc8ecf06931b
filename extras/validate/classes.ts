import { checkPresent, wrongType } from "../../internal/checks.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { typeName } from "../../internal/type_name.ts";
import { type Class, isAssignable, isPrimitiveWrapper } from "../objects/classes.ts";
import { explain, type Message } from "./message.ts";

/** The type of the instances of the class `C`, where `String` and its kin stand for primitives. */
export type InstanceOf<C extends Class> = C extends StringConstructor ? string
  : C extends NumberConstructor ? number
  : C extends BooleanConstructor ? boolean
  : C extends BigIntConstructor ? bigint
  : C extends SymbolConstructor ? symbol
  : C extends ArrayConstructor ? unknown[]
  : C["prototype"];

/**
 * Asserts that `value` is an instance of `type`. `String`, `Number`, `Boolean`, `BigInt` and
 * `Symbol` stand for the primitives, and `Object` for any value that is not absent.
 *
 * @throws {RangeError} If `value` is absent or of another class.
 * @throws {TypeError} If `type` is not a class.
 *
 * @example
 * ```ts
 * import { isInstanceOf } from "@commons-ts/lang/extras/validate";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * const value: unknown = new Date(0);
 * isInstanceOf(Date, value);
 * assertEquals(value.getTime(), 0);
 * assertThrows(() => isInstanceOf(String, 1), RangeError, "String, actual: Number");
 * ```
 */
export function isInstanceOf<C extends Class>(
  type: C,
  value: unknown,
  message?: Message,
  ...values: unknown[]
): asserts value is InstanceOf<C> {
  if (typeof (type as unknown) !== "function") {
    throw wrongType(type, "type", "a class");
  }
  const passes = isPrimitiveWrapper(type)
    ? typeof value !== "object" && typeName(value) === type.name
    : value != null && (type as Class === Object || value instanceof (type as never));
  if (passes) return;
  const fallback = `Expected type: ${type.name}, actual: ${typeName(value)}`;
  throw new RangeError(explain(message, values, fallback));
}

/**
 * Asserts that `type` is `superType` or extends it.
 *
 * @throws {RangeError} If it is not, or either is absent and there is no `message`.
 * @throws {TypeError} If either is absent and there is a `message`, as in Java.
 *
 * @example
 * ```ts
 * import { isAssignableFrom } from "@commons-ts/lang/extras/validate";
 * import { assertThrows } from "@std/assert";
 *
 * isAssignableFrom(Error, TypeError);
 * assertThrows(() => isAssignableFrom(Error, Map), RangeError, "Cannot assign a Map");
 * ```
 */
export function isAssignableFrom<T>(
  superType: Class<T>,
  type: Nullable<Class>,
  message?: Message,
  ...values: unknown[]
): asserts type is Class<T> {
  if (type != null && isAssignable(type, superType)) return;
  if (message != null) {
    checkPresent(superType, "superType");
    checkPresent(type, "type");
  }
  const [from, to] = [type, superType].map((named) => named?.name ?? "null type");
  throw new RangeError(explain(message, values, `Cannot assign a ${from} to a ${to}`));
}
