import type { Nullable } from "../../internal/nullable.ts";
import { StringLookupFactory } from "./_lookup_factory.ts";
import type { Variables } from "./lookup.ts";
import { StrSubstitutor } from "./substitutor.ts";

/**
 * {@linkcode StrSubstitutor} under its name in Commons Text, with variables of the form
 * `${prefix:name}`.
 *
 * @example
 * ```ts
 * import { StringSubstitutor } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(StringSubstitutor.replace("Hi ${name}", { name: "Ada" }), "Hi Ada");
 *
 * const interpolator = StringSubstitutor.createInterpolator({ env: { HOST: "db" } });
 * assertEquals(interpolator.replace("${env:HOST}/${urlEncoder:a b}"), "db/a+b");
 * ```
 */
export class StringSubstitutor extends StrSubstitutor {
  /**
   * Returns a substitutor for the prefixes in `lookups` and those of the encoders and decoders of
   * {@linkcode StringLookupFactory}. Unlike Java's, it reads no environment, file or clock by
   * itself: `${env:HOME}` is undefined until you pass an `env`.
   */
  static createInterpolator(
    lookups?: Nullable<Readonly<Record<string, Variables>> | ReadonlyMap<string, Variables>>,
  ): StringSubstitutor {
    const lookup = StringLookupFactory.INSTANCE.interpolatorStringLookup(lookups, null, true);
    return new StringSubstitutor(lookup);
  }
}
