/**
 * How this library's own classes are stored. The names and states here are part of the byte format
 * (docs/serialization-format.md), so stored data depends neither on a bundler, which renames `Range` to
 * `_Range` or `e`, nor on a class's private fields.
 *
 * @module
 */
import { ContextedError } from "../../../exception/contexted_error.ts";
import { NotImplementedError } from "../../../exception/not_implemented_error.ts";
import { isObject } from "../../../internal/kind.ts";
import { Interval } from "../../../range/_interval.ts";
import { CircularRange } from "../../../range/circular_range.ts";
import { DoubleRange } from "../../../range/double_range.ts";
import { IntegerRange } from "../../../range/integer_range.ts";
import { LongRange } from "../../../range/long_range.ts";
import { NumberRange } from "../../../range/number_range.ts";
import { Range } from "../../../range/range.ts";
import { BigDecimal } from "../../numbers/big_decimal.ts";
import { Fraction } from "../../numbers/fraction.ts";
import type { Class } from "../classes.ts";
import { Refusal } from "./_parts.ts";
import { ownRecipe } from "./_recipe.ts";
import type { ClassEntry } from "./options.ts";

let entries: Map<unknown, ClassEntry> | undefined;

/** Returns the entry of the library's class that has `prototype`, if there is one. */
export function libraryEntry(prototype: unknown): ClassEntry | undefined {
  entries ??= new Map([
    range(Range, "Range", Range.of),
    range(NumberRange, "NumberRange", (from, to) => new NumberRange(from, to)),
    range(IntegerRange, "IntegerRange", IntegerRange.of),
    range(LongRange, "LongRange", LongRange.of),
    range(DoubleRange, "DoubleRange", DoubleRange.of),
    range(Interval, "Interval", Interval.of),
    {
      type: CircularRange,
      name: "CircularRange",
      save: (arc: CircularRange<unknown>) => [
        arc.getCircleStart(),
        arc.getCircleEnd(),
        ...boundsOf(arc),
      ],
      load: ([start, end, from, to]: number[]) => CircularRange.between(start, end, from, to),
    },
    { type: Fraction, name: "Fraction", save: String, load: Fraction.getFraction },
    { type: BigDecimal, name: "BigDecimal", save: String, load: (s: string) => new BigDecimal(s) },
    { type: ContextedError, name: "ContextedError" },
    { type: NotImplementedError, name: "NotImplementedError" },
  ].map((entry: ClassEntry) => [
    entry.type.prototype,
    { ...entry, name: `commons-ts.${entry.name}` },
  ]));
  const recipe = isObject(prototype) && ownRecipe(prototype);
  if (!recipe) return entries.get(prototype);
  return { type: recipe.type, name: `commons-ts.${recipe.name}` };
}

function range(type: Class, name: string, of: (from: number, to: number) => unknown): ClassEntry {
  return { type, name, save: boundsOf, load: ([from, to]: number[]) => of(from, to) };
}

function boundsOf(range: Range<unknown> | CircularRange<unknown> | Interval<unknown>): unknown[] {
  if (!range.isNaturalOrdering()) {
    throw new Refusal(
      "the range has a comparator, so list its class in classes with save and load",
    );
  }
  return range instanceof Interval
    ? [range.getStart(), range.getEnd()]
    : [range.getMinimum(), range.getMaximum()];
}
