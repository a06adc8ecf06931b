import { assertEquals, assertThrows } from "@std/assert";
import { lookupLocale } from "./mod.ts";

Deno.test("the heaviest range with a match wins, shortened as far as it must be", () => {
  const cases = [
    ["de, en", "de"],
    ["en;q=0.5, de;q=0.501", "de"],
    ["en;q=0.5, de;q=0.5", "en"],
    ["fr, DE-at ; Q=0.2, en;q=0.1", "de"],
    ["de-CH-1996, en", "de_CH"],
    ["zh-Hant-CN-x-private1-private2", "zh-Hant"],
    ["en;q=1.000, de", "en"],
    ["*, en;q=0.1", "en"],
    ["de-AT, de;q=0, en;q=0.1", "en"],
    ["de;q=0, de-CH", "de_CH"],
    ["de;q=2, de;q=x, de;q=-1, de;q=1.1, ,;, en;q=0.1", "en"],
    ...["zh", "den", "*", "de-CH;q=0", "", null, undefined].map((header) => [header, null]),
  ];
  for (const [header, expected] of cases) {
    assertEquals(lookupLocale(header, ["en", "de", "de_CH", "zh-Hant"]), expected, header);
  }
});

Deno.test("a locale comes back as it was given, and only the application's list can be wrong", () => {
  const swiss = new Intl.Locale("de-CH");
  assertEquals(lookupLocale(`de-ch${"-a".repeat(500_000)}`, new Set([swiss])) === swiss, true);
  assertThrows(() => lookupLocale("en", "en"), TypeError, "a list of locales");
  assertThrows(() => lookupLocale("en", ["en GB"]), RangeError, "locale");
  assertThrows(() => lookupLocale(["en"], ["en"]), TypeError, "acceptLanguage");
});
