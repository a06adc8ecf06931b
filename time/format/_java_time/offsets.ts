/**
 * The elements that are an offset from UTC.
 *
 * @module
 */
import { quote } from "../../../internal/quote.ts";
import { offsetName } from "../../../internal/zone/names.ts";
import { FAILED } from "../_parse/parser.ts";
import { digitAt, padded, twoDigitsAt } from "../_pattern/digits.ts";
import * as Slot from "../_pattern/slots.ts";
import { rememberedPart } from "../_print/parts.ts";
import { type Element, hasInAnyCase, storeField } from "./element.ts";

/** How an offset is written. */
export interface OffsetForm {
  readonly separator: ":" | "";
  /** How many of hours, minutes and seconds it always has, and has at most. */
  readonly least: number;
  readonly most: number;
  /** What stands for an offset of zero. */
  readonly zero: string;
  readonly ignoresCase?: boolean;
  /** It is read with any of its parts after the hours. */
  readonly isLenient?: boolean;
}

/** `+01:00`, `+01:00:30` or `Z`: how `java.time` writes the id of an offset. */
export const OFFSET_ID: OffsetForm = { separator: ":", least: 2, most: 3, zero: "Z" };

const SECONDS_PER_PART = [3600, 60, 1];

/** Returns the text of an offset in seconds. */
export function offsetText(seconds: number, { separator, least, most, zero }: OffsetForm): string {
  const parts = SECONDS_PER_PART.slice(0, most)
    .map((size) => Math.floor(Math.abs(seconds) / size) % 60);
  if (parts.every((part) => part === 0)) return zero;
  while (parts.length > least && parts.at(-1) === 0) parts.pop();
  return (seconds < 0 ? "-" : "+") + parts.map((part) => padded(part, 2)).join(separator);
}

/** Reads offsets of one form. */
export class OffsetReader {
  /** The last offset that was read. */
  seconds = 0;
  readonly #form: OffsetForm;
  readonly #least: number;
  readonly #most: number;

  constructor(form: OffsetForm) {
    this.#form = form;
    this.#least = form.isLenient ? 1 : form.least;
    this.#most = form.isLenient ? SECONDS_PER_PART.length : form.most;
  }

  /** Returns the index after the offset at `index` and sets `seconds`, or returns `FAILED`. */
  read(text: string, index: number): number {
    const { separator, zero, ignoresCase } = this.#form;
    const sign = text[index];
    this.seconds = 0;
    if (sign === zero[0] && (zero.length === 1 || text.startsWith(zero, index))) {
      return index + zero.length;
    }
    if (sign !== "+" && sign !== "-") {
      const isZero = ignoresCase && text.slice(index, index + zero.length).toUpperCase() === zero;
      return isZero ? index + zero.length : FAILED;
    }
    let end = index + 1;
    let parts = 0;
    let seconds = 0;
    for (; parts < this.#most; parts++) {
      const hasSeparator = parts > 0 && separator !== "";
      if (hasSeparator && (end === text.length || text[end] !== separator)) break;
      const digits = hasSeparator ? end + 1 : end;
      const value = twoDigitsAt(text, digits, 60);
      if (value < 0) break;
      seconds += value * SECONDS_PER_PART[parts];
      end = digits + 2;
    }
    this.seconds = sign === "+" ? seconds : 0 - seconds;
    return parts < this.#least ? FAILED : end;
  }
}

/** `X`, `x` and `Z`. */
export function offset(form: OffsetForm): Element {
  return {
    slot: Slot.OFFSET,
    print: () => [rememberedPart(Slot.OFFSET, (seconds) => offsetText(seconds, form))],
    parse({ caseInsensitive }) {
      const reader = new OffsetReader(caseInsensitive ? { ...form, ignoresCase: true } : form);
      const expected = `an offset such as ${quote(offsetText(3600, form))}`;
      return {
        read(text, index, parser): number {
          const end = reader.read(text, index);
          if (end === FAILED) return parser.fail(expected, index);
          return storeField(parser, Slot.OFFSET, reader.seconds, index, end);
        },
      };
    },
  };
}

/** `O` and `OOOO`: `GMT+8` or `GMT+08:00`, with the locale's word for GMT. */
export function localizedOffset(isLong: boolean): Element {
  const form: OffsetForm = { separator: ":", least: isLong ? 2 : 1, most: 3, zero: "" };
  const syntax = isLong
    ? /([+-])(\d\d):(\d\d)(?::(\d\d))?/y
    : /([+-])(\d\d?)(?::(\d\d)(?::(\d\d))?)?/y;
  const write = (gmt: string, seconds: number): string => {
    const text = offsetText(seconds, form);
    return gmt + (isLong || digitAt(text, 1) !== 0 ? text : text[0] + text.slice(2));
  };
  return {
    slot: Slot.OFFSET,
    print({ tag }) {
      const gmt = offsetName(tag(), 0);
      return [rememberedPart(Slot.OFFSET, (seconds) => write(gmt, seconds))];
    },
    parse({ tag, caseInsensitive }) {
      const gmt = offsetName(tag(), 0);
      const expected = `an offset such as ${quote(write(gmt, 3600))}`;
      return {
        read(text, index, parser): number {
          const hasGmt = caseInsensitive
            ? hasInAnyCase(text, gmt, index)
            : text.startsWith(gmt, index);
          if (!hasGmt) return parser.fail(expected, index);
          const signIndex = syntax.lastIndex = index + gmt.length;
          if (text[signIndex] !== "+" && text[signIndex] !== "-") {
            return storeField(parser, Slot.OFFSET, 0, index, signIndex);
          }
          const match = syntax.exec(text);
          if (match === null) return parser.fail(expected, index);
          const [, sign, hours, minutes = 0, seconds = 0] = match;
          const size = +hours * 3600 + +minutes * 60 + +seconds;
          const value = sign === "+" ? size : 0 - size;
          return storeField(parser, Slot.OFFSET, value, index, syntax.lastIndex);
        },
      };
    },
  };
}
