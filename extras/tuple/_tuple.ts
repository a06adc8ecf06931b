/**
 * What pairs and triples do alike with their elements.
 *
 * @module
 */
import { CompareToBuilder } from "../../builder/compare_to_builder.ts";
import { deepEquals, hashCode } from "../../builder/values.ts";
import { javaFormat } from "../../internal/java_format.ts";
import { nested } from "../../internal/structure/nesting.ts";

type Elements = readonly unknown[];

/**
 * Gives a class the reading methods of an array. TypeScript gives each variable of
 * `const [a, b] = pair` its own type only if the pair has them all. Its objects are still no arrays
 * to `Array.isArray`, so a function that takes a list or single values takes a pair for one value.
 */
export function inheritFromArray({ prototype }: { readonly prototype: object }): true {
  Object.setPrototypeOf(prototype, Array.prototype);
  return true;
}

/** Tells whether two tuples of one length have equal elements. */
export function haveEqualElements(a: Elements, b: Elements): boolean {
  return a.every((element, i) => deepEquals(element, b[i]));
}

/** Returns Java's hash code of a tuple. */
export function hashElements(elements: Elements): number {
  return elements.reduce((hash: number, element) => hash ^ hashCode(element), 0);
}

/** Orders two tuples of one length by the first elements that differ. */
export function compareElements(a: Elements, b: Elements): number {
  const builder = new CompareToBuilder();
  a.forEach((element, i) => builder.append(element, b[i]));
  return builder.toComparison();
}

/** Fills in `format` with the elements. */
export function formatElements(format: string, elements: Elements): string {
  return nested("toString methods", () => javaFormat(format, ...elements));
}
