import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { withTempDir } from "../scripts/shared/command.ts";

const SAMPLE = Deno.readTextFileSync(new URL("sample.log", import.meta.url));

async function report(...args) {
  const { code, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
    args: [
      "run",
      "--allow-read",
      join(import.meta.dirname, "log_report.ts"),
      ...args,
    ],
  }).output();
  return {
    code,
    out: Buffer.from(stdout).toString(),
    err: Buffer.from(stderr).toString(),
  };
}

function reportOn(content, ...args) {
  return withTempDir((folder) => {
    Deno.writeFileSync(join(folder, "a.log"), Buffer.from(content));
    return report(join(folder, "a.log"), ...args);
  });
}

Deno.test("the report counts messages and measures silences", async () => {
  const { out } = await report();
  assertMatch(out, /messages\n {2}INFO GET \/orders answered in # ms +7\n/);
  assertMatch(out, /22:00 to 05:59 +4 of 20\n/);
  assertMatch(out, /after 2024-03-10 01:30:05 +5 hours 15 minutes 7 seconds\n/);
});

Deno.test("a silence over a change of clocks has its real length", async () => {
  const { out } = await report("--zone", "America/New_York");
  assertMatch(out, /after 2024-03-10 01:30:05 +4 hours 15 minutes 7 seconds\n/);
});

Deno.test("the way the file was saved changes nothing", async () => {
  const expected = await report();
  const utf16 = (text) => Buffer.from(text, "utf16le");
  const marked = `\ufeff${SAMPLE}`;
  for (
    const content of [
      marked,
      utf16(marked),
      utf16(marked).swap16(),
      utf16(SAMPLE),
      SAMPLE.replace(/^.+$/gm, "\x1b[31m$&\x1b[0m"),
      SAMPLE.replaceAll("\n", "\r\n \r\n"),
    ]
  ) {
    assertEquals(await reportOn(content), expected);
  }
});

Deno.test("another pattern is read, or asked for", async () => {
  const log = "[3/Jul/2024:10:00] a\n[3/Jul/2024:10:05] a\n";
  assertStringIncludes((await reportOn(log)).out, "--pattern");
  assertMatch(
    (await reportOn(log, "--pattern", "[d/MMM/yyyy:HH:mm]")).out,
    /Length +5 minutes/,
  );
});

Deno.test("a failure is one line that names its cause", async () => {
  for (
    const [{ code, out, err }, cause] of [
      [await report("no-such.log"), "no-such.log"],
      [await report("--zone", "Mars/Olympus"), "Mars/Olympus"],
      [await reportOn(Buffer.from("caf\xe9\n", "latin1")), "save it as UTF-8"],
    ]
  ) {
    assertEquals([code, out, err.trimEnd().split("\n").length], [1, "", 1]);
    assertStringIncludes(err, cause);
  }
});
