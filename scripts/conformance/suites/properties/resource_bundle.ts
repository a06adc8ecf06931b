import { ResourceBundle } from "@commons-ts/lang/extras/properties";
import { JavaClass, lambda, variable, withValue } from "../../expression.ts";
import { check, type Suite } from "../../suite.ts";

/** Locales, and the endings of the files that might serve them. */
const FAMILIES: [tags: string[], suffixes: string[]][] = [
  [["de-CH", "de", "de-CH-1996", "de-1996", "und", "und-CH"], [
    "de",
    "de_CH",
    "de_CH_1996",
    "de__1996",
    "_CH",
  ]],
  [["zh", "zh-TW", "zh-CN", "zh-Hant", "zh-Hans-HK", "zh-HK"], [
    "zh",
    "zh_TW",
    "zh_CN",
    "zh_HK",
    "zh_Hant",
    "zh_Hans",
    "zh_Hant_TW",
  ]],
  [["sr-Latn-RS", "sr-RS", "sr-Latn"], ["sr", "sr_RS", "sr_Latn", "sr_Latn_RS"]],
  [["nb-NO", "no-NO", "nn-NO", "nb", "no", "nn"], ["nb", "no", "nn", "nb_NO", "no_NO", "no_NO_NY"]],
  [["he-IL", "id"], ["he", "iw", "iw_IL", "in", "id"]],
];

type Call = [suffixes: string[], locale: string, fallbackLocale: string];

/** Each file has a key of its own, and one for each other file that tells which of the two wins. */
function filesOf(suffixes: string[]): [string, string][] {
  return suffixes.map((suffix) => [
    `app/m${suffix && "_"}${suffix}.properties`,
    suffixes.map((other) => `${[suffix, other].sort().join("+")}=${suffix}\n`).join(""),
  ]);
}

export default {
  javaClass: new JavaClass("java.util.ResourceBundle"),
  counterpart: ResourceBundle,
  recording: "extras/properties/testdata/resource_bundle.jsonl",
  sampleSize: 40,
  errors: { MissingResourceException: "MissingResourceError" },
  checks: [
    check({
      name: "getBundle",
      generate(random): Call {
        const [tags, suffixes] = random.pick(FAMILIES);
        const present = [...suffixes, "", "fr"].filter(() => random.chance(0.45)).slice(0, 4);
        return [present, random.pick(tags), random.pick(["fr-FR", "it"])];
      },
      java: (suffixes, locale, fallback) =>
        withValue(
          new JavaClass("PropertyFiles")
            .call("bundle(String,Map,Locale,Locale)", "app.m", filesOf(suffixes), locale, fallback),
          (bundle) => [
            bundle.call("getBaseBundleName()"),
            bundle.call("getLocale()").call("toLanguageTag()"),
            bundle.call("containsKey(String)", "+"),
            new JavaClass("TreeSet").call("new(Collection)", bundle.call("keySet()")).call(
              "stream()",
            )
              .call("map(Function)", lambda(variable(1).call("getString(String)", variable(0))))
              .call("toList()"),
          ],
        ),
      ours(suffixes, locale, fallbackLocale): unknown {
        const files = new Map(filesOf(suffixes));
        const bundle = ResourceBundle.getBundle("app.m", files, { locale, fallbackLocale });
        return [
          bundle.getBaseBundleName(),
          bundle.getLocale(),
          bundle.containsKey("+"),
          [...bundle.keySet()].sort().map((key) => bundle.getString(key)),
        ];
      },
    }),
  ],
  differences: [{
    input: "a bundle with no file for the locale, but one for the host's",
    java: "the host's language",
    ours: "the root, unless `fallbackLocale` is given",
    why: "An edge function has no locale of its own that a reader would know.",
    test: "extras/properties/resource_bundle_test.ts",
  }],
  omitted: {
    getBundle: "checked through `PropertyFiles`; it takes the files",
    clearCache: "nothing is cached",
    getKeys: "`keySet`",
    getObject: "`getString`",
    getStringArray: "a properties file has none",
  },
} satisfies Suite;
