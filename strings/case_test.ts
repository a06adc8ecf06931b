import { assertEquals, assertThrows } from "@std/assert";
import { lowerCase, swapCase, upperCase } from "./case.ts";

Deno.test("a locale may be a tag, Java's form or an Intl.Locale", () => {
  for (const locale of ["tr", "TR", "tr-TR", "tr_TR", "az-Latn", new Intl.Locale("tr-TR")]) {
    assertEquals(upperCase("i", locale), "İ");
    assertEquals(lowerCase("I", locale), "ı");
  }
  for (const locale of ["", "en", "trv"]) assertEquals(upperCase("i", locale), "I");
  assertThrows(() => upperCase("i", "Turkish"), RangeError, '"Turkish" as locale');
  assertThrows(() => lowerCase("I", 0), RangeError, "as locale");
});

Deno.test("Greek capitals keep their accents, as in Java", () => {
  assertEquals(upperCase("ά", "el"), "Ά");
});

Deno.test("swapCase keeps pairs whole across its batches", () => {
  assertEquals(swapCase("a𐐀".repeat(5000)), "A𐐨".repeat(5000));
});
