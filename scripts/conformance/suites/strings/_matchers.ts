/**
 * Matchers described as JSON, for the suites of the classes that take one.
 *
 * @module
 */
import { StringMatcherFactory, type StrMatcher } from "@commons-ts/lang/strings";
import { type Expression, JavaClass } from "../../expression.ts";

/** The signature of a factory, and its arguments. */
export type MatcherCall = [signature: string, ...args: (string | null)[]];

export const javaFactory = new JavaClass("org.apache.commons.text.matcher.StringMatcherFactory");

/** Builds the matcher in Java. */
export function javaMatcher([signature, ...args]: MatcherCall): Expression {
  return javaFactory.field("INSTANCE").call(signature, ...args);
}

/** Builds the matcher here. */
export function ourMatcher([signature, ...args]: MatcherCall): StrMatcher {
  return invoke(StringMatcherFactory.INSTANCE, signature, args) as StrMatcher;
}

/** Calls the method of `target` that has the name in a Java signature. */
export function invoke(target: object, signature: string, args: unknown[]): unknown {
  return Reflect.apply(Reflect.get(target, signature.split("(")[0]), target, args);
}

/** One call in a sequence on an object with state. A matcher argument is a `MatcherCall`. */
export type Step = [signature: string, ...args: unknown[]];

/** Text on which different matchers give different answers. */
const PROBE = `a,;:- \t"'$\{}%<<>>`;

/** Runs a step in Java. A matcher is tried on some text; a setter must return its target. */
export function javaStep(target: Expression, [signature, ...args]: Step): unknown {
  const result = target.call(signature, ...withMatchers(signature, args, javaMatcher));
  if (/^(set|reset)/.test(signature)) return result.call("equals(Object)", target);
  return signature.endsWith("Matcher()")
    ? [...PROBE].map((_, i) => result.call("isMatch(char[],int)", PROBE, i))
    : result;
}

/** Runs a step here, with its result reduced as in {@linkcode javaStep}. */
export function ourStep(target: object, [signature, ...args]: Step): unknown {
  const result = invoke(target, signature, withMatchers(signature, args, ourMatcher));
  if (/^(set|reset)/.test(signature)) return result === target;
  return signature.endsWith("Matcher()")
    ? [...PROBE].map((_, i) => (result as StrMatcher).isMatch(PROBE, i))
    : result;
}

/** Builds the arguments whose Java type is a matcher. */
export function withMatchers(
  signature: string,
  args: unknown[],
  build: (call: MatcherCall) => unknown,
): unknown[] {
  const types = signature.split(/[(,)]/).slice(1);
  return args.map((arg, i) =>
    types[i] === "StringMatcher" && arg ? build(arg as MatcherCall) : arg
  );
}
