import { type CharSet, complement, intersection, range, union } from "./_char_set.ts";
import { property, shorthand } from "./_properties.ts";
import type { Scanner } from "./_scanner.ts";

/** Reads the rest of an escape that stands for one code point or for a set of them. */
export function parseCharEscape(scanner: Scanner): number | CharSet {
  const letter = scanner.take("an escape");
  const control = "aefnrt".indexOf(letter);
  if (control >= 0) return "\x07\x1b\f\n\r\t".charCodeAt(control);
  if (!/[\dA-Za-z]/.test(letter)) return letter.codePointAt(0)!;
  switch (letter) {
    case "0":
      return parseOctal(scanner);
    case "c":
      scanner.peek();
      return scanner.take("a control letter").codePointAt(0)! ^ 0x40;
    case "u":
    case "x":
      return parseHex(scanner, letter);
    case "p":
    case "P": {
      const [, name = scanner.take("a property")] = scanner.match(/\{([^}]*)\}/y) ?? [];
      const set = property(name, scanner.flags) ??
        scanner.unsupported(`the property \\${letter}{${name.slice(0, 40)}}`);
      return letter === "p" ? set : complement(set);
    }
  }
  return shorthand(letter, scanner.flags) ?? scanner.unsupported(`the escape \\${letter}`);
}

/** Reads the rest of a character class, after its `[`. */
export function parseClass(scanner: Scanner): CharSet {
  const negated = scanner.match(/\^/y);
  const operands: CharSet[][] = [[]];
  // A "]" that comes first is an ordinary member.
  do {
    scanner.peek();
    if (scanner.match(/&&/y)) operands.push([]);
    else operands.at(-1)!.push(parseClassMember(scanner, operands.length > 1));
  } while (!scanner.skip("]"));
  if (operands.some((members) => members.length === 0)) {
    scanner.unsupported('"&&" without a class on each side');
  }
  const set = intersection(operands.map(union));
  return negated ? complement(set) : set;
}

function parseClassMember(scanner: Scanner, afterIntersection: boolean): CharSet {
  if (scanner.skip("[")) return scanner.nested(() => parseClass(scanner));
  if (scanner.peek() === "&" && (afterIntersection || scanner.flags.has("x"))) {
    scanner.unsupported('an unescaped "&" in this class');
  }
  if (scanner.match(/\\v-/y)) scanner.unsupported('"\\v-" in a class');
  const first = parseClassChar(scanner);
  if (typeof first !== "number") return first;
  scanner.peek();
  if (!scanner.match(/-(?![[\]])/y)) return range(scanner.flags, first);
  const last = parseClassChar(scanner);
  if (typeof last !== "number") scanner.unsupported("a range that ends in a class");
  if (last < first) scanner.fail("a range ends before it starts");
  return range(scanner.flags, first, last);
}

function parseClassChar(scanner: Scanner): number | CharSet {
  return scanner.skip("\\") ? parseCharEscape(scanner) : scanner.take('"]"').codePointAt(0)!;
}

function parseOctal(scanner: Scanner): number {
  let digits = "";
  while (digits.length < (digits < "4" ? 3 : 2) && /[0-7]/.test(scanner.peek())) {
    digits += scanner.take("a digit");
  }
  return digits ? parseInt(digits, 8) : scanner.fail("expected an octal digit after \\0");
}

function parseHex(scanner: Scanner, letter: "u" | "x"): number {
  const pair = letter === "u" && scanner.match(/(d[89ab][\da-f]{2})\\u(d[c-f][\da-f]{2})/iy);
  if (pair) {
    return String.fromCharCode(parseInt(pair[1], 16), parseInt(pair[2], 16)).codePointAt(0)!;
  }
  const match =
    scanner.match(letter === "u" ? /([\da-f]{4})/iy : /([\da-f]{2})|\{([\da-f]+)\}/iy) ??
      scanner.fail(`expected hexadecimal digits after \\${letter}`);
  const code = parseInt(match[1] ?? match[2], 16);
  return code <= 0x10ffff ? code : scanner.fail("a code point is above U+10FFFF");
}
