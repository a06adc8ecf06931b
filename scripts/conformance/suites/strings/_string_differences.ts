/**
 * Where the string functions differ from `StringUtils` on purpose.
 *
 * @module
 */
import * as strings from "@commons-ts/lang/strings";
import { LONE_HALF } from "../../recurring_rows.ts";
import type { Difference, Mismatch } from "../../suite.ts";
import { invoke } from "./_matchers.ts";

const TEST = "strings/java_differences_test.ts";

const isJoin = ({ check }: Mismatch): boolean => check.startsWith("join(");

/** What joining gives when the range is moved into the list, from JavaScript's own methods. */
function joinClamped([list, separator, start, end]: unknown[]): string {
  return (list as unknown[]).slice(start as number, Math.max(end as number, 0))
    .join(separator as string ?? "");
}

const SHIFTED_PAIR = /([\ud800-\udbff])\1[\udc00-\udfff]/;

/**
 * Whether an argument has a lone first half right before a like pair, and our result is what the
 * function that respects case gives for texts in one case.
 */
function ignoresShiftedPair({ check, args, java, ours }: Mismatch): boolean {
  if (java.throws || !args.flat().some((text) => SHIFTED_PAIR.test(String(text)))) return false;
  const name = check.replace("String.", "").replace("IgnoreCase", "");
  const expected = invoke(strings, name, args.map(inOneCase));
  // A search that ends in a first half cuts pairs, and a second half alone has no case to change.
  if (typeof expected === "string" && /[\ud800-\udbff]$/.test(String(args[1]))) {
    const [a, b] = [expected, String(inOneCase(ours.value))]
      .map((text) => text.replace(/[\udc00-\udfff]/g, "\udc00"));
    return a === b;
  }
  return typeof expected === "number" && name.startsWith("compare")
    ? Math.sign(expected) === Math.sign(ours.value as number)
    : expected === inOneCase(ours.value);
}

/** Returns the small sigma that the host writes for the capital at `index`. */
function sigmaIn(_: string, index: number, text: string): string {
  return text.toLowerCase()[text.slice(0, index).toLowerCase().length];
}

function inOneCase(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(inOneCase);
  if (typeof value !== "string") return value;
  return value.replace(/./gsu, (char) => {
    const upper = char.toUpperCase();
    return [...(upper.length === char.length ? upper : char).toLowerCase()][0];
  });
}

/** The differences, for the `CharSequenceUtils` suite. */
export const charSequenceDifferences: Difference[] = [
  {
    ...LONE_HALF,
    test: TEST,
    covers: (mismatch) =>
      mismatch.args[1] === true && mismatch.java.value === true && ignoresShiftedPair(mismatch),
  },
];

const SHIFTED_PAIRS: Difference = {
  ...LONE_HALF,
  test: TEST,
  covers: (mismatch) => mismatch.check.includes("IgnoreCase") && ignoresShiftedPair(mismatch),
};

/** The differences, for the `Strings` suite, whose first argument chooses the rules. */
export const stringsDifferences: Difference[] = [{
  ...SHIFTED_PAIRS,
  covers({ args: [kind, ...args], ...mismatch }): boolean {
    const ignoresCase = kind === "CI" || (Array.isArray(kind) && kind[0]);
    return ignoresCase && ignoresShiftedPair({ ...mismatch, args });
  },
}];

