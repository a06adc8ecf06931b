/**
 * The type promises of `strings` and `strings/ops`.
 *
 * @module
 */
import {
  abbreviate,
  capitalize,
  center,
  chomp,
  compare,
  containsAny,
  defaultIfBlank,
  defaultIfEmpty,
  defaultString,
  difference,
  firstNonBlank,
  firstNonEmpty,
  getBytes,
  getIfBlank,
  getLevenshteinDistance,
  indexOfAny,
  isAnyBlank,
  isBlank,
  isEmpty,
  isNotBlank,
  isNotEmpty,
  join,
  repeat,
  replaceAll,
  split,
  Strings,
  strip,
  stripAll,
  substringBetween,
  trim,
  trimToEmpty,
  trimToNull,
  upperCase,
} from "@commons-ts/lang/strings";
import {
  type NotTextFirst,
  type Ops,
  ops,
  type StringFunctions,
} from "@commons-ts/lang/strings/ops";
import { assertType, type IsExact } from "@std/testing/types";

declare const text: string;
declare const maybe: string | null | undefined;
declare const list: string[];
declare const sparse: (string | null)[];
declare const maybeList: readonly string[] | undefined;

// Absence passes through, and nothing else adds it.
const capitalizeResult = capitalize(text);
assertType<IsExact<typeof capitalizeResult, string>>(true);
const capitalizeResult2 = capitalize("literal");
assertType<IsExact<typeof capitalizeResult2, string>>(true);
const capitalizeResult3 = capitalize(maybe);
assertType<IsExact<typeof capitalizeResult3, string | null>>(true);
const capitalizeResult4 = capitalize(undefined);
assertType<IsExact<typeof capitalizeResult4, null>>(true);
const centerResult = center(text, 5, null);
assertType<IsExact<typeof centerResult, string>>(true);
const splitResult = split(text);
assertType<IsExact<typeof splitResult, string[]>>(true);
const splitResult2 = split(maybe, ",", 2);
assertType<IsExact<typeof splitResult2, string[] | null>>(true);
const mapResult = list.map(trim);
assertType<IsExact<typeof mapResult, string[]>>(true);
const mapResult2 = sparse.map(capitalize);
assertType<IsExact<typeof mapResult2, (string | null)[]>>(true);
const trimToEmptyResult = trimToEmpty(maybe);
assertType<IsExact<typeof trimToEmptyResult, string>>(true);
const trimToNullResult = trimToNull(text);
assertType<IsExact<typeof trimToNullResult, string | null>>(true);
const substringBetweenResult = substringBetween(text, "(", ")");
assertType<IsExact<typeof substringBetweenResult, string | null>>(true);
const localeResult = upperCase(text, new Intl.Locale("tr"));
assertType<IsExact<typeof localeResult, string>>(true);
sparse.sort(compare);
// @ts-expect-error: the result may be null.
capitalize(maybe).length;
// @ts-expect-error: a number is not text.
capitalize(5);
// @ts-expect-error: `map` would pass the index as the characters to strip.
list.map(strip);
// @ts-expect-error: edit distance refuses absent text.
getLevenshteinDistance(maybe, text);

// A fallback removes absence unless it may be absent itself.
const defaultIfBlankResult = defaultIfBlank(maybe, "x");
assertType<IsExact<typeof defaultIfBlankResult, string>>(true);
const defaultIfBlankResult2 = defaultIfBlank(text, null);
assertType<IsExact<typeof defaultIfBlankResult2, string | null>>(true);
const defaultIfEmptyResult = defaultIfEmpty(text, maybe);
assertType<IsExact<typeof defaultIfEmptyResult, string | null>>(true);
const defaultStringResult = defaultString(maybe);
assertType<IsExact<typeof defaultStringResult, string>>(true);
const defaultStringResult2 = defaultString(text, maybe);
assertType<IsExact<typeof defaultStringResult2, string>>(true);
const defaultStringResult3 = defaultString(maybe, undefined);
assertType<IsExact<typeof defaultStringResult3, string | null>>(true);
const getIfBlankResult = getIfBlank(maybe, () => "x");
assertType<IsExact<typeof getIfBlankResult, string>>(true);
const getIfBlankResult2 = getIfBlank(maybe, () => maybe);
assertType<IsExact<typeof getIfBlankResult2, string | null>>(true);
const firstNonBlankResult = firstNonBlank(maybe, text);
assertType<IsExact<typeof firstNonBlankResult, string | null>>(true);
const differenceResult = difference(maybe, text);
assertType<IsExact<typeof differenceResult, string>>(true);
const differenceResult2 = difference(maybe, maybe);
assertType<IsExact<typeof differenceResult2, string | null>>(true);

