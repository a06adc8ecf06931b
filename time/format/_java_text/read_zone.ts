/**
 * Reads the `z`, `Z` and `X` of a `SimpleDateFormat`.
 *
 * @module
 */
import type { Parser, Read } from "../_parse/parser.ts";
import { digitAt } from "../_pattern/digits.ts";
import * as Slot from "../_pattern/slots.ts";
import type { Token } from "../_pattern/tokens.ts";
import { afterBlanks } from "./read_number.ts";
import type { ZoneNames } from "./zone_names.ts";

const GMT = /GMT/iy;

/** Returns the reader of `z`, `Z` or `X`. The first two read names, and both forms of an offset. */
export function zoneReader({ letter, width }: Token, names: ZoneNames): Read {
  return (text, start, parser) => {
    const index = afterBlanks(text, start);
    if (letter === "X") {
      if (isSign(text[index])) return readOffset(text, index, parser, 2, width);
      if (text[index] === "Z") return storeZero(parser, index + 1);
      // Java counts a wrong character as read.
      return /^[ \t]?$/.test(text[index] ?? "")
        ? parser.fail("an offset", index)
        : parser.fail("an offset, not the character that ends", index + 1);
    }
    if (isSign(text[index])) return readOffset(text, index, parser, 2, 2);
    GMT.lastIndex = index;
    if (!GMT.test(text)) return names.read(text, index, parser);
    const end = GMT.lastIndex;
    return isSign(text[end]) ? readOffset(text, end, parser, 1, 3) : storeZero(parser, end);
  };
}

function isSign(char: string): boolean {
  return char === "+" || char === "-";
}

function storeZero(parser: Parser, end: number): number {
  parser.store(Slot.OFFSET, 0, end);
  return end;
}

/** `form` is the count of `X` that writes it: `+01`, `+0100` or `+01:00`. */
function readOffset(
  text: string,
  start: number,
  parser: Parser,
  minHourDigits: number,
  form: number,
): number {
  let index = start + 1;
  let hours = 0;
  for (; index < start + 3 && digitAt(text, index) >= 0; index++) {
    hours = hours * 10 + digitAt(text, index);
  }
  if (index <= start + minHourDigits) return parser.fail("the hours of an offset", index);
  if (hours > 23) return parser.fail("an offset of at most 23 hours", index - 1);
  let minutes = 0;
  if (form > 1) {
    if (form === 3 && text[index++] !== ":") return parser.fail('":"', index - 1);
    for (const end = index + 2; index < end; index++) {
      if (digitAt(text, index) < 0) return parser.fail("the minutes of an offset", index);
      minutes = minutes * 10 + digitAt(text, index);
    }
    if (minutes > 59) return parser.fail("at most 59 minutes in an offset", index - 1);
  }
  parser.store(Slot.OFFSET, (text[start] === "+" ? 60 : -60) * (hours * 60 + minutes), start);
  return index;
}
