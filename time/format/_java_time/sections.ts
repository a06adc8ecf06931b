/**
 * The elements that are no field: literal text, optional sections and padding.
 *
 * @module
 */
import { lazyRegExp } from "../../../internal/lazy_regexp.ts";
import { quote } from "../../../internal/quote.ts";
import { FAILED, link, type Read } from "../_parse/parser.ts";
import { fromCodes } from "../_print/output.ts";
import { type Codes, slotsOf, toCodes } from "../_print/parts.ts";
import { type Element, hasInAnyCase, parseElements, printElements } from "./element.ts";

const SPACE = /* @__PURE__ */ lazyRegExp("\\p{Zs}", "u");

/** Text that stands for itself. `fits` may accept other texts of the same length. */
export function literal(text: string, fits?: (found: string) => boolean): Element {
  const expected = quote(text);
  const reader = (ignoresCase: boolean): Read => (input, index, parser) => {
    const room = Math.min(text.length, input.length - index);
    let count = 0;
    while (count < room && input.charCodeAt(index + count) === text.charCodeAt(count)) count++;
    return count === text.length || fits?.(input.slice(index, index + text.length)) ||
        (ignoresCase && hasInAnyCase(input, text, index))
      ? index + text.length
      : parser.fail(expected, index);
  };
  return {
    print: () => [text],
    parse: ({ caseInsensitive }) => ({ read: reader(caseInsensitive), literal: text }),
  };
}

/** A literal in capitals that is read in any case. */
export function anyCaseLiteral(text: string): Element {
  return literal(text, (found) => found.toUpperCase() === text);
}

/** A space that any kind of space matches. */
export function anySpace(space: string): Element {
  return literal(space, (found) => SPACE().test(found));
}

/** `[...]`: printed if the value has all its fields, and skipped if the text does not fit it. */
export function optional(elements: readonly Element[]): Element {
  return {
    print(context) {
      const pieces = printElements(elements, context);
      return (slotsOf(pieces) & ~context.available) === 0 ? pieces : [];
    },
    parse(context) {
      const steps = link(parseElements(elements, context));
      return {
        read(text, index, parser): number {
          const { seen } = parser;
          const { parsedZone } = context;
          const end = parser.run(steps, text, index);
          if (end !== FAILED) return end;
          parser.seen = seen;
          context.parsedZone = parsedZone;
          return index;
        },
      };
    },
  };
}

/** `p`: a field with spaces before it that make it `width` characters long. */
export function spacePadded(element: Element, width: number): Element {
  const expected = `a field of ${width} characters with its leading spaces`;
  return {
    print(context) {
      const pieces = element.print(context);
      const text = (fields: Int32Array): Codes => {
        const field = pieces
          .map((piece) => typeof piece === "string" ? piece : fromCodes(piece.text(fields)))
          .join("");
        if (field.length <= width) return toCodes(field.padStart(width));
        throw new RangeError(`Cannot pad ${quote(field)} to a width of ${width}: it is longer`);
      };
      return [{ slots: slotsOf(pieces), text }];
    },
    parse(context) {
      const steps = link(parseElements([element], context));
      return {
        read(text, start, parser): number {
          const limit = start + width;
          if (limit > text.length) return parser.fail(expected, start);
          let index = start;
          while (index < limit && text[index] === " ") index++;
          const end = parser.run(steps, text.slice(0, limit), index);
          return end === limit ? end : parser.fail(expected, start);
        },
      };
    },
  };
}
