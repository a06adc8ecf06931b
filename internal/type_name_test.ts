import { assertEquals } from "@std/assert";
import { typeName } from "./type_name.ts";

Deno.test("typeName() names primitives, built-ins and classes", () => {
  class Person {}
  const values = [null, undefined, "", 1, 1n, true, Symbol(), () => {}, [], {}, new Person()];
  assertEquals(
    values.map(typeName).join(" "),
    "null undefined String Number BigInt Boolean Symbol Function Array Object Person",
  );
});

Deno.test("typeName() gives an anonymous class the name of its parent", () => {
  assertEquals(typeName(new (class extends Map {})()), "Map");
});

Deno.test("typeName() treats an own constructor key as data", () => {
  assertEquals(typeName({ constructor: Map }), "Object");
  assertEquals(typeName(Object.create({ constructor: { name: "Fake" } })), "Object");
  assertEquals(typeName(Object.create(null)), "Object");
});

Deno.test("typeName() survives values that refuse inspection", () => {
  const { proxy, revoke } = Proxy.revocable(new Map(), {});
  revoke();
  const endless = new Proxy({}, { getPrototypeOf: () => endless, get: () => undefined });
  class Secretive {
    static get name() {
      throw new Error("no");
    }
  }
  assertEquals([proxy, endless, new Secretive()].map(typeName), ["Object", "Object", "Object"]);
});
