import { assertEquals, assertStringIncludes } from "@std/assert";
import deno from "../../deno.json" with { type: "json" };
import importMap from "../../import_map.json" with { type: "json" };
import npm from "../../package.json" with { type: "json" };
import { entryFields, IMPORT_MAP, TARBALL } from "./manifest.ts";

Deno.test("package.json exports what deno.json exports: run `deno task exports`", () => {
  for (const [field, value] of Object.entries(entryFields(TARBALL))) {
    // The order of conditions matters, so the texts are compared.
    assertEquals(JSON.stringify(npm[field]), JSON.stringify(value));
  }
});

Deno.test("import_map.json has what deno.json exports: run `deno task exports`", () => {
  assertEquals(importMap, IMPORT_MAP);
});

Deno.test("both manifests describe the same package", () => {
  for (const key of ["name", "version", "license"]) {
    assertEquals(npm[key], deno[key]);
  }
});

Deno.test("the source and package.json name the same XML parser", () => {
  const source = Deno.readTextFileSync(
    new URL("../../extras/digester/_saxes.ts", import.meta.url),
  );
  assertEquals(Object.keys(npm.dependencies), ["saxes"]);
  assertStringIncludes(source, `"npm:saxes@${npm.dependencies.saxes}"`);
});
