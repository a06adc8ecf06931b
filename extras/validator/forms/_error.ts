import { quote } from "../../../internal/quote.ts";

/**
 * Thrown when rule files cannot be applied as written, or a rule throws: Java's
 * `ValidatorException`. Invalid input is never an error.
 *
 * @example
 * ```ts
 * import {
 *   Validator,
 *   ValidatorError,
 *   ValidatorResources,
 * } from "@commons-ts/lang/extras/validator/forms";
 * import { assertThrows } from "@std/assert";
 *
 * const resources = new ValidatorResources("<form-validation/>");
 * assertThrows(() => new Validator(resources, "signup").validate({}), ValidatorError, '"signup"');
 * ```
 */
export class ValidatorError extends Error {
  /** Always `"ValidatorError"`. */
  override name = "ValidatorError";
}

/** Returns the error for a rule that cannot be applied. `cause` is text, or what was thrown. */
export function ruleError(form: string, key: string, rule: string, cause: unknown): ValidatorError {
  const place = `${quote(key)} of the form ${quote(form)}`;
  const reason = cause instanceof Error ? cause.message : String(cause);
  const options = typeof cause === "string" ? {} : { cause };
  return new ValidatorError(`Cannot apply the rule ${quote(rule)} to ${place}: ${reason}`, options);
}
