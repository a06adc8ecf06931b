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

Deno.test("a fix to an older line leaves the tag latest where it is", () => {
  const tagOf = (version, ...onNpm) => plan(version, { onNpm })[1].split("--tag ")[1];
  assertEquals(tagOf("0.1.1", "0.1.0", "0.2.0"), "line-0.1");
  assertEquals(tagOf("0.9.1", "0.9.0", "0.10.0"), "line-0.9");
  assertEquals(tagOf("0.10.0", "0.9.0"), "latest");
  assertEquals(tagOf("0.2.1", "0.2.0", "0.3.0-rc.1"), "latest");
});

Deno.test("a first version needs a token, and is refused before anything is published", () => {
  assertThrows(() => plan("1.0.0", { onNpm: [] }), Error, "NPM_TOKEN");
  assertEquals(
    plan("1.0.0", { onNpm: [], hasNpmToken: true })[1],
    "npm publish ./npm --access public --tag latest --provenance",
  );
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
