import { clone, SerializationError } from "@commons-ts/lang/extras/objects/serialization";
import { assert, assertEquals, assertFalse } from "@std/assert";
import { pathToFileURL } from "node:url";
import { inspect, isDeepStrictEqual } from "node:util";
import { ref } from "vue";
import { ENTRY_POINTS, importDefaults } from "../common/project.ts";

const samples = await importDefaults("scripts/checks/objects");

Deno.test("every exported class has a sample in scripts/checks/objects/", async () => {
  const modules = await Promise.all(
    Object.values(ENTRY_POINTS).map((file) => import(pathToFileURL(file).href)),
  );
  const classes = new Set(
    modules.flatMap(Object.values)
      .flatMap((value) => value?.[Symbol.toStringTag] === "Module" ? Object.values(value) : [value])
      .filter((value) => typeof value === "function" && /^class\b/.test(value.toString())),
  );
  assert(classes.has(samples[0].type));
  for (const { type } of samples) classes.delete(type);
  assertEquals([...classes].map(({ name }) => name), []);
});

for (const { type, make, other, use } of samples) {
  Deno.test(`${type.name} logs, compares, and works behind a proxy`, () => {
    assert(make() instanceof type);
    assert(isDeepStrictEqual(make(), make()), "Two alike are equal");
    if (other) {
      assertFalse(isDeepStrictEqual(make(), other()), "Two different ones are not equal");
      for (const show of [inspect, Deno.inspect]) {
        // An error's stack differs with the line that made it, whatever the error holds.
        const [first, second] = [make(), other()].map((x) => show(x).replace(/^ +at .*$/gm, ""));
        assert(first !== second, `Two different ones both log as ${first}`);
      }
    }
    const expected = use(make());
    assert(expected !== undefined, "`use` returns what the object answered");
    assertEquals(use(new Proxy(make(), {})), expected);
    assertEquals(use(ref(make()).value), expected);
  });

  Deno.test(`clone gives a ${type.name} that works, or refuses`, () => {
    let copy;
    try {
      copy = clone(make());
    } catch (error) {
      return assert(error instanceof SerializationError, `${error}`);
    }
    assertEquals(use(copy), use(make()));
  });
}
