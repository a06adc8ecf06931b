import { assertEquals, assertThrows } from "@std/assert";
import { planRelease } from "./release.ts";

const plan = (version, situation) =>
  planRelease({
    version,
    tag: `v${version}`,
    onNpm: ["0.9.0"],
    hasNpmToken: false,
    ...situation,
  })
    .map((command) => command.join(" "));

Deno.test("a release goes to npm before JSR, after a dry run for JSR", () => {
  assertEquals(plan("1.0.0"), [
    "deno publish --dry-run",
    "npm publish ./npm --access public --tag latest",
    "deno publish",
  ]);
});

Deno.test("only a prerelease takes the tag next", () => {
  assertEquals(
    plan("1.0.0-rc.1")[1],
    "npm publish ./npm --access public --tag next",
  );
  assertEquals(
    plan("1.0.0+build-7")[1],
    "npm publish ./npm --access public --tag latest",
  );
});

Deno.test("a first version needs a token, and is refused before anything is published", () => {
  assertThrows(() => plan("1.0.0", { onNpm: [] }), Error, "NPM_TOKEN");
  assertEquals(plan("1.0.0", { onNpm: [], hasNpmToken: true }), plan("1.0.0"));
});

Deno.test("a second run skips npm", () => {
  assertEquals(plan("0.9.0"), ["deno publish --dry-run", "deno publish"]);
});

Deno.test("a tag that is not the version is refused", () => {
  assertThrows(
    () => plan("1.0.0", { tag: "v1.0.1" }),
    Error,
    "deno.json has version 1.0.0",
  );
});
