import { tagOf } from "../../../internal/kind.ts";
import { typeName } from "../../../internal/type_name.ts";
import { ClassList } from "./_classes.ts";
import { libraryEntry } from "./_library.ts";
import { Reader } from "./_read.ts";
import { write } from "./_write.ts";
import type { SerializationOptions } from "./options.ts";

/**
 * Writes `value`, with its classes, cycles and shared references, as versioned bytes that every
 * later release can read. `null` and `undefined` are values like any other.
 *
 * @throws {SerializationError} If it holds a function, an unregistered symbol, a class with no
 * unique name, or an object that hides its state and has no `save`. The message gives the path.
 *
 * @example
 * ```ts
 * import { deserialize, serialize } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * const bytes = serialize({ id: 2n ** 64n, tags: new Set(["new"]) });
 * assertEquals(deserialize(bytes), { id: 2n ** 64n, tags: new Set(["new"]) });
 * ```
 */
export function serialize(value: unknown, options?: SerializationOptions): Uint8Array<ArrayBuffer> {
  return write(value, new ClassList(options, libraryEntry));
}

/**
 * Reads what {@linkcode serialize} wrote. It revives built-in types and the listed `classes` only,
 * and runs no constructor or setter of yours. `T` is the caller's claim, and is not checked.
 *
 * @throws {SerializationError} If the bytes are empty, foreign, cut, damaged or of a newer version,
 * or name a class that is not listed.
 * @throws {TypeError} If `bytes` is absent or is not bytes.
 *
 * @example
 * ```ts
 * import { deserialize, SerializationError, serialize } from "@commons-ts/lang/extras/objects";
 * import { assert, assertThrows } from "@std/assert";
 *
 * class Point {
 *   x = 1;
 * }
 * const bytes = serialize(new Point());
 *
 * assert(deserialize(bytes, { classes: [Point] }) instanceof Point);
 * assertThrows(() => deserialize(bytes), SerializationError, '"Point" is not listed');
 * ```
 */
export function deserialize<T = unknown>(
  bytes: ArrayBufferView | ArrayBuffer,
  options?: SerializationOptions,
): T {
  return new Reader(toBytes(bytes), new ClassList(options, libraryEntry)).read() as T;
}

/**
 * Serializes `value` and reads it back, which shows what storing it would keep. The classes in it
 * need no listing.
 *
 * @throws {SerializationError} Where {@linkcode serialize} does.
 *
 * @example
 * ```ts
 * import { roundtrip } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(roundtrip([new Date(0), NaN, undefined]), [new Date(0), NaN, undefined]);
 * ```
 */
export function roundtrip<T>(value: T, options?: SerializationOptions): T {
  const classes = new ClassList(options, libraryEntry);
  return new Reader(write(value, classes), classes).read() as T;
}

/** Always a plain `Uint8Array`, because the `slice` of Node's `Buffer` does not copy. */
function toBytes(input: ArrayBufferView | ArrayBuffer): Uint8Array {
  if (ArrayBuffer.isView(input)) {
    return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  }
  if (tagOf(input) === "ArrayBuffer") return new Uint8Array(input);
  throw new TypeError(
    `Cannot deserialize ${typeName(input)}: expected a Uint8Array or ArrayBuffer`,
  );
}
