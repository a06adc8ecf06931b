import { startStackAtCaller } from "../../../internal/error_stack.ts";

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

  /** Makes an error as `Error` does. */
  constructor(message?: string, options?: ErrorOptions) {
    super(message, options);
    startStackAtCaller(this);
  }
}
