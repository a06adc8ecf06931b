import { StrLookup, StrMatcher, StrSubstitutor, StrTokenizer } from "@commons-ts/lang/strings";
import * as CharSetUtils from "@commons-ts/lang/strings/char-set-utils";
import { CharRange, CharSet, toChar, toIntValue } from "@commons-ts/lang/strings/chars";
import { builder, escapeCsv, escapeHtml } from "@commons-ts/lang/strings/escape";
import { abbreviate, toGraphemes } from "@commons-ts/lang/strings/graphemes";
import { random, RandomStrings } from "@commons-ts/lang/strings/random";
import { capitalize, toCamelCase, wrap } from "@commons-ts/lang/strings/words";
import { expectType } from "./_expect.ts";

declare const text: string;
declare const maybe: string | undefined;
declare const list: string[];

// Absence passes through, and only absence.
expectType<string>()(capitalize(text, "-"));
expectType<string | null>()(capitalize(maybe));
expectType<null>()(toCamelCase(null));
expectType<string>()(wrap(text, 80, "\n", false, /-/));
expectType<string>()(escapeHtml(text));
expectType<string | null>()(escapeCsv(maybe, { escapeFormulas: undefined }));
expectType<string>()(CharSetUtils.delete(text, "a-z"));
expectType<string | null>()(abbreviate(maybe, "…", 5));
expectType<string[]>()(toGraphemes(text));
expectType<string>()(StrSubstitutor.replace(text, {}));
expectType<string | null>()(new StrSubstitutor().replace(maybe));

// Functions of one text work as callbacks.
expectType<string[]>()(list.map(escapeHtml));
expectType<string[]>()(list.map(escapeCsv));
expectType<string>()(builder(escapeHtml).append(text).escape(maybe).toString());

// A conversion that can fail on absence needs a default for it.
expectType<string>()(toChar(maybe, "x"));
// @ts-expect-error: no default
toIntValue(maybe);

// Tokens are strings until the tokenizer is told to give null.
expectType<string[]>()([...StrTokenizer.getCSVInstance(maybe)]);
expectType<string>()(new StrTokenizer(text, ",").setQuoteChar("'").next());
expectType<(string | null)[]>()([...new StrTokenizer(text).setEmptyTokenAsNull(true).reset()]);

// Variables come from an interface, a map, a function or a lookup.
interface Settings {
  port: number;
}
declare const settings: Settings;
new StrSubstitutor(settings, { maxExpansion: 100, valueDelimiter: null });
new StrSubstitutor(new Map([["a", 1]]), "{{", StrMatcher.stringMatcher("}}"));
new StrSubstitutor((name) => expectType<string>()(name));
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

expectType<string[]>()([...CharRange.isIn("a", "z")]);
// @ts-expect-error: sets come from getInstance
new CharSet(["a-z"]);

expectType<string>()(random(8, list));
expectType<string>()(new RandomStrings((words) => words.fill(1)).next(8, true, false));
// @ts-expect-error: spreading an empty list would allow every character
random(8, ...list);
