/**
 * The styles of both sides, and printed text in a form that can be compared.
 *
 * @module
 */
import {
  MultilineRecursiveToStringStyle,
  RecursiveToStringStyle,
  ToStringBuilder,
  ToStringStyle,
} from "@commons-ts/lang/builder";
import type { Random } from "../../../testing/random.ts";
import type { Expression } from "../../expression.ts";
import { builderClass, java, type Makeup, ours, scalar, type Value } from "./_values.ts";

/** The styles that Java has as constants. */
export const CONSTANTS = [
  "DEFAULT_STYLE",
  "MULTI_LINE_STYLE",
  "NO_FIELD_NAMES_STYLE",
  "SHORT_PREFIX_STYLE",
  "SIMPLE_STYLE",
  "NO_CLASS_NAME_STYLE",
  "JSON_STYLE",
];

/** Every style, with the recursive ones by the name of their class. */
export const STYLES = [...CONSTANTS, "RecursiveToStringStyle", "MultilineRecursiveToStringStyle"];

/** Returns Java's style. */
export function javaStyle(name: string): Expression {
  return CONSTANTS.includes(name)
    ? builderClass("ToStringStyle").field(name)
    : builderClass(name).call("new()");
}

/** Returns our style. */
export function ourStyle(name: string): ToStringStyle {
  if (name === "RecursiveToStringStyle") return new RecursiveToStringStyle();
  if (name === "MultilineRecursiveToStringStyle") return new MultilineRecursiveToStringStyle();
  return ToStringStyle[name as "DEFAULT_STYLE"];
}

/** Builds a Java value in which a whole number is a `long`, which is how it is printed here. */
export function printable(value: Value): unknown {
  return java(value, (number) => {
    if (Object.is(number | 0, number)) return "Integer";
    return Number.isSafeInteger(number) && number !== 0 ? "Long" : "Double";
  });
}

/** The object that is printed where only its fields matter. */
export const OWNER: Value = ["PlainBean", 1, 2, 3];

/** Starts Java's text of `owner`. */
export function javaBuilder(style: Expression, owner: Value = OWNER): Expression {
  return builderClass("ToStringBuilder").call("new(Object,ToStringStyle)", printable(owner), style);
}

/** Starts our text of `owner`. */
export function ourBuilder(style: ToStringStyle, owner: Value = OWNER): ToStringBuilder {
  return new ToStringBuilder(ours(owner), style);
}

/** Drops identities, which differ from run to run, and gives Java's set class our name for it. */
export function javaText(printed: Expression): Expression {
  return printed.call("toString()").call("replaceAll(String,String)", "@[0-9a-f]+", "@")
    .call("replaceAll(String,String)", "java.util.LinkedHashSet", "Set");
}

/** Drops identities, as {@linkcode javaText} does. */
export function ourText(printed: { toString(): string }): string {
  return printed.toString().replace(/@[0-9a-f]+/g, "@");
}

/** Makes a scalar. Dates never agree, so they are left to the one call that lists the difference. */
export function printedScalar(random: Random): Value {
  const value = scalar(random);
  return Array.isArray(value) ? 'a"/\u00e9' : value;
}

/** Everything that both sides print. */
export const PRINTED: Makeup = {
  leaf: printedScalar,
  containers: ["Object[]", "typed", "Set", "Map", "PlainBean", "ValueBean"],
};
