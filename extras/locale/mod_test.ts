import { assert, assertEquals, assertThrows } from "@std/assert";
import * as locale from "./mod.ts";

const { isAvailableLocale, localeLookupList, toLocale } = locale;

Deno.test("a locale is read in each form", () => {
  for (const form of ["fr_CA", "fr-CA", "FR-ca", "fr_ca", new Intl.Locale("fr-CA")]) {
    assertEquals(localeLookupList(form, null), ["fr-CA", "fr"]);
  }
  assertEquals(localeLookupList("no_NO_NY", ""), ["nn-NO", "no-NO", "no", "und"]);
  assertEquals(localeLookupList("zh_TW_#Hant"), ["zh-Hant-TW", "zh"]);
  assertEquals(localeLookupList("und-x-abc"), ["und-x-abc"]);
  assertEquals(toLocale(undefined), null);
});

Deno.test("what is no locale is refused", () => {
  for (const text of ["en GB", "de_DE.UTF-8", "en_US_".padEnd(300, "a")]) {
    assertThrows(() => toLocale(text), RangeError, "as locale");
    assertThrows(() => localeLookupList(text), RangeError, "locale");
  }
  assertThrows(() => toLocale(7), TypeError, "as locale");
  assertEquals(isAvailableLocale("de-1996-1996"), false);
});

Deno.test("the lists are the host's, agree with each other, and are the caller's to change", () => {
  const all = locale.availableLocaleList();
  assert(all.every(isAvailableLocale));
  assertEquals(new Set(all).size, all.length);
  assertEquals(locale.countriesByLanguage("sr"), all.filter((tag) => /^sr-.*[A-Z]$/.test(tag)));
  assertEquals(locale.languagesByCountry("CH"), all.filter((tag) => tag.endsWith("-CH")));
  all.length = 0;
  assert(locale.availableLocaleSet().has("zh-Hant-TW"));
});
