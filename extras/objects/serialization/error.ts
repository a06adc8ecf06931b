/**
 * Thrown when a value cannot be copied or written, or bytes cannot be read. An error from a getter,
 * `save` or `load` is its `cause`.
 *
 * @example
 * ```ts
 * import { deserialize, SerializationError } from "@commons-ts/lang/extras/objects";
 * import { assertThrows } from "@std/assert";
 *
 * const json = new TextEncoder().encode('{"a":1}');
 * assertThrows(() => deserialize(json), SerializationError, "not written by serialize");
 * ```
 */
export class SerializationError extends Error {
  /** Always `"SerializationError"`. */
  override name = "SerializationError";
}
