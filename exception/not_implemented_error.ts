import { startStackAtCaller } from "../internal/error_stack.ts";
import type { Nullable } from "../internal/nullable.ts";
import { checkOptions } from "../internal/options.ts";
import { headlineOf } from "./_describe.ts";
import { isError } from "./_inspect.ts";

/** What a {@linkcode NotImplementedError} takes beside its message. */
export interface NotImplementedErrorOptions {
  /** What led to the error. */
  readonly cause?: unknown;
  /** Where to learn more about the gap, such as the key of a ticket. */
  readonly code?: Nullable<string>;
}

/**
 * Marks code that has not been written yet. It is Java's `NotImplementedException`.
 *
 * @example
 * ```ts
 * import { NotImplementedError } from "@commons-ts/lang/exception";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new NotImplementedError("Refunds in yen", { code: "PAY-17" });
 * assertEquals([error.message, error.getCode()], ["Refunds in yen", "PAY-17"]);
 * ```
 */
export class NotImplementedError extends Error {
  /** `"NotImplementedError"`, unless a subclass sets another. */
  override name = "NotImplementedError";
  /** Where to learn more about the gap, or `null`. */
  readonly code: string | null;

  /**
   * Makes an error. If `message` is absent, it is the name and message of the cause, if any.
   *
   * @throws {TypeError} If an option is misspelled.
   */
  constructor(message?: Nullable<string>, options?: Nullable<NotImplementedErrorOptions>);
  /** Takes a message or a cause, and then a code, as Java does. */
  constructor(messageOrCause: Nullable<string | Error>, code?: Nullable<string>);
  /** Takes a message, a cause and a code, as Java does. */
  constructor(message: Nullable<string>, cause: Nullable<Error>, code?: Nullable<string>);
  constructor(
    first?: Nullable<string | Error>,
    second?: Nullable<NotImplementedErrorOptions | Error | string>,
    third?: Nullable<string>,
  ) {
    const options: NotImplementedErrorOptions = typeof second === "string"
      ? { code: second }
      : isError(second)
      ? { cause: second }
      : checkOptions(second, ["cause", "code"]);
    const { cause = isError(first) ? first : undefined, code = third } = options;
    const message = typeof first === "string" ? first : cause == null ? "" : headlineOf(cause);
    super(message, cause === undefined ? undefined : { cause });
    startStackAtCaller(this);
    this.code = code ?? null;
  }

  /** Returns where to learn more about the gap, or `null`. */
  getCode(): string | null {
    return this.code;
  }
}
