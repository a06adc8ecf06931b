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
