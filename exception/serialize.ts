import { wrongType } from "../internal/checks.ts";
import { checkCallbackOptions } from "../internal/options.ts";
import { withRedaction } from "./_redaction.ts";
import { Writer } from "./_writer.ts";
import type { SerializedError } from "./json_types.ts";
import { toError } from "./to_error.ts";

/** What {@linkcode serializeError} includes. */
export interface SerializeErrorOptions {
  /** Whether to include each error's `stack`. The default is `true`. */
  readonly stack?: boolean | undefined;
  /** Whether to include each error's other own enumerable properties. The default is `true`. */
  readonly properties?: boolean | undefined;
  /**
   * The keys whose values are stored as `"[Redacted]"`, in any letter case and at any depth: those
   * of properties, the keys of a `Map` and the labels of a context. The default is none.
   */
  readonly redact?: readonly string[] | undefined;
}

/**
 * Turns any thrown value into plain data that `JSON.stringify` and `postMessage` carry whole, and
 * `deserializeError` reads back. A value that is not an error, even an absent one, goes through
 * `toError` first. No thrown value makes it throw.
 *
 * It keeps names, messages, stacks, causes, the members of `AggregateError` and `SuppressedError`,
 * the context of `ContextedError`, and own enumerable properties, with their cycles. An error that
 * has a `toJSON` method chooses its properties by it. Binary data over 1,024 bytes becomes a short
 * text.
 *
 * @throws {TypeError} If an option is misspelled, or `redact` is not an array of strings.
 *
 * @example
 * ```ts
 * import { serializeError } from "@commons-ts/lang/exception";
 * import { assertEquals } from "@std/assert";
 *
 * const error = Object.assign(new Error("save failed", { cause: "disk full" }), { code: 28 });
 * assertEquals(serializeError(error, { stack: false }), {
 *   version: 1,
 *   $type: "Error",
 *   name: "Error",
 *   message: "save failed",
 *   cause: "disk full",
 *   properties: { code: 28 },
 * });
 * ```
 */
export function serializeError(thrown: unknown, options?: SerializeErrorOptions): SerializedError {
  const { stack, properties, redact } = checkCallbackOptions(options, [
    "stack",
    "properties",
    "redact",
  ]);
  const keys = redact ?? [];
  if (!Array.isArray(keys) || keys.some((key) => typeof key !== "string")) {
    throw wrongType(keys, "redact", "an array of strings");
  }
  return withRedaction(
    keys,
    () => new Writer(stack ?? true, properties ?? true).run(toError(thrown)),
  );
}
