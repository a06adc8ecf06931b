import { startStackAtCaller } from "./error_stack.ts";

/**
 * Thrown when text does not have the expected form: Java's `ParseException`.
 *
 * @example
 * ```ts
 * import { ParseError, parseDuration } from "@commons-ts/lang/time";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * const error = assertThrows(() => parseDuration("12-30", "HH:mm"), ParseError);
 * assertEquals(error.errorOffset, 2);
 * ```
 */
export class ParseError extends Error {
  /** Always `"ParseError"`. */
  override name = "ParseError";

  /** The index in the text at which parsing failed. */
  readonly errorOffset: number;

  /** Creates an error for a failure at index `errorOffset`. */
  constructor(message: string, errorOffset: number) {
    super(message);
    startStackAtCaller(this);
    this.errorOffset = errorOffset;
  }
}
