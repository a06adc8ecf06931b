import { assertEquals, assertStringIncludes } from "@std/assert";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { withTempDir } from "../scripts/common/command.ts";

/** Runs the tool in a folder with one file, `a.properties`, saved as Latin-1. */
function props(...args) {
  return withTempDir(async (cwd) => {
    Deno.writeFileSync(
      join(cwd, "a.properties"),
      Buffer.from("name = Café\nbad = {x}\n", "latin1"),
    );
    const { code, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
      args: ["run", "--quiet", "--allow-read", join(import.meta.dirname, "props.ts"), ...args],
      cwd,
    }).output();
    return { code, text: Buffer.concat([stdout, stderr]).toString() };
  });
}

Deno.test("the help lists the catalog's commands and the plugin's", async () => {
  assertStringIncludes((await props("--help")).text, "Commands: list, ascii, check, json\n");
});

Deno.test("a command from the catalog runs with its attributes", async () => {
  assertEquals(await props("ascii", "a.properties"), {
    code: 0,
    text: "name=Caf\\u00E9\nbad={x}\n",
  });
  const { code, text } = await props("check", "a.properties");
  assertEquals([code, text.split(":")[0]], [1, "bad"]);
});

Deno.test("the plugin's command sees the overrides", async () => {
  const { text } = await props("-Dbad=ok", "json", "a.properties");
  assertEquals(JSON.parse(text), { name: "Café", bad: "ok" });
});

Deno.test("mistakes get one line and an exit code", async () => {
  assertEquals(await props("--hlep"), {
    code: 2,
    text: 'Cannot use "--hlep": did you mean --help?\n',
  });
  const { code, text } = await props("list", "gone");
  assertEquals([code, text.split(":")[0]], [1, "gone"]);
});
