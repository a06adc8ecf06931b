import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { withTempDir } from "../scripts/common/command.ts";
import { Messages } from "./log_report/tally.ts";

const SAMPLE = Deno.readTextFileSync(new URL("sample.log", import.meta.url));

/** Runs the report, with `input` in a pipe. */
async function run(args, env = {}, input = "") {
  const program = join(import.meta.dirname, "log_report.ts");
  const child = new Deno.Command(Deno.execPath(), {
    args: ["run", "--allow-read", "--allow-env=INIT_CWD", program, ...args],
    env,
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  await new Blob([input]).stream().pipeTo(child.stdin);
  const { code, stdout, stderr } = await child.output();
  return { code, out: Buffer.from(stdout).toString(), err: Buffer.from(stderr).toString() };
}

function report(...args) {
  return run(args);
}

/** Saves logs in a folder, and names them as someone would who typed `npm start` there. */
function reportOnFiles(files, ...args) {
  return withTempDir((folder) => {
    for (const [name, content] of Object.entries(files)) {
      Deno.writeFileSync(join(folder, name), Buffer.from(content));
    }
    return run([...Object.keys(files), ...args], { INIT_CWD: folder });
  });
}

function reportOn(content, ...args) {
  return reportOnFiles({ "a.log": content }, ...args);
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
  const expected = await reportOn(SAMPLE);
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
      Buffer.concat([gzipSync(SAMPLE.slice(0, 500)), gzipSync(SAMPLE.slice(500))]),
    ]
  ) {
    assertEquals(await reportOn(content), expected);
  }
});

Deno.test("a pipe is read, and the sample is used only with a word about it", async () => {
  const expected = await reportOn(SAMPLE);
  assertEquals(await run([], {}, SAMPLE), expected);
  assertEquals(await run(["-"], {}, gzipSync(SAMPLE)), expected);
  assertMatch((await report()).out, /^No file was named .* examples\/sample.log.\n20 lines/);
  assertEquals((await report("-")).out, "0 lines\n");
});

Deno.test("several files make one report, in any order and each in its own format", async () => {
  const { out } = await reportOnFiles(
    {
      "a.1": "Jan  1 00:01:00 up\n",
      "a": "2024-01-01T01:02:00+01:00 up\n",
      "a.2.gz": gzipSync("31 déc. 23:59:00 up\n"),
      "dmesg": "[    1.000000] up\n[   13.500000] up\n",
    },
    "--year",
    "2024",
  );
  assertMatch(out, /^a.1: 1 lines, 1 with[^]*messages\n {2}up +5\n/);
  assertMatch(out, /First +2023-12-31 23:59:00\n.*\n {2}Length +3 minutes\n/);
  assertMatch(out, /dmesg: Time span since boot\n.*\n {2}Last +00:00:13.500\n/);
});

Deno.test("a rotated file takes the order of day and month from another", async () => {
  const { out, err } = await reportOnFiles({ a: "13/04/2024 10:00 a", b: "03/04/2024 10:00 a" });
  assertMatch(out, /Length +10 days\n/);
  assertMatch(err, /^Warning: b: The order of day and month/);
});

Deno.test("lines that are left out or out of order are counted, and one is shown", async () => {
  const reportWith = async (line) => (await reportOn(`${SAMPLE}${line}\n${line}\n`)).out;
  assertMatch(await reportWith("\tat main"), /no time: 2. The first:\n {4}at main\n/);
  assertMatch(await reportWith("Mar 11 10:00:00 a"), /another format: 2. The first:\n {4}Mar 11/);
  assertMatch(await reportWith("2024-03-11 10:00:00 BRT a"), /"BRT" .*: 2[^]*Last +2024-03-10/);
  assertMatch(await reportWith("1970-01-01 00:00:03 a"), /goes back .*: 1. The first:\n {4}1970/);
});

Deno.test("times that are in doubt are asked about", async () => {
  const log = "2024-03-11 10:00:00 BRT a\n";
  assertMatch((await reportOn(log)).out, /only in part, without "BRT".\n.*--pattern.*--zone.\n$/);
  const { out } = await reportOn(log, "--pattern", "yyyy-MM-dd HH:mm:ss");
  assertMatch(out, /may be wrong, as text such as "BRT"[^]*First +2024-03-11/);
  assertMatch((await reportOn("9 lip 2024 10:00 a")).out, /--locale pl\n {2}--locale hr\n$/);
});

Deno.test("control and direction characters are shown as escapes, and marks do not pile up", async () => {
  const { out } = await reportOn(`a\x07\x08\x1b\x1b\x85\u202e z${"\u0316\u0317".repeat(8000)}`);
  assertStringIncludes(
    out,
    "  a\\u0007\\u0008\\u001b\\u001b\\u0085\\u202e z\u0316\u0317\u0316\u0317  1\n",
  );
});

Deno.test("messages that differ only in an id or an address count as one", () => {
  const messages = new Messages();
  for (
    const id of [
      "38101a0b-2096-447d-96ea-a692162415ae",
      "DEADBEEF-ABCD-4EEE-AAAA-FFFFFFFFFFFF",
      "da39a3ee5e6b4b0d3255bfef95601890afd80709",
      "01ARZ3NDEKTSV4RRFFQ69G5FAV",
      "0x7ffd10f5bfe0",
      "192.0.2.1:8080",
      "fe80::1ff:fe23:4567:890a",
      "aa:bb:cc:00:11:22",
      "a.b+c@example.com",
    ]
  ) messages.add(`add a bad face for ${id}.`);
  messages.add("key SHA256:nThbg6kXUpJWGl7E1IGOCspRomTxdCARLviKw6E5SY8 of job_12");
  assertEquals([...messages.counts], [["add a bad face for #.", 9], ["key SHA# of job_#", 1]]);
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
      [await reportOn(gzipSync(SAMPLE).subarray(0, 99)), "a.log. Error: its gzip data is damaged"],
      [await reportOn("BZh91AY&SY"), "bzip2"],
      [await report("--zoen", "UTC"), "did you mean --zone?"],
      [await report("--encoding", "klingon"), "klingon"],
    ]
  ) {
    assertEquals([code, out, err.trimEnd().split("\n").length], [1, "", 1]);
    assertStringIncludes(err, cause);
  }
});