// Overloads.
const abbreviateResult = abbreviate(text, 10);
assertType<IsExact<typeof abbreviateResult, string>>(true);
const abbreviateResult2 = abbreviate(text, 2, 10);
assertType<IsExact<typeof abbreviateResult2, string>>(true);
const abbreviateResult3 = abbreviate(maybe, "…", 2, 10);
assertType<IsExact<typeof abbreviateResult3, string | null>>(true);
const repeatResult = repeat(text, ", ", 3);
assertType<IsExact<typeof repeatResult, string>>(true);
const chompResult = chomp(text, maybe);
assertType<IsExact<typeof chompResult, string>>(true);
const replaceAllResult = replaceAll(text, /a/, "b");
assertType<IsExact<typeof replaceAllResult, string>>(true);
const joinResult = join(sparse, ",");
assertType<IsExact<typeof joinResult, string>>(true);
const joinResult2 = join(maybeList, ",", 0, 2);
assertType<IsExact<typeof joinResult2, string | null>>(true);
const joinResult3 = join(text, 1, maybe);
assertType<IsExact<typeof joinResult3, string>>(true);
const joinResult4 = join(...list);
assertType<IsExact<typeof joinResult4, string>>(true);
const stripAllResult = stripAll(list);
assertType<IsExact<typeof stripAllResult, string[]>>(true);
const stripAllResult2 = stripAll(sparse, "-");
assertType<IsExact<typeof stripAllResult2, (string | null)[]>>(true);
const stripAllResult3 = stripAll(maybeList);
assertType<IsExact<typeof stripAllResult3, string[] | null>>(true);
const stripAllResult4 = stripAll(text, text);
assertType<IsExact<typeof stripAllResult4, string[]>>(true);
isAnyBlank(...sparse);
isAnyBlank(sparse);
// @ts-expect-error: the width is missing.
abbreviate(text, "…");
// @ts-expect-error: an absent first element would be taken for an absent list.
join(maybe, text);
// @ts-expect-error: the same.
stripAll(maybe, text);

// One string is a set of characters, so a list that might have one item cannot be spread.
containsAny(text, "abc");
containsAny(text, list);
containsAny(text, "ab", "cd", ...list);
indexOfAny(text, maybeList);
indexOfAny(text, 2, "abc");
// @ts-expect-error: the list may have one item.
containsAny(text, ...list);
// @ts-expect-error: the list may be empty.
containsAny(text, "ab", ...list);
// @ts-expect-error: the list may have one item.
indexOfAny(text, ...list);

/** A guard removes absence on one side, and keeps `string` on both. */
export function guards(input: string | null | undefined, mode: "a" | " " | null): void {
  if (isNotBlank(input)) {
    let copy = input;
    copy = copy.trim();
    copy satisfies string;
  } else {
    assertType<IsExact<typeof input, string | null | undefined>>(true);
  }
  if (isNotEmpty(input)) input satisfies string;
  else assertType<IsExact<typeof input, string | null | undefined>>(true);

  if (isBlank(input)) {
    const opsResult = input?.length;
    assertType<IsExact<typeof opsResult, number | undefined>>(true);
    // @ts-expect-error: a blank text may be absent.
    input.length;
    if (isNotEmpty(input)) input.length satisfies number;
  } else {
    assertType<IsExact<typeof input, string>>(true);
  }
  if (isEmpty(input)) assertType<IsExact<typeof input, "" | null | undefined>>(true);
  else assertType<IsExact<typeof input, string>>(true);

  if (isBlank(mode)) mode?.length satisfies number | undefined;
  else assertType<IsExact<typeof mode, "a" | " ">>(true);
  if (isNotBlank(mode)) mode satisfies "a" | " ";
  else assertType<IsExact<typeof mode, "a" | " " | null>>(true);
}

/** Neither branch is `never` for a value that is certainly a string. */
export function guardsOfPresentText(input: string, mode: "a" | " "): void {
  if (isBlank(input)) input.length satisfies number;
  else assertType<IsExact<typeof input, string>>(true);
  if (isNotBlank(input)) input.length satisfies number;
  else assertType<IsExact<typeof input, string>>(true);
  if (isBlank(mode)) mode.length satisfies number;
  else assertType<IsExact<typeof mode, "a" | " ">>(true);
}

sparse.filter(isNotBlank) satisfies string[];
sparse.filter(isNotEmpty).push(text);

