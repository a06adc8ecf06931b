import { assertEquals, assertThrows } from "@std/assert";
import { StringLookupFactory, StringSubstitutor } from "./mod.ts";

Deno.test("an interpolator reads nothing of the host that it is not given", () => {
  const template = "${env:PATH} ${sys:user.home} ${date:yyyy} ${constructor:name} ${__proto__}";
  assertEquals(StringSubstitutor.createInterpolator().replace(template), template);
  for (const lookups of [{ env: { PATH: "/bin" } }, new Map([["ENV", () => "/bin"]])]) {
    assertEquals(StringSubstitutor.createInterpolator(lookups).replace("${env:PATH}"), "/bin");
  }
});

Deno.test("the URL decoder says where a stray percent sign is", () => {
  const lookup = StringLookupFactory.INSTANCE.urlDecoderStringLookup();
  assertThrows(() => lookup.lookup("a%20%2"), RangeError, "at index 4");
  assertThrows(() => lookup.lookup("%2"), RangeError, "at index 0");
});

Deno.test("a misspelled option is refused, so that it cannot leave values expanded", () => {
  const options = { disableSubstitutionInValue: true };
  assertThrows(() => new StringSubstitutor({}, options), TypeError, "disableSubstitutionInValues");
  assertThrows(() => StringSubstitutor.replace("", {}, options), TypeError, "did you mean");
});

Deno.test("the prefix of a lookup may be empty", () => {
  const { replace } = StringSubstitutor.createInterpolator({ "": { a: "1" } });
  assertEquals(replace("${:a} ${a}"), "1 ${a}");
});
