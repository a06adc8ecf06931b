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
import { type Equal, type Expect, expectType } from "./_expect.ts";

declare const text: string;
declare const maybe: string | null | undefined;
declare const list: string[];
declare const sparse: (string | null)[];
declare const maybeList: readonly string[] | undefined;

// Absence passes through, and nothing else adds it.
expectType<string>()(capitalize(text));
expectType<string>()(capitalize("literal"));
expectType<string | null>()(capitalize(maybe));
expectType<null>()(capitalize(undefined));
expectType<string>()(center(text, 5, null));
expectType<string[]>()(split(text));
expectType<string[] | null>()(split(maybe, ",", 2));
expectType<string[]>()(list.map(trim));
expectType<(string | null)[]>()(sparse.map(capitalize));
expectType<string>()(trimToEmpty(maybe));
expectType<string | null>()(trimToNull(text));
expectType<string | null>()(substringBetween(text, "(", ")"));
expectType<string>()(upperCase(text, new Intl.Locale("tr")));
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
expectType<string>()(defaultIfBlank(maybe, "x"));
expectType<string | null>()(defaultIfBlank(text, null));
expectType<string | null>()(defaultIfEmpty(text, maybe));
expectType<string>()(defaultString(maybe));
expectType<string>()(defaultString(text, maybe));
expectType<string | null>()(defaultString(maybe, undefined));
expectType<string>()(getIfBlank(maybe, () => "x"));
expectType<string | null>()(getIfBlank(maybe, () => maybe));
expectType<string | null>()(firstNonBlank(maybe, text));
expectType<string>()(difference(maybe, text));
expectType<string | null>()(difference(maybe, maybe));

// Overloads.
expectType<string>()(abbreviate(text, 10));
expectType<string>()(abbreviate(text, 2, 10));
expectType<string | null>()(abbreviate(maybe, "…", 2, 10));
expectType<string>()(repeat(text, ", ", 3));
expectType<string>()(chomp(text, maybe));
expectType<string>()(replaceAll(text, /a/, "b"));
expectType<string>()(join(sparse, ","));
expectType<string | null>()(join(maybeList, ",", 0, 2));
expectType<string>()(join(text, 1, maybe));
expectType<string>()(join(...list));
expectType<string[]>()(stripAll(list));
expectType<(string | null)[]>()(stripAll(sparse, "-"));
expectType<string[] | null>()(stripAll(maybeList));
expectType<string[]>()(stripAll(text, text));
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
    expectType<string | null | undefined>()(input);
  }
  if (isNotEmpty(input)) input satisfies string;
  else expectType<string | null | undefined>()(input);

  if (isBlank(input)) {
    expectType<number | undefined>()(input?.length);
    // @ts-expect-error: a blank text may be absent.
    input.length;
    if (isNotEmpty(input)) expectType<number>()(input.length);
  } else {
    expectType<string>()(input);
  }
  if (isEmpty(input)) expectType<"" | null | undefined>()(input);
  else expectType<string>()(input);

  if (isBlank(mode)) expectType<number | undefined>()(mode?.length);
  else expectType<"a" | " ">()(mode);
  if (isNotBlank(mode)) mode satisfies "a" | " ";
  else expectType<"a" | " " | null>()(mode);
}

/** Neither branch is `never` for a value that is certainly a string. */
export function guardsOfPresentText(input: string, mode: "a" | " "): void {
  if (isBlank(input)) expectType<number>()(input.length);
  else expectType<string>()(input);
  if (isNotBlank(input)) expectType<number>()(input.length);
  else expectType<string>()(input);
  if (isBlank(mode)) expectType<number>()(mode.length);
  else expectType<"a" | " ">()(mode);
}

sparse.filter(isNotBlank) satisfies string[];
sparse.filter(isNotEmpty).push(text);

// The fluent form keeps null types and overloads.
expectType<string>()(ops(text).strip().capitalize().get());
expectType<string | null>()(ops(maybe).strip().get());
expectType<string | null>()(ops(text).trimToNull().capitalize().get());
expectType<string>()(ops(maybe).trimToEmpty().get());
expectType<string>()(ops(maybe).trimToNull().abbreviate(20).orElse("n/a"));
expectType<string | undefined>()(ops(maybe).orElse(undefined));
expectType<string>()(ops(maybe).defaultString().get());
expectType<string>()(ops(maybe).defaultIfBlank("x").get());
expectType<string | null>()(ops(text).defaultIfBlank(null).get());
expectType<string>()(ops(maybe).getIfEmpty(() => "x").get());
expectType<string | null>()(ops(maybe).getIfEmpty(() => maybe).get());
expectType<string>()(ops(text).abbreviate("…", 2, 10).repeat(",", 2).replaceAll(/a/, "b").get());
expectType<string | null>()(ops(text).substringBetween("'").get());
expectType<string | null>()(ops(maybe).firstNonBlank(text, maybe).get());
expectType<string>()(ops(maybe).getCommonPrefix(text).get());
expectType<string>()(ops(text).map((s) => s + s).get());
expectType<string | null>()(ops(maybe).map((s) => s + s).get());
expectType<string[]>()(ops(text).split(","));
expectType<string[] | null>()(ops(maybe).split());
expectType<string[] | null>()(ops(text).substringsBetween("[", "]"));
expectType<boolean>()(ops(maybe).isBlank());
expectType<number>()(ops(maybe).indexOfAny(["a", "b"]));
expectType<number>()(ops(text).indexOfDifference(maybe));
expectType<number>()(ops(text).getLevenshteinDistance(text, 2));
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

/** Every function that takes the text first is a method that can be called. */
export type Complete = [
  Expect<Equal<Exclude<keyof StringFunctions, keyof Ops | NotTextFirst>, Constants>>,
  Expect<Equal<Uncallable[keyof Uncallable], never>>,
];

// Web APIs take bytes only if their buffer cannot be a shared one.
expectType<Uint8Array<ArrayBuffer>>()(getBytes("a"));
