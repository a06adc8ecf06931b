/**
 * Templates with `${name}` variables.
 *
 * @module
 */
export { StringLookupFactory } from "./_lookup_factory.ts";
export { StringSubstitutor } from "./_string_substitutor.ts";
export { StrLookup, StrLookup as StringLookup, type Variables } from "./lookup.ts";
export { StrSubstitutor, type StrSubstitutorOptions } from "./substitutor.ts";