/** The differences, for the `StringUtils` suite. */
export const stringDifferences: Difference[] = [
  {
    input: '`join([1.0, 2.5], ",")`',
    java: '`"1.0,2.5"`',
    ours: '`"1,2.5"`',
    reason: "types",
    test: TEST,
    covers({ check, args: [list, separator, start, end], java, ours }): boolean {
      if (!/^join\((double|float)/.test(check) || java.throws) return false;
      const numbers = (list as number[]).slice(start as number, end as number);
      const decimals = numbers.map((n) => Number.isInteger(n) ? n.toFixed(1) : n);
      return java.value === decimals.join(separator as string) &&
        ours.value === numbers.join(separator as string);
    },
  },
  {
    input: '`join([1, 2], ",", 0, 3)`',
    java: '`"1,2"` for an `Object[]`; throws for a primitive array or a `List`',
    ours: '`"1,2"`',
    reason: "types",
    why: "arrays follow `Object[]`",
    test: TEST,
    covers(mismatch): boolean {
      const { check, args, java, ours } = mismatch;
      if (!isJoin(mismatch) || args.length !== 4 || check.includes("Object")) return false;
      const [list, , start, end] = args as [unknown[], string, number, number];
      if (start < 0) return java.value === "" && ours.throws === "RangeError";
      return Math.max(start, end) > list.length && java.throws === "RangeError" &&
        ours.value === joinClamped(args);
    },
  },
  {
    input: '`join(["a", "b"], null, 0, 2)`',
    java: "`NullPointerException` for an `Object[]`",
    ours: '`"ab"`',
    reason: "documented",
    test: TEST,
    covers: ({ check, args, java, ours }) =>
      check === "join(Object[],String,int,int)" && args[1] === null &&
      java.throws === "TypeError" &&
      ((args[2] as number) < 0 ? ours.throws === "RangeError" : ours.value === joinClamped(args)),
  },
  {
    input: '`join(null, "a")`, `stripAll(null, "a")`, `isAnyBlank(null)`',
    java: "Depends on whether the `null` is declared as a list or as an element",
    ours: "`null`, `null`, `true`",
    reason: "types",
    why: "it is the list where an overload takes one first",
    test: TEST,
    covers: ({ check, args, java, ours }) =>
      check === "join(Object[])" && (args[0] as unknown[])[0] === null && ours.value === null &&
      java.value === (args[0] as unknown[]).join(""),
  },
  {
    input: '`wrap("a", "\\0")`; also `wrapIfMissing` and `unwrap`',
    java: '`"a"` for the `char`, `"\\0a\\0"` for the `String`',
    ours: '`"\\0a\\0"`',
    reason: "types",
    test: TEST,
    covers: ({ check, args: [text, token], java, ours }) =>
      /wrap\w*\(String,char/.test(check) && token === "\0" && java.value === text &&
      typeof ours.value === "string" &&
      strings.strip(ours.value, "\0") === strings.strip(text as string, "\0"),
  },
  {
    input: '`abbreviate("abcdefghij", -2147483648, 7)`',
    java: '`"...ghij"`',
    ours: '`"abcd..."`',
    reason: "documented",
    test: TEST,
    covers({ check, args, java, ours }): boolean {
      if (!/^abbreviate\(.*int,int/.test(check) || (args.at(-2) as number) > 100 - 2 ** 31) {
        return false;
      }
      const at = (offset: number): unknown =>
        Reflect.apply(strings.abbreviate, null, [...args.slice(0, -2), offset, args.at(-1)]);
      return !ours.throws && ours.value === at(0) && java.value === at(2 ** 31);
    },
  },
  SHIFTED_PAIRS,
  {
    input: '`lowerCase("ΟΣ-Α")`; also inside `getFuzzyDistance`',
    java: '`"οσ-α"`',
    ours: '`"ος-α"`',
    reason: "documented",
    test: TEST,
    covers: ({ check, args, java, ours }) =>
      check.startsWith("getFuzzyDistance")
        ? !java.throws && args.some((text) => /Σ\P{L}|\P{L}Σ/u.test(text as string)) &&
          ours.value ===
            invoke(strings, check, args.map((text) => `${text}`.replace(/Σ/g, sigmaIn)))
        : /lowerCase/i.test(check) && (args[0] as string).includes("Σ") &&
          typeof java.value === "string" && typeof ours.value === "string" &&
          java.value.replaceAll("ς", "σ") === ours.value.replaceAll("ς", "σ"),
  },
  {
    input: '`replaceEachRepeatedly("a", ["a"], ["a".repeat(200)])`',
    java: "`OutOfMemoryError`, or `IllegalStateException` given enough memory",
    ours: "`RangeError`",
    reason: "limit",
    why: "see [limits](strings.md#limits)",
    test: TEST,
    covers({ check, java, ours }): boolean {
      if (!check.startsWith("replaceEachRepeatedly") || !ours.throws) return false;
      if (["OutOfMemoryError", "Hang"].includes(java.exception!)) {
        return ours.exception!.startsWith("Cannot finish");
      }
      return ours.exception!.includes("grows past") &&
        (java.throws ? java.throws === "Error" : (java.value as string).length > 2 ** 24);
    },
  },
  {
    input: '`stripAccents("\\u05b1\\u05b0".repeat(65))`',
    java: "Sorts all 130 marks",
    ours: "Sorts the first 128, then the other two",
    reason: "limit",
    why: "the results are canonically equivalent",
    test: TEST,
    covers: ({ check, args, java, ours }) =>
      check === "stripAccents(String)" && /\p{M}{129}/u.test(args[0] as string) &&
      (ours.value as string).normalize() === java.value,
  },
  {
    input: '`getBytes("€", "windows-1252")`',
    java: "`[-128]`",
    ours: "`RangeError`",
    why:
      "Only the six charsets that every Java runtime must have are built in. Bytes come back unsigned, in a `Uint8Array`.",
    test: TEST,
  },
  {
    input: '`isAlpha("\\ua7ce")`, a letter since Unicode 17',
    java: "`false`",
    ours: "`true` on a host with Unicode 17",
    reason: "host",
    why: "JDK 25 has Unicode 16. Later ones also change U+0295, U+A7D3 and U+A7D5",
    test: "internal/character_test.ts",
  },
];
