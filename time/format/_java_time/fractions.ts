/**
 * The elements that are a decimal fraction of a second.
 *
 * @module
 */
import type { Parser } from "../_parse/parser.ts";
import { digitAt, padded, ZERO } from "../_pattern/digits.ts";
import * as Slot from "../_pattern/slots.ts";
import { type Codes, numberPart, type Part, rememberedPart, toCodes } from "../_print/parts.ts";
import { type Element, storeField } from "./element.ts";
import { derivedField } from "./fields.ts";

/** Nine digits are nanoseconds. */
export const MAX_FRACTION_DIGITS = 9;

/** `S`: the first `width` digits of the fraction. */
export function fraction(width: number): Element {
  const slot = Slot.NANO_OF_SECOND;
  const expected = `a fraction of ${width} digits (anyFractionWidth allows others)`;
  return {
    slot,
    print() {
      if (width < 3) return [fractionPart(() => width, "")];
      // With the milliseconds as a part of their own, the printer can overwrite them.
      const beyond = (nanos: number): string => padded(nanos, 6).slice(0, width - 3);
      const millis = numberPart(Slot.MILLISECOND, 3);
      return width === 3 ? [millis] : [millis, rememberedPart(Slot.NANO_OF_MILLI, beyond)];
    },
    parse: ({ anyFractionWidth }) => ({
      plain: {
        slot,
        minDigits: width,
        maxDigits: width,
        isFixed: !anyFractionWidth,
        scale: 10 ** (MAX_FRACTION_DIGITS - width),
      },
      read(text, index, parser): number {
        const digits = countDigits(text, index, anyFractionWidth ? Infinity : width);
        if (digits >= (anyFractionWidth ? 1 : width)) return store(text, index, digits, parser);
        return parser.fail(anyFractionWidth ? "a digit" : expected, index);
      },
    }),
  };
}

/** A point and as many digits as the fraction needs, in groups of `groupSize`, or nothing for zero. */
export function isoFraction(groupSize: 1 | 3): Element {
  const widthOf = (nanos: number): number => {
    const group = groupSize === 1 ? 10 : 1000;
    let width = MAX_FRACTION_DIGITS;
    for (; width > 0 && nanos % group === 0; nanos = (nanos / group) | 0) width -= groupSize;
    return width;
  };
  return {
    slot: Slot.NANO_OF_SECOND,
    print: () => [fractionPart(widthOf, ".")],
    parse: ({ anyFractionWidth }) => ({
      read(text, index, parser): number {
        if (text[index] !== ".") return index;
        const most = anyFractionWidth ? Infinity : MAX_FRACTION_DIGITS;
        return store(text, index + 1, countDigits(text, index + 1, most), parser);
      },
    }),
  };
}

/** Prints the first digits of the nanoseconds, after `point` if there are any. It makes no string. */
function fractionPart(widthOf: (nanos: number) => number, point: "." | ""): Part {
  const { slots, valueIn } = derivedField(Slot.NANO_OF_SECOND)!;
  const outputs = Array.from(
    { length: MAX_FRACTION_DIGITS + 1 },
    (_, width) => width === 0 ? [] : [...toCodes(point + "0".repeat(width))],
  );
  return {
    slots: Slot.slotSet(...slots),
    text(fields): Codes {
      let nanos = valueIn(fields);
      const width = widthOf(nanos);
      const codes = outputs[width];
      for (let i = MAX_FRACTION_DIGITS - 1; i >= 0; i--) {
        const rest = (nanos / 10) | 0;
        if (i < width) codes[point.length + i] = ZERO + nanos - rest * 10;
        nanos = rest;
      }
      return codes;
    },
  };
}

function countDigits(text: string, index: number, most: number): number {
  let count = 0;
  while (count < most && digitAt(text, index + count) >= 0) count++;
  return count;
}

/** Digits beyond the nanosecond are dropped. */
function store(text: string, index: number, digits: number, parser: Parser): number {
  let nanos = 0;
  for (let i = 0; i < MAX_FRACTION_DIGITS; i++) {
    nanos = nanos * 10 + (i < digits ? digitAt(text, index + i) : 0);
  }
  return storeField(parser, Slot.NANO_OF_SECOND, nanos, index, index + digits);
}
