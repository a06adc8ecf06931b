/**
 * Templates with `${name}` variables.
 *
 * @module
 */
export { StrLookup, type Variables } from "./lookup.ts";
export { StrSubstitutor, type StrSubstitutorOptions } from "./substitutor.ts";
