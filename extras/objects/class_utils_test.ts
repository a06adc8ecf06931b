import { assertEquals, assertThrows } from "@std/assert";
import { ClassUtils } from "./mod.ts";

Deno.test("the hierarchy follows prototypes, also of classes made from functions", () => {
  function Legacy() {}
  Legacy.prototype = Object.create(Map.prototype);
  assertEquals(ClassUtils.hierarchy(Legacy), [Legacy, Map, Object]);
  assertEquals(ClassUtils.isAssignable(Legacy, Map), true);
  assertEquals(ClassUtils.getAllSuperclasses(class extends null {}), []);
  assertEquals(ClassUtils.getAllSuperclasses(undefined), null);
  assertEquals([ClassUtils.isAssignable(Map, () => {}), ClassUtils.isAssignable(() => {}, Map)], [
    false,
    false,
  ]);
});

Deno.test("isAssignable takes the second list as an array or as arguments", () => {
  assertEquals(ClassUtils.isAssignable([TypeError, null], Error, Map), true);
  assertEquals(ClassUtils.isAssignable([TypeError], Error), true);
  assertEquals(ClassUtils.isAssignable([TypeError]), false);
  assertEquals(ClassUtils.isAssignable(null, []), true);
});

Deno.test("a string is a Java name only where Java has that overload", () => {
  assertEquals(ClassUtils.getShortClassName("a.B"), "B");
  assertEquals(ClassUtils.getShortClassName("a.B", "none"), "String");
  assertEquals(ClassUtils.getName("a.B"), "String");
  assertEquals(ClassUtils.getShortClassName(class $Bundled$1 {}), "$Bundled$1");
  assertEquals(ClassUtils.getName({ constructor: { name: "Fake" } }), "Object");
  assertEquals([ClassUtils.getName(undefined), ClassUtils.getName(null, undefined)], ["", null]);
  assertThrows(() => ClassUtils.getShortCanonicalName("[X"), RangeError, 'class name "[X"');
});

Deno.test("String is the class of a primitive", () => {
  assertEquals([String, Symbol, Object, null].map(ClassUtils.isPrimitiveWrapper), [
    true,
    true,
    false,
    false,
  ]);
});

Deno.test("getAbbreviatedName needs a positive integer, whatever the name", () => {
  for (const hint of [0, 1.5, NaN]) {
    assertThrows(() => ClassUtils.getAbbreviatedName(null, hint), RangeError, "as lengthHint");
  }
});

Deno.test("the names do not take the index of map for valueIfNull", () => {
  assertEquals(["a.B", null].map(ClassUtils.getShortClassName), ["B", ""]);
  assertEquals(["a.B", null].map(ClassUtils.getPackageName), ["a", ""]);
  assertEquals([Map, null].map(ClassUtils.getName), ["Map", ""]);
});
