import type { Sample } from "./_sample.ts";

/** A check of `objects_test.ts` that some classes fail. The test fails if one of them passes. */
interface Exception {
  check: string;
  covers(sample: Sample): boolean;
  why: string;
}

function named(...names: string[]): Exception["covers"] {
  return ({ type }) => names.includes(type.name);
}

function hasBoundMethod(object: object): boolean {
  return Object.values(Object.getOwnPropertyDescriptors(object))
    .some(({ value, enumerable }) => typeof value === "function" && !enumerable);
}

/** Where a class departs from the model of CONTRIBUTING.md. */
export const EXCEPTIONS: Exception[] = [
  {
    check: "equals a twin by assertEquals",
    covers: ({ make }) => make() !== make() && hasBoundMethod(make()),
    why: "It has bound methods, and that function compares them by identity.",
  },
  {
    check: "works when it is frozen",
    covers: named(
      "MutableObject",
      "MutableNumber",
      "MutableBoolean",
      "MutablePair",
      "MutableTriple",
    ),
    why: "What it changes is a field that is part of its interface.",
  },
  {
    check: "leaves every name to a subclass",
    covers: ({ make }) => "literal" in make() || "escape" in make(),
    why: "Stored hash codes count its fields, and its class is not exported.",
  },
  {
    check: "leaves every name to a subclass",
    covers: named("BigDecimal"),
    why: "It is frozen, and its fields carry its digits through `structuredClone`.",
  },
  {
    check: "leaves every name to a subclass",
    covers: named(
      "AlreadySelectedError",
      "AmbiguousOptionError",
      "MissingArgumentError",
      "MissingOptionError",
      "UnrecognizedOptionError",
    ),
    why: "The fields of an error are part of its stored JSON.",
  },
  {
    check: "logs what it holds",
    covers: ({ make }) => "escape" in make(),
    why: "The escape builder is a plain object, so its state is logged under the symbol.",
  },
];
