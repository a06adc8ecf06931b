import { LocaleUtils } from "@commons-ts/lang/extras/locale";
import type { Random } from "../../../testing/random.ts";
import { type Expression, JavaClass, lambda, typed, variable } from "../../expression.ts";
import { args, orNull } from "../../generators.ts";
import { type Check, check, type Suite } from "../../suite.ts";

const java = new JavaClass("org.apache.commons.lang3.LocaleUtils");
const TEST = "extras/locale/mod_test.ts";
const LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];

/** Locales that the JDK and every host agree on, in spite of their different data. */
const COMMON = [
  "und",
  "de",
  "de-AT",
  "de-CH",
  "de-JP",
  "fr-CH",
  "it-CH",
  "fr-CA",
  "es-419",
  "qq",
  "qq-CH",
];

const tagOf = (locale: Expression): Expression => locale.call("toLanguageTag()");
const tagsOf = (locales: Expression): Expression =>
  locales.call("stream()").call("map(Function)", lambda(tagOf(variable(0)))).call("toList()");

/** Java's form, often with a part of the wrong length or case. */
function javaForm(random: Random): string {
  const separator = random.pick("__-");
  const parts = [
    random.pick([
      "en",
      "de",
      "fil",
      "iw",
      "in",
      "no",
      "ja",
      "th",
      "und",
      "",
      "",
      "EN",
      "e",
      "abcd",
      "é",
    ]),
    random.pick(["GB", "US", "NO", "JP", "TH", "419", "", "gb", "G", "USA", "Hant", "12"]),
    random.pick(["POSIX", "1996", "NY", "JP", "TH", "x", "", "#Hant", "abcdefghi", "é"]),
    random.pick(["fonipa", "b", "", "#u-ca-japanese"]),
  ].slice(0, random.int(1, 4));
  return parts.reduce((all, part) =>
    all + (random.chance(0.95) ? separator : random.pick("_-")) + part
  );
}

function tag(random: Random): string {
  return [
    ["en", "de", "zh", "und", "IW", "fil"],
    ["", "", "-Hant", "-latn"],
    ["", "-GB", "-tw", "-419"],
    ["", "", "-1996", "-POSIX-fonipa"],
    ["", "", "", "-u-nu-thai", "-x-abc", "-u-ca-roc-x-lvariant-AB"],
  ].map((choices) => random.pick(choices)).join("");
}

/** Compares a list of the host's on whether it has a common locale. */
function listCheck(
  signature: string,
  keys: (string | null)[][],
  list: (key?: string | null) => Iterable<string>,
): Check {
  return check<[(string | null)[], string]>({
    name: signature,
    generate: args((random) => random.pick(keys), (random) => random.pick(COMMON)),
    java: (key, locale) =>
      java.call(signature, ...key).call("contains(Object)", typed("Locale", locale)),
    ours: (key, locale) => [...list(...key)].includes(locale),
  });
}

const suite: Suite = {
  javaClass: java,
  counterpart: LocaleUtils,
  recording: "extras/locale/testdata/locale_utils.jsonl",
  sampleSize: 15,
  checks: [
    check({
      name: "toLocale(String)",
      generate: args(javaForm),
      fixed: [["ja_JP_JP_#u-ca-japanese"], ["no_NO_NY"], ["de_DE_1996_abc"], ["_GB_x"], [
        "en__POSIX",
      ]],
      java: (text) => tagOf(java.call("toLocale(String)", text)),
      ours: (text) => LocaleUtils.toLocale(text),
    }),
    check({
      name: "toLocale(String), for each pair of capitals",
      once: true,
      generate: () => [],
      java: () =>
        new JavaClass("String").call(
          "join(CharSequence,CharSequence[])",
          " ",
          new JavaClass("Locale").call("getISOCountries()"),
        ),
      ours: () =>
        LETTERS.flatMap((first) => LETTERS.map((second) => first + second)).filter((code) => {
          try {
            return LocaleUtils.toLocale(code) === `und-${code}`;
          } catch {
            return false;
          }
        }).join(" "),
    }),
    check<[string]>({
      name: "toLocale(Locale)",
      generate: args((random) => random.pick(COMMON)),
      java: (locale) => tagOf(java.call("toLocale(Locale)", locale)),
      ours: (locale) => LocaleUtils.toLocale(new Intl.Locale(locale)),
    }),
    check<[string | null]>({
      name: "localeLookupList(Locale)",
      generate: args(orNull(tag)),
      fixed: [["und-x-abc"]],
      java: (locale) => tagsOf(java.call("localeLookupList(Locale)", locale)),
      ours: (locale) => LocaleUtils.localeLookupList(locale),
    }),
    check<[string | null, string]>({
      name: "localeLookupList(Locale,Locale)",
      generate: args(orNull(tag), (random) => random.pick(["en", "de", "en-GB", "und"])),
      java: (locale, fallback) =>
        tagsOf(java.call("localeLookupList(Locale,Locale)", locale, fallback)),
      ours: (locale, fallback) => LocaleUtils.localeLookupList(locale, fallback),
    }),
    check<[string | null]>({
      name: "isLanguageUndetermined(Locale)",
      generate: args(orNull(tag)),
      java: (locale) => java.call("isLanguageUndetermined(Locale)", locale),
      ours: (locale) => LocaleUtils.isLanguageUndetermined(locale),
    }),
    check<[string | null]>({
      name: "isAvailableLocale(Locale)",
      generate: args(orNull((random) => random.pick([...COMMON, "en-US", "de-u-nu-thai"]))),
      java: (locale) => java.call("isAvailableLocale(Locale)", locale),
      ours: (locale) => LocaleUtils.isAvailableLocale(locale),
    }),
    listCheck(
      "countriesByLanguage(String)",
      [["de"], ["fr"], ["es"], ["DE"], [""], [null]],
      LocaleUtils.countriesByLanguage,
    ),
    listCheck(
      "languagesByCountry(String)",
      [["CH"], ["419"], ["ch"], [""], [null]],
      LocaleUtils.languagesByCountry,
    ),
    listCheck("availableLocaleList()", [[]], LocaleUtils.availableLocaleList),
    listCheck("availableLocaleSet()", [[]], LocaleUtils.availableLocaleSet),
  ],
  differences: [{
    input: "`availableLocaleList()`, and the functions that filter it",
    java: "The locales of the JDK",
    ours: "The locales of the host",
    reason: "host",
    test: TEST,
  }, {
    input: '`localeLookupList("und-x-abc")`',
    java: "`x-abc`",
    ours: '`["und-x-abc"]`',
    reason: "host",
    test: TEST,
    covers: ({ args: [locale], java, ours }) =>
      locale === "und-x-abc" &&
      JSON.stringify(ours.value) === JSON.stringify(java.value).replace("x-", "und-x-"),
  }, {
    input: '`localeLookupList("fr", null)`',
    java: "`[fr, null]`",
    ours: '`["fr"]`',
    reason: "types",
    test: TEST,
  }],
};

export default suite;
