import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { withTempDir } from "../scripts/common/command.ts";
import { Messages } from "./log_report/tally.ts";

const SAMPLE = Deno.readTextFileSync(new URL("sample.log", import.meta.url));

async function run(args, env = {}) {
  const program = join(import.meta.dirname, "log_report.ts");
  const options = { args: ["run", "--allow-read", "--allow-env=INIT_CWD", program, ...args], env };
  const { code, stdout, stderr } = await new Deno.Command(Deno.execPath(), options).output();
  return { code, out: Buffer.from(stdout).toString(), err: Buffer.from(stderr).toString() };
}

function report(...args) {
  return run(args);
}

/** Saves a log in a folder, and names it as someone would who typed `npm start` there. */
function reportOnFile(name, content, ...args) {
  return withTempDir((folder) => {
    Deno.writeFileSync(join(folder, name), Buffer.from(content));
    return run([name, ...args], { INIT_CWD: folder });
  });
}

function reportOn(content, ...args) {
  return reportOnFile("a.log", content, ...args);
}

Deno.test("the report counts messages and measures silences", async () => {
  const { out } = await report();
  assertStringIncludes(out, '20 lines, 20 with a time like "yyyy-MM-dd HH:mm:ss"\n');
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
      SAMPLE.replaceAll(" ", "\u00a0"),
      SAMPLE.replaceAll("\n", "\r\n \r\n"),
    ]
  ) {
    assertEquals(await reportOn(content), expected);
  }
  assertEquals(await reportOnFile("a.log.gz", gzipSync(SAMPLE)), expected);
});

Deno.test("a span is right over a new year, a change of offset and noon", async () => {
  for (
    const [first, last] of [
      ["Dec 31 23:59:00", "Jan  1 00:01:00"],
      ["2024-03-31T01:59:00+01:00", "2024-03-31T03:01:00+02:00"],
      ["01:59:00+01:00", "03:01:00+02:00"],
      ["11:59:00 AM", "12:01:00 PM"],
    ]
  ) {
    const { out } = await reportOn(`web [${first}] up\nweb ${last} up\n`);
    assertMatch(out, /messages\n {2}web up +2\n[^]*Length +2 minutes\n/);
  }
});

Deno.test("swappable days and months are asked about, unless any line settles them", async () => {
  const log = "03/04/2024 10:00:00 up\n".repeat(3000);
  const { out } = await reportOn(log);
  assertMatch(
    out,
    /ambiguous.*\n {2}--pattern "dd\/MM\/yyyy HH:mm:ss"\n {2}--pattern "MM\/dd.*\n$/,
  );
  assertMatch((await reportOn(log, "--pattern", "MM/dd/yyyy HH:mm:ss")).out, /First +2024-03-04/);
  assertMatch((await reportOn(`${log}13/04/2024 10:00:00 up`)).out, /Length +10 days\n/);
});

Deno.test("another pattern is asked for, read and linted", async () => {
  const log = "[2024-185 10h00] a\n[2024-185 10h05] a\n";
  assertStringIncludes((await reportOn(log)).out, "--pattern");
  const { out, err } = await reportOn(log, "--pattern", "[yyyy-DDD hh'h'mm]");
  assertMatch(out, /Length +5 minutes/);
  assertMatch(err, /^Warning: "hh" is a 12-hour clock/);
});

Deno.test("bytes that are not UTF-8 are read with a warning", async () => {
  const log = Buffer.from("10:00:00 caf\xe9\n10:02:00 tea\n", "latin1");
  const { out, err } = await reportOn(log);
  assertMatch(out, /Length +2 minutes/);
  assertMatch(err, /^Warning: 1 of the lines .* --encoding/);
  const decoded = await reportOn(log, "--encoding", "windows-1252");
  assertEquals([decoded.out.includes("café"), decoded.err], [true, ""]);
});

Deno.test("rare messages make room, and a frequent one keeps its count", () => {
  const messages = new Messages();
  for (let i = 0; i < 60_000; i++) messages.add(i % 100 === 0 ? "frequent" : `id${i}`);
  assertEquals([messages.counts.get("frequent"), messages.shortBy], [600, 1]);
  assertEquals(messages.counts.size < 50_000, true);
});

Deno.test("--help lists the options", async () => {
  assertMatch((await report("--help")).out, /^usage: npm start[^]*--pattern[^]*--zone/);
});

Deno.test("a failure is one line that names its cause", async () => {
  for (
    const [{ code, out, err }, cause] of [
      [await report("no-such.log"), "no-such.log"],
      [await report("--zone", "Mars/Olympus"), "Mars/Olympus"],
      [await reportOn([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), "UTF-32"],
      [await report("--zoen", "UTC"), "did you mean --zone?"],
      [await report("--encoding", "klingon"), "klingon"],
    ]
  ) {
    assertEquals([code, out, err.trimEnd().split("\n").length], [1, "", 1]);
    assertStringIncludes(err, cause);
  }
});
