import { assertEquals, assertThrows } from "@std/assert";
import { MissingResourceError, ResourceBundle } from "./mod.ts";

const files = {
  "m.properties": "a=root\nb=root\nc={0}",
  "m_de.properties": "a=de\nb=de",
  "m_de_CH.properties": "a=ch",
  "m_en.properties": "a=en",
  "m_fr.properties": "a=\\u1",
};
const bundle = (locale, fallbackLocale) =>
  ResourceBundle.getBundle("m", files, { locale, fallbackLocale });

Deno.test("keys fall back one by one, and numbers follow the locale that was asked for", () => {
  assertEquals(["a", "b"].map((key) => bundle("de_CH").getString(key)), ["ch", "de"]);
  const austrian = bundle("de-AT");
  assertEquals([0.5, 1.5].map((n) => austrian.format("c", [n])), ["0,5", "1,5"]);
});

Deno.test("a locale without files gets the root, or the fallback locale", () => {
  assertEquals([bundle("it").getString("a"), bundle("it", "en").getString("a")], ["root", "en"]);
  const options = { locale: "und", fallbackLocale: "en" };
  const read = (files) => ResourceBundle.getBundle("m", files, options).getString("a");
  assertEquals([files, { "m_en.properties": "a=en" }].map(read), ["root", "en"]);
});

Deno.test("errors name the key or the files", () => {
  assertThrows(() => bundle("de").getString("constructor"), MissingResourceError, '"constructor"');
  assertThrows(() => bundle("fr"), RangeError, "(in m_fr.properties)");
  assertThrows(
    () => ResourceBundle.getBundle("a.b", () => null, { locale: "de" }),
    MissingResourceError,
    "none of a/b_de.properties, a/b.properties",
  );
  assertThrows(() => ResourceBundle.getBundle("m", "de"), TypeError, "as files");
});

Deno.test("a locale from a request never reaches a file's name as it is", () => {
  const asked = [];
  const open = (locale) =>
    ResourceBundle.getBundle("m", (name) => asked.push(name) && "", { locale });
  for (const text of ["de-CH,de;q=0.9", "*", "../../secret", "de_../x", "de_CH_../x"]) {
    assertThrows(() => open(text), RangeError, "expected a tag");
  }
  open("DE-u-nu-arab-x-secret");
  assertEquals(asked, ["m_de.properties", "m.properties"]);
});

Deno.test("a variant is found as it is written, in upper case and in lower case", () => {
  const cases = [
    ["es_ES_PREEURO", "es_ES_PREEURO", "es-ES-preeuro"],
    ["es-ES-preeuro", "es_ES_PREEURO", "es-ES-preeuro"],
    ["es_ES_PREEURO", "es_ES_preeuro", "es-ES-preeuro"],
    ["es_ES_Modern_WIN", "es_ES_Modern", "es-ES-modern"],
    ["de_DE_EURO", "de_DE_EURO", "de-DE-x-euro"],
    ["de-DE-x-lvariant-EURO", "de_DE_EURO", "de-DE-x-euro"],
    ["en_US_POSIX", "en_US_POSIX", "en-US-posix"],
    ["sl-rozaj-biske", "sl__rozaj_biske", "sl-rozaj-biske"],
    ["sr_RS_PREEURO_#Latn", "sr_Latn_RS_PREEURO", "sr-Latn-RS-preeuro"],
  ];
  for (const [locale, suffix, tag] of cases) {
    const files = { "m.properties": "a=root", [`m_${suffix}.properties`]: "a=variant" };
    for (const options of [{ locale }, { locale: "it", fallbackLocale: locale }]) {
      const found = ResourceBundle.getBundle("m", files, options);
      assertEquals([found.getString("a"), found.getLocale()], ["variant", tag]);
    }
  }
});

Deno.test("only the first eight variants count", () => {
  const asked = [];
  const locale = `de-${Array.from({ length: 12 }, (_, i) => 1990 + i).join("-")}`;
  ResourceBundle.getBundle("m", (name) => asked.push(name) && "", { locale });
  assertEquals(asked.length, 10);
});
