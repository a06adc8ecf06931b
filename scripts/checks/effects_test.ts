import { assertEquals } from "@std/assert";
import { stop } from "esbuild";
import { bundle, fromSource } from "../common/bundle.ts";
import { ENTRY_POINTS } from "../common/project.ts";

/** A comment, the import of the XML parser, or a constant such as `2 ** 31 - 1`. */
const HARMLESS = /^(\/\/.*|import .*"saxes";|var \w+ = [\d *+-]+;|)$/;

Deno.test("importing the library does nothing, as a bundler can see by itself", async () => {
  const imports = Object.keys(ENTRY_POINTS).map((entry) => `import "${entry}";`).join("");
  const left = await bundle(imports, { plugins: [fromSource(true)], external: ["saxes"] });
  await stop();
  assertEquals(left.split("\n").filter((line) => !HARMLESS.test(line)), []);
});
