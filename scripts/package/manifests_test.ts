import { assertEquals } from "@std/assert";
import deno from "../../deno.json" with { type: "json" };
import npm from "../../package.json" with { type: "json" };
import { conditions } from "./node_bundle.ts";

Deno.test("package.json exports what deno.json exports", () => {
  const expected = Object.entries(deno.exports)
    .map(([subpath, source]) => [subpath, conditions(source, "dist", "dist/node")]);
  assertEquals(npm.exports, Object.fromEntries(expected));
});

Deno.test("both manifests describe the same package", () => {
  for (const key of ["name", "version", "license"]) assertEquals(npm[key], deno[key]);
});
