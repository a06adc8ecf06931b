/**
 * Commons Validator's rule files: the `validation.xml` and the message bundles of a JVM application
 * give the same verdicts and messages here. The rules of Struts and of Spring Modules are built in.
 *
 * @example
 * ```ts
 * import { Validator, ValidatorResources } from "@commons-ts/lang/extras/validator/forms";
 * import { assertEquals } from "@std/assert";
 *
 * const resources = new ValidatorResources(
 *   `<form-validation><formset><form name="login">
 *     <field property="user" depends="required"><arg key="login.user"/></field>
 *   </form></formset></form-validation>`,
 *   {
 *     messages: "texts",
 *     files: { "texts_de.properties": "errors.required={0} fehlt.\nlogin.user=Der Name" },
 *   },
 * );
 * const results = new Validator(resources, "login", { locale: "de" }).validate(new FormData());
 * assertEquals(results.getMessages().get("user"), "Der Name fehlt.");
 * ```
 *
 * @module
 */
export type { FileContent, Files } from "../../../internal/files.ts";
export type { Lookup } from "../../../internal/named_values.ts";
export type { Nullable, NullIfAbsent } from "../../../internal/nullable.ts";
export { DigesterError, type Locator, ParseError, type XmlContent } from "../../digester/mod.ts";
export type { ValidatorAction } from "./_action.ts";
export { ValidatorError } from "./_error.ts";
export type { Arg, Field, Msg, Var } from "./_field.ts";
export type { Form } from "./_form.ts";
export type { RuleContext, ValidatorMethod } from "./_method.ts";
export type { Mistake } from "./_mistakes.ts";
export type { Methods } from "./_registry.ts";
export { ValidatorResources, type ValidatorResourcesOptions } from "./_resources.ts";
export {
  type FieldError,
  type ResultStatus,
  type ValidatorResult,
  ValidatorResults,
} from "./_results.ts";
export {
  type StandardProps,
  type StandardResult,
  Validator,
  type ValidatorOptions,
} from "./_validator.ts";
export * from "./validator_utils.ts";
export * as ValidatorUtils from "./validator_utils.ts";
