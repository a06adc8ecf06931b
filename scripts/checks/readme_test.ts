import { assertEquals, assertMatch } from "@std/assert";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { bundle } from "../common/bundle.ts";
import { ROOT } from "../common/project.ts";
import { stop } from "esbuild";

const README = Deno.readTextFileSync(join(ROOT, "README.md"));

Deno.test("the README's first example gives what its comments say", async () => {
  const [, example] = /```ts\n([^]*?)```/.exec(README);
  const claims = example.replace(/^(.*); \/\/ ("[^"]*"|null|true).*$/gm, "claims.push([$1, $2]);");
  const program = await bundle(`export const claims = [];\n${claims}`).finally(stop);
  const results = (await import(`data:text/javascript,${encodeURIComponent(program)}`)).claims;
  assertEquals(results.length, example.split("; //").length - 1);
  for (const [actual, claimed] of results) assertEquals(actual, claimed);
});

Deno.test("the README's edge function answers, with no import map", async () => {
  const source = /```ts ignore\n([^]*?)```/.exec(README)[1].replaceAll(
    "<URL>",
    pathToFileURL(ROOT),
  );
  const handler = await import(`data:application/typescript,${encodeURIComponent(source)}`);
  const response = handler.default.fetch(new Request("http://localhost/?zone=Asia/Tokyo"));
  assertMatch(await response.text(), /^\S+ \d\d:\d\d \S+$/);
});
