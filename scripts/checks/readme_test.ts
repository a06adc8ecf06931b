import { assertEquals } from "@std/assert";
import { join } from "node:path";
import { bundle } from "../common/bundle.ts";
import { ROOT } from "../common/project.ts";
import { stop } from "esbuild";

Deno.test("the README's first example gives what its comments say", async () => {
  const [, example] = /```ts\n([^]*?)```/.exec(Deno.readTextFileSync(join(ROOT, "README.md")));
  const claims = example.replace(/^(.*); \/\/ ("[^"]*"|null|\d+).*$/gm, "claims.push([$1, $2]);");
  const program = await bundle(`export const claims = [];\n${claims}`).finally(stop);
  const results = (await import(`data:text/javascript,${encodeURIComponent(program)}`)).claims;
  assertEquals(results.length, example.split("; //").length - 1);
  for (const [actual, claimed] of results) assertEquals(actual, claimed);
});
