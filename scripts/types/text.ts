import { StrLookup, StrMatcher, StrSubstitutor, StrTokenizer } from "@commons-ts/lang/strings";
import * as CharSetUtils from "@commons-ts/lang/strings/char-set-utils";
import { CharRange, CharSet, toChar, toIntValue } from "@commons-ts/lang/strings/chars";
import { builder, escapeCsv, escapeHtml } from "@commons-ts/lang/strings/escape";
import { abbreviate, toGraphemes } from "@commons-ts/lang/strings/graphemes";
import { random, RandomStrings } from "@commons-ts/lang/strings/random";
import { capitalize, toCamelCase, toSnakeCase, wrap } from "@commons-ts/lang/strings/words";
import { assertType, type IsExact } from "@std/testing/types";

declare const text: string;
declare const maybe: string | undefined;
declare const list: string[];

// Absence passes through, and only absence.
const capitalizeResult = capitalize(text, "-");
assertType<IsExact<typeof capitalizeResult, string>>(true);
const capitalizeResult2 = capitalize(maybe);
assertType<IsExact<typeof capitalizeResult2, string | null>>(true);
const columns = ["userId"].map(toSnakeCase);
assertType<IsExact<typeof columns, string[]>>(true);
const toCamelCaseResult = toCamelCase(null);
assertType<IsExact<typeof toCamelCaseResult, null>>(true);
const wrapResult = wrap(text, 80, "\n", false, /-/);
assertType<IsExact<typeof wrapResult, string>>(true);
const escapeHtmlResult = escapeHtml(text);
assertType<IsExact<typeof escapeHtmlResult, string>>(true);
const escapeCsvResult = escapeCsv(maybe, { escapeFormulas: undefined });
assertType<IsExact<typeof escapeCsvResult, string | null>>(true);
const deleteResult = CharSetUtils.delete(text, "a-z");
assertType<IsExact<typeof deleteResult, string>>(true);
const abbreviateResult = abbreviate(maybe, "…", 5);
assertType<IsExact<typeof abbreviateResult, string | null>>(true);
const toGraphemesResult = toGraphemes(text);
assertType<IsExact<typeof toGraphemesResult, string[]>>(true);
const replaceResult = StrSubstitutor.replace(text, {});
assertType<IsExact<typeof replaceResult, string>>(true);
const replaceResult2 = new StrSubstitutor().replace(maybe);
assertType<IsExact<typeof replaceResult2, string | null>>(true);

// Functions of one text work as callbacks.
const mapResult = list.map(escapeHtml);
assertType<IsExact<typeof mapResult, string[]>>(true);
const mapResult2 = list.map(escapeCsv);
assertType<IsExact<typeof mapResult2, string[]>>(true);
const escapeResult = builder(escapeHtml).append(text).escape(maybe).toString();
assertType<IsExact<typeof escapeResult, string>>(true);

// A conversion that can fail on absence needs a default for it.
const toCharResult = toChar(maybe, "x");
assertType<IsExact<typeof toCharResult, string>>(true);
// @ts-expect-error: no default
toIntValue(maybe);

// Tokens are strings until the tokenizer is told to give null.
const getCSVInstanceResult = [...StrTokenizer.getCSVInstance(maybe)];
assertType<IsExact<typeof getCSVInstanceResult, string[]>>(true);
const nextResult = new StrTokenizer(text, ",").setQuoteChar("'").next();
assertType<IsExact<typeof nextResult, string>>(true);
const resetResult = [...new StrTokenizer(text).setEmptyTokenAsNull(true).reset()];
assertType<IsExact<typeof resetResult, (string | null)[]>>(true);

// Variables come from an interface, a map, a function or a lookup.
interface Settings {
  port: number;
}
declare const settings: Settings;
new StrSubstitutor(settings, { maxExpansion: 100, valueDelimiter: null });
new StrSubstitutor(new Map([["a", 1]]), "{{", StrMatcher.stringMatcher("}}"));
new StrSubstitutor((name) => assertType<IsExact<typeof name, string>>(true));
new StrSubstitutor(StrLookup.noneLookup());
// @ts-expect-error: a string holds no variables
new StrSubstitutor("a=1");
// @ts-expect-error: a prefix needs a suffix
new StrSubstitutor(settings, "{{");
// @ts-expect-error: no such option
StrSubstitutor.replace(text, settings, { strict: true });

class Anything extends StrMatcher {
  isMatch(): number {
    return 1;
  }
}
new StrTokenizer(text, new Anything());

const isInResult = [...CharRange.isIn("a", "z")];
assertType<IsExact<typeof isInResult, string[]>>(true);
// @ts-expect-error: sets come from getInstance
new CharSet(["a-z"]);

const randomResult = random(8, list);
assertType<IsExact<typeof randomResult, string>>(true);
const nextResult2 = new RandomStrings((words) => words.fill(1)).next(8, true, false);
assertType<IsExact<typeof nextResult2, string>>(true);
// @ts-expect-error: spreading an empty list would allow every character
random(8, ...list);
