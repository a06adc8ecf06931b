import { assertEquals, assertStringIncludes } from "@std/assert";
import handler from "./edge_function.ts";

async function get(query, cf) {
  const request = new Request(
    `http://localhost/?${new URLSearchParams(query)}`,
  );
  const response = handler.fetch(Object.assign(request, { cf }));
  return { status: response.status, ...await response.json() };
}

Deno.test("the handler prefers the given zone, then the caller's, then UTC", async () => {
  const query = { at: "1720000000000", pattern: "HH:mm z" };
  const cf = { timezone: "Asia/Tokyo" };
  assertEquals(
    (await get({ ...query, zone: "Europe/Berlin" }, cf)).text,
    "11:46 CEST",
  );
  assertEquals((await get(query, cf)).text, "18:46 JST");
  assertEquals((await get(query)).text, "09:46 UTC");
});

Deno.test("the handler answers bad input with its cause", async () => {
  for (
    const [query, cause] of [
      [{ at: "noon" }, "milliseconds"],
      [{ at: "9".repeat(20) }, "100000000000000000000"],
      [{ zone: "Mars/Olympus" }, "Mars/Olympus"],
      [{ locale: "not a locale" }, "not a locale"],
      [{ pattern: "yyyy-qq" }, "q"],
      [{ pattern: "y".repeat(101) }, "longer than 100"],
    ]
  ) {
    const { status, error } = await get(query);
    assertEquals(status, 400);
    assertStringIncludes(error, cause);
  }
  assertEquals(
    handler.fetch(new Request("http://localhost/", { method: "POST" })).status,
    405,
  );
});
