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
