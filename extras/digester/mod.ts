/**
 * Commons Digester: XML to objects, by rules that fire on element paths. It reads text, bytes and
 * streams, and never fetches anything.
 *
 * @example
 * ```ts
 * import { Digester } from "@commons-ts/lang/extras/digester";
 * import { assertEquals } from "@std/assert";
 *
 * const server = new Digester()
 *   .push({ host: "", port: 0 })
 *   .addSetProperties("server")
 *   .addSetNestedProperties("server")
 *   .parse('<server host="example.com"><port>443</port></server>');
 * assertEquals(server, { host: "example.com", port: 443 });
 * ```
 *
 * @module
 */
export type { Lookup } from "../../internal/named_values.ts";
export type { Nullable } from "../../internal/nullable.ts";
export { ParseError } from "../../internal/parse_error.ts";
export type { Converter } from "./_convert.ts";
export type { ObjectCreationFactory } from "./_create_rules.ts";
export type { XmlContent } from "./_decoder.ts";
export { Digester, type RuleSet } from "./_digester.ts";
export type { EntityResolver } from "./_entities.ts";
export { DigesterError, type Locator } from "./_error.ts";
export type { Method } from "./_method_rules.ts";
export type {
  CallMethodOptions,
  LinkOptions,
  ObjectCreateOptions,
  SetNestedPropertiesOptions,
  SetPropertiesOptions,
} from "./_options.ts";
export {
  ExtendedBaseRules,
  type PatternRule,
  RegexRules,
  type Rules,
  RulesBase,
} from "./_patterns.ts";
export { type Attributes, type DigesterState, Rule, type RuleActions } from "./_rule.ts";
export type { DigesterStacks } from "./_stacks.ts";
export {
  MultiVariableExpander,
  type Substitutor,
  type VariableExpander,
  VariableSubstitutor,
} from "./_substitution.ts";