// The fluent form keeps null types and overloads.
const capitalizeResult5 = ops(text).strip().capitalize().get();
assertType<IsExact<typeof capitalizeResult5, string>>(true);
const stripResult = ops(maybe).strip().get();
assertType<IsExact<typeof stripResult, string | null>>(true);
const capitalizeResult6 = ops(text).trimToNull().capitalize().get();
assertType<IsExact<typeof capitalizeResult6, string | null>>(true);
const trimToEmptyResult2 = ops(maybe).trimToEmpty().get();
assertType<IsExact<typeof trimToEmptyResult2, string>>(true);
const orElseResult = ops(maybe).trimToNull().abbreviate(20).orElse("n/a");
assertType<IsExact<typeof orElseResult, string>>(true);
const orElseResult2 = ops(maybe).orElse(undefined);
assertType<IsExact<typeof orElseResult2, string | undefined>>(true);
const defaultStringResult4 = ops(maybe).defaultString().get();
assertType<IsExact<typeof defaultStringResult4, string>>(true);
const defaultIfBlankResult3 = ops(maybe).defaultIfBlank("x").get();
assertType<IsExact<typeof defaultIfBlankResult3, string>>(true);
const defaultIfBlankResult4 = ops(text).defaultIfBlank(null).get();
assertType<IsExact<typeof defaultIfBlankResult4, string | null>>(true);
const getIfEmptyResult = ops(maybe).getIfEmpty(() => "x").get();
assertType<IsExact<typeof getIfEmptyResult, string>>(true);
const getIfEmptyResult2 = ops(maybe).getIfEmpty(() => maybe).get();
assertType<IsExact<typeof getIfEmptyResult2, string | null>>(true);
const replaceAllResult2 = ops(text).abbreviate("…", 2, 10).repeat(",", 2).replaceAll(/a/, "b")
  .get();
assertType<IsExact<typeof replaceAllResult2, string>>(true);
const substringBetweenResult2 = ops(text).substringBetween("'").get();
assertType<IsExact<typeof substringBetweenResult2, string | null>>(true);
const firstNonBlankResult2 = ops(maybe).firstNonBlank(text, maybe).get();
assertType<IsExact<typeof firstNonBlankResult2, string | null>>(true);
const getCommonPrefixResult = ops(maybe).getCommonPrefix(text).get();
assertType<IsExact<typeof getCommonPrefixResult, string>>(true);
const mapResult3 = ops(text).map((s) => s + s).get();
assertType<IsExact<typeof mapResult3, string>>(true);
const mapResult4 = ops(maybe).map((s) => s + s).get();
assertType<IsExact<typeof mapResult4, string | null>>(true);
const splitResult3 = ops(text).split(",");
assertType<IsExact<typeof splitResult3, string[]>>(true);
const splitResult4 = ops(maybe).split();
assertType<IsExact<typeof splitResult4, string[] | null>>(true);
const substringsBetweenResult = ops(text).substringsBetween("[", "]");
assertType<IsExact<typeof substringsBetweenResult, string[] | null>>(true);
const isBlankResult = ops(maybe).isBlank();
assertType<IsExact<typeof isBlankResult, boolean>>(true);
const indexOfAnyResult = ops(maybe).indexOfAny(["a", "b"]);
assertType<IsExact<typeof indexOfAnyResult, number>>(true);
const indexOfDifferenceResult = ops(text).indexOfDifference(maybe);
assertType<IsExact<typeof indexOfDifferenceResult, number>>(true);
const getLevenshteinDistanceResult = ops(text).getLevenshteinDistance(text, 2);
assertType<IsExact<typeof getLevenshteinDistanceResult, number>>(true);
ops(text) satisfies Ops;
// @ts-expect-error: the width is missing.
ops(text).abbreviate("…");
// @ts-expect-error: the list may have one item.
ops(text).containsAny(...list);
// @ts-expect-error: `join` does not take the text first.
ops(text).join(",");
// @ts-expect-error: edit distance refuses absent text.
ops(maybe).getLevenshteinDistance(text);

type Constants = "CR" | "EMPTY" | "INDEX_NOT_FOUND" | "LF" | "SPACE";
type Uncallable = {
  [Name in keyof Ops<string>]: [Ops<string>[Name]] extends [never] ? Name
    : Ops<string>[Name] extends (...rest: never) => unknown ? never
    : Name;
};

// Every function that takes the text first is a method that can be called.
assertType<IsExact<Exclude<keyof StringFunctions, keyof Ops | NotTextFirst>, Constants>>(true);
assertType<IsExact<Uncallable[keyof Uncallable], never>>(true);

// Web APIs take bytes only if their buffer cannot be a shared one.
const getBytesResult = getBytes("a");
assertType<IsExact<typeof getBytesResult, Uint8Array<ArrayBuffer>>>(true);

// A last text that is surely not blank makes the result a string.
const withDefault = firstNonBlank(maybe, maybe, " default");
assertType<IsExact<typeof withDefault, string>>(true);
const withBlank = firstNonBlank(maybe, " \t");
assertType<IsExact<typeof withBlank, string | null>>(true);
const withEither = firstNonBlank(maybe, text ? "a" : "");
assertType<IsExact<typeof withEither, string | null>>(true);
const withSpace = firstNonEmpty(maybe, " ");
assertType<IsExact<typeof withSpace, string>>(true);
const ofSpread = firstNonBlank(...[text].slice());
assertType<IsExact<typeof ofSpread, string | null>>(true);
const chainedDefault = ops(maybe).firstNonBlank("default").get();
assertType<IsExact<typeof chainedDefault, string>>(true);

const withoutExtension = Strings.CI.removeEnd(text, ".txt");
assertType<IsExact<typeof withoutExtension, string>>(true);
