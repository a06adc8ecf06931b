import { assert, assertEquals, assertThrows } from "@std/assert";
import { FakeTime } from "@std/testing/time";
import { isDeepStrictEqual } from "node:util";
import { fc } from "../../scripts/testing/fast_check.ts";
import { DateTimeFormatter } from "../format/date_time_formatter.ts";
import { detectDateFormat } from "./detect.ts";

const UTC = { timeZone: "UTC" };

/** Returns each line's time in ISO form, or null, by the format of the first `sampled` lines. */
function timesOf(lines, options, sampled = lines.length) {
  const format = detectDateFormat(lines.slice(0, sampled), { ...UTC, ...options });
  let previous = null;
  return lines.map((line) => {
    const found = format.find(line, previous);
    previous = found ?? previous;
    return found && found.date.toISOString().replace(/(:00)?\.000Z|Z/, "");
  });
}

/** Each line has its timestamp between « and ». They are on 23 July 2024 unless they say otherwise. */
const LINES = [
  ["«2024-07-23T09:46:40Z» up", "yyyy-MM-dd'T'HH:mm:ssXXX"],
  ["«2024-07-23T11:46:40.123456789+02:00» up", "yyyy-MM-dd'T'HH:mm:ss.SSSSSSSSSXXX", 123],
  ["«2024-07-23T11:46:40+02:00[Europe/Berlin]» up", "yyyy-MM-dd'T'HH:mm:ssXXX'['VV']'"],
  ["«20240723T094640Z» up", "yyyyMMdd'T'HHmmssXXX"],
  ["«20240723094640» up", "yyyyMMddHHmmss"],
  ["«2024-07-23 09:46:40,5» - root - INFO - up", "yyyy-MM-dd HH:mm:ss,S", 500],
  ["«2024-07-23 09:46:40»,200,GET", "yyyy-MM-dd HH:mm:ss"],
  ["«2024-07-23 09:46:40» GET /", "yyyy-MM-dd HH:mm:ss"],
  ["«2024-07-23 09:46:40» -1234 is the balance", "yyyy-MM-dd HH:mm:ss"],
  ["«2024-07-23 11:46:40.123 CEST» [7] LOG: up", "yyyy-MM-dd HH:mm:ss.SSS z", 123],
  ["«2024-07-23 02:46:40 MST» [7] LOG: up", "yyyy-MM-dd HH:mm:ss z"],
  ["«2024-07-23 12:46:40 +03» [7] LOG: up", "yyyy-MM-dd HH:mm:ss X"],
  ["«2024-07-23 11:46:40.1 +0200 CEST» up", "yyyy-MM-dd HH:mm:ss.S XX z", 100],
  ["«2024-07-23 17:46:40 GMT+8» up", "yyyy-MM-dd HH:mm:ss O"],
  ["[«2024-07-23][09:46:40»] up", "yyyy-MM-dd']['HH:mm:ss"],
  ["«2024-07-23-09.46.40.675872» up", "yyyy-MM-dd-HH.mm.ss.SSSSSS", 675],
  ["date=«2024-07-23 time=09:46:40» up", "yyyy-MM-dd 'time='HH:mm:ss"],
  ["«2024/07/23 09:46:40» [error] 7#0: up", "yyyy/MM/dd HH:mm:ss"],
  ['::1 - - [«23/Jul/2024:02:46:40 -0700»] "GET /"', "dd/MMM/yyyy:HH:mm:ss XX"],
  ["[«Tue Jul 23 09:46:40.000900 2024»] [core:error]", "EEE MMM dd HH:mm:ss.SSSSSS yyyy"],
  ["«Tue Jul 23 05:46:40 EDT 2024» up", "EEE MMM dd HH:mm:ss z yyyy"],
  ["«Tue, 23 Jul 2024 09:46:40 GMT» up", "EEE, dd MMM yyyy HH:mm:ss z"],
  ["«Tue Jul 23 2024 11:46:40 GMT+0200» up", "EEE MMM dd yyyy HH:mm:ss 'GMT'XX"],
  ["«Jul 23, 2024 9:46:40 AM» org.example.Main run", "MMM dd, yyyy h:mm:ss a"],
  ["«July 23, 2024 at 9:46:40\u202fAM» up", "MMMM dd, yyyy 'at' h:mm:ss\u202fa"],
  ["«7/23/2024 9:46:40 am» up", "M/dd/yyyy h:mm:ss a"],
  ["«23.07.2024 09:46:40» up", "dd.MM.yyyy HH:mm:ss"],
  ["[«23-Jul-2024 11:46:40 Europe/Berlin»] PHP Notice", "dd-MMM-yyyy HH:mm:ss VV"],
  ["«23-JUL-24 09:46:40» up", "dd-MMM-yy HH:mm:ss"],
  ["«Jul-23-24 09:46:40» up", "MMM-dd-yy HH:mm:ss"],
  ["«2024:07:23-09:46:40»: up", "yyyy:MM:dd-HH:mm:ss"],
  ["[4018] «23 Jul 09:46:40.119» * Ready", "dd MMM HH:mm:ss.SSS", 119],
  ["«Jul 23 09:46:40» pm-web1 sshd: up", "MMM dd HH:mm:ss"],
  ["7:M «23 Jul 2024 09:46:40.123» * Ready", "dd MMM yyyy HH:mm:ss.SSS", 123],
  ["<34>«Jul 23 09:46:40» 2001:db8::1 sshd: up", "MMM dd HH:mm:ss"],
  ["«07-23 09:46:40.811»  1702 D up", "MM-dd HH:mm:ss.SSS", 811],
  ["I«0723 09:46:40.619632» 7 main.cc:1] up", "MMdd HH:mm:ss.SSSSSS", 619],
  ["«240723  9:46:40» [Note] up", "yyMMdd [ ]H:mm:ss"],
  ["«20240723-9:46:40:11»|up", "yyyyMMdd-H:mm:ss:SS", 11],
  ["«Di 23. Jul 11:46:40 CEST 2024» up", "EEE dd. MMM HH:mm:ss z yyyy"],
  ["«mar. 23 juil. 2024 09:46:40» up", "EEE dd MMM yyyy HH:mm:ss"],
  ["«martes, 23 de julio de 2024, 9:46:40» up", "EEEE, dd 'de' MMMM 'de' yyyy, H:mm:ss"],
  ["«июл 23 09:46:40» up", "MMM dd HH:mm:ss"],
  ["«23. 7. 2024 9:46:40» up", "dd. M. yyyy H:mm:ss"],
  ["«2024年7月23日 9:46:40» up", "yyyy年M月dd日 H:mm:ss"],
  ["«7月 23 09:46:40» up", "M月 dd HH:mm:ss"],
  ["«July 23rd 2024, 09:46:40» up", "MMMM dd['st']['nd']['rd']['th'] yyyy, HH:mm:ss"],
  ["«7/22/2024 11:46:40 PM-1000» up", "M/dd/yyyy hh:mm:ss aXX"],
  ["«2024-07-23 09:46:40 p.m. +12:00» up", "yyyy-MM-dd hh:mm:ss a XXX"],
  ["«2024.07.23 11:46:40 907 +0200» up", "yyyy.MM.dd HH:mm:ss SSS XX", 907],
  ["«2024-07-23 09:46:40 032» up", "yyyy-MM-dd HH:mm:ss SSS", 32],
  ["«2024-07-23 09:46:40» 200 OK", "yyyy-MM-dd HH:mm:ss"],
  ["«2024-07-23 09:46:40» POST /", "yyyy-MM-dd HH:mm:ss"],
  ["«CEST 2024-07-23 11:46:40» up", "z yyyy-MM-dd HH:mm:ss"],
  ["«+0200 2024-07-23 11:46:40» up", "XX yyyy-MM-dd HH:mm:ss"],
  ["UTC «2024-07-23 11:46:40 +0200» up", "yyyy-MM-dd HH:mm:ss XX"],
  ["[«PDT Jul 23 02:46:40»] up", "z MMM dd HH:mm:ss"],
  ["«Tue Jul 23 11:46:40 2024 +0200» (CEST)", "EEE MMM dd HH:mm:ss yyyy XX"],
  ["[2018] «23 Jul 09:46:40» up", "dd MMM HH:mm:ss"],
  ["«Jul 23 09:46:40» pm-01 sshd: up", "MMM dd HH:mm:ss"],
  ["app-«2024-07-23 09:46:40» up", "yyyy-MM-dd HH:mm:ss"],
  ["valid to «2024-07-23 09:46:40»", "yyyy-MM-dd HH:mm:ss"],
  ["\x1b[1;32m«2024-07-23\x1b(B\x1b[m 09:46:40»\x1b[0m up", "yyyy-MM-dd HH:mm:ss"],
  ["\u200e«7/\u200e23/\u200e2024 \u200f9:46:40» up", "M/dd/yyyy H:mm:ss"],
  ["«2024-07-23 \u200f09:46:40» up", "yyyy-MM-dd HH:mm:ss"],
  ["«2024-07-23 09:46:40» expired 01/Jan/2019:00:00:00", "yyyy-MM-dd HH:mm:ss"],
  ["[    1.500000] «2024-07-23 09:46:40» up", "yyyy-MM-dd HH:mm:ss"],
  ["a.log.1.2024-01-01_13:53:08 «2024-07-23 09:46:40» up", "yyyy-MM-dd HH:mm:ss"],
  ["order 1500000001 at «2024-07-23 09:46:40»", "yyyy-MM-dd HH:mm:ss"],
  ["- «1721728000» Jul 23 02:46:40 up", "epochSeconds"],
  ["type=LOGIN msg=audit(«1721728000.243»:24287): up", "epochSeconds", 243],
  ['{"id":1500000000001,"time":«1721728000123»}', "epochMillis", 123],
  ['{ "__REALTIME_TIMESTAMP" : "«1721728000123456»" }', "epochMicros", 123],
  ['{"timeUnixNano":"«1721728000123456789»"}', "epochNanos", 123],
  [
    '{"due":"2030-01-01T00:00:00Z","@timestamp":"«2024-07-23T09:46:40Z»"}',
    "yyyy-MM-dd'T'HH:mm:ssXXX",
  ],
  ['{"log":"at 2020-01-01 00:00:00","time":«1721728000»}', "epochSeconds"],
];

Deno.test("the usual timestamps are found whole, with their pattern and their instant", () => {
  for (const [marked, pattern, millis = 0] of LINES) {
    const line = marked.replace(/[«»]/g, "");
    const format = detectDateFormat([line], { ...UTC, year: 2024 });
    const date = new Date(Date.UTC(2024, 6, 23, 9, 46, 40, millis));
    const found = { date, start: marked.indexOf("«"), end: marked.indexOf("»") - 1 };
    assertEquals([marked, format?.pattern, format?.find?.(line)], [marked, pattern, found]);
    assertEquals(detectDateFormat([line], { ...UTC, year: 2024, pattern }).find(line), found);
  }
});

Deno.test("what a formatter prints is read back, wherever it stands", () => {
  const pattern = fc.constantFrom(
    "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
    "dd/MMM/yyyy:HH:mm:ss,SSS Z",
    "EEE MMM ppd HH:mm:ss.SSSSSS z yyyy",
    "MMMM d, yyyy h:mm:ss.SSS a xxx",
  );
  const instants = fc.array(fc.integer({ min: 1e12, max: 1.7e12 }), { minLength: 1 });
  const timeZone = fc.constantFrom("UTC", "Europe/Berlin", "America/New_York");
  const prefix = fc.constantFrom("", "INFO ", "[", '{"ts":"', "\ufeff");
  fc.assert(
    fc.property(pattern, instants, timeZone, prefix, (pattern, instants, timeZone, prefix) => {
      const { format } = DateTimeFormatter.ofPattern(pattern, { timeZone, locale: "en-US" });
      const lines = instants.map((instant) => `${prefix}${format(instant)} up`);
      // One line has to do: the others differ in padding, month and offset.
      const { find } = detectDateFormat(lines.slice(0, 1), UTC);
      assertEquals(lines.map(find).map((found) => found?.date.getTime()), instants);
    }),
  );
});

Deno.test("one pattern covers the variants in the sample", () => {
  const patternOf = (...lines) => detectDateFormat(lines).pattern;
  assertEquals(patternOf("Dec 31 23:59:00", "Jan  1 00:01:00"), "MMM [ ]d HH:mm:ss");
  assertEquals(
    patternOf("2024-01-01T10:00:00Z", "2024-01-01T10:00:00.25+0100"),
    "yyyy-MM-dd'T'HH:mm:ss[.SS][XXX][XX]",
  );
  assertEquals(patternOf("1 May 2024 10:00", "10 June 2024 10:00"), "d MMMM yyyy HH:mm");
  assertEquals(patternOf("10:00:00 a", "10:00:01 b", "10:00:02 EST is cold"), "HH:mm:ss");
});

Deno.test("a fraction that the sample lacks does not hide the offset after it", () => {
  const lines = ["2024-01-01T10:00:00+01:00 a", "2024-01-01T10:00:00.5+01:00 b"];
  assertEquals(timesOf(lines, {}, 1), ["2024-01-01T09:00", "2024-01-01T09:00:00.500"]);
});

Deno.test("only seconds can gain a fraction", () => {
  const lines = ["2024-01-01 10:00 a", "2024-01-01 10:01.5 b"];
  assertEquals(timesOf(lines, {}, 1), ["2024-01-01T10:00", "2024-01-01T10:01"]);
});

Deno.test("an abbreviation tells the two readings of a repeated hour apart", () => {
  const lines = ["2024-10-27 02:59:00.000001 CEST a", "2024-10-27 02:01:00.000001 CET b"];
  assertEquals(timesOf(lines), ["2024-10-27T00:59", "2024-10-27T01:01"]);
  assertEquals(timesOf(["2024-01-23 20:16:00 ACDT a"]), ["2024-01-23T09:46"]);
  const india = ["2024-07-23 15:16:00 IST a"];
  assertEquals(timesOf(india, { timeZone: "Asia/Kolkata" }), ["2024-07-23T09:46"]);
  const china = ["2024-07-23 17:46:00 CST a"];
  assertEquals(timesOf(china, { timeZone: "Asia/Shanghai" }), ["2024-07-23T09:46"]);
});

Deno.test("where day and month could be swapped, it does not guess", () => {
  const candidates = (...lines) =>
    detectDateFormat(lines).candidates?.map(({ pattern }) => pattern);
  assertEquals(candidates("03/04/2024 10:00 a"), ["dd/MM/yyyy HH:mm", "MM/dd/yyyy HH:mm"]);
  assertEquals(candidates("17/06/09 20:10:40"), ["yy/MM/dd HH:mm:ss", "dd/MM/yy HH:mm:ss"]);
  assertEquals(candidates("03-04 20:10:40"), ["MM-dd HH:mm:ss", "dd-MM HH:mm:ss"]);
  assertEquals(detectDateFormat(["03/04/2024 10:00 a"]).isAmbiguous, true);
  assertEquals(timesOf(["03/04/2024 10:00", "13/04/2024 10:00"]), [
    "2024-04-03T10:00",
    "2024-04-13T10:00",
  ]);
});

Deno.test("a date in a message or in a stack trace is not the line's time", () => {
  const lines = [
    "2024-07-23 09:46:00 ERROR expired 2019-01-01 00:00:00",
    "Caused by: valid until 2019-01-01 00:00:00",
    "2024-02-30 09:47:00 INFO no such day",
    "2024-07-23 09:48:00 INFO up",
  ];
  assertEquals(timesOf(lines), ["2024-07-23T09:46", null, null, "2024-07-23T09:48"]);
  assertEquals(detectDateFormat(lines).place, { key: null, word: 0 });
});

Deno.test("a time can stand at another place in each line", () => {
  const lines = ["2024-07-23 09:46 a", "b at 2024-07-23 09:47", "c, d (2024-07-23 09:48) e"];
  assertEquals(timesOf(lines), ["2024-07-23T09:46", "2024-07-23T09:47", "2024-07-23T09:48"]);
});

Deno.test("a place after other words is fixed if more than nine lines in ten have it", () => {
  const wordAmong = (usual) =>
    detectDateFormat([...Array(usual).fill("a 09:46:00"), "a b 09:46:00"]).place.word;
  assertEquals([wordAmong(9), wordAmong(10)], [null, 1]);
});

Deno.test("the earlier of two timestamps wins if four lines in five have it", () => {
  const later = "2024-07-23 09:46:40";
  const patternAmong = (both) =>
    detectDateFormat([later, ...Array(both).fill(`1721728000 ${later}`)], UTC).pattern;
  assertEquals([patternAmong(3), patternAmong(4)], ["yyyy-MM-dd HH:mm:ss", "epochSeconds"]);
});

Deno.test("a bare number is a time if half of the lines have it, and no date is over a day off", () => {
  const patternOf = (...lines) => detectDateFormat(lines, UTC).pattern;
  assertEquals(patternOf("call 1500000001", "a"), "epochSeconds");
  assertEquals(patternOf("1721728000 2024-07-22 09:46:40"), "epochSeconds");
  assertEquals(patternOf("1721728000 2024-07-22 09:46:39"), "yyyy-MM-dd HH:mm:ss");
});

Deno.test("a log with no years runs forward, and ends in the past", () => {
  using _ = new FakeTime(Date.UTC(2027, 2, 10));
  assertEquals(timesOf(["Dec 31 23:59:00", "Jan  1 00:01:00"]), [
    "2026-12-31T23:59",
    "2027-01-01T00:01",
  ]);
  assertEquals(timesOf(["Jan  1 00:00:01", "Dec 31 23:59:00"]), [
    "2027-01-01T00:00:01",
    "2026-12-31T23:59",
  ]);
  assertEquals(timesOf(["Oct 30 10:00", "Jul 26 10:00"]), ["2025-10-30T10:00", "2026-07-26T10:00"]);
  assertEquals(timesOf(["Feb 28 10:00", "Feb 29 10:00"]), ["2024-02-28T10:00", "2024-02-29T10:00"]);
  assertEquals(timesOf(["Mon Dec  5 10:00:00 a"]), ["2022-12-05T10:00"]);
  // The zone may be wrong, so the past reaches one day ahead.
  assertEquals(timesOf(["Mar 11 00:00"]), ["2027-03-11T00:00"]);
  assertEquals(timesOf(["Mar 11 00:01"]), ["2026-03-11T00:01"]);
  const years = ["Jan 1 00:00", "Sep 1 00:00", "May 1 00:00", "Jan 1 00:00"];
  assertEquals(timesOf(years, { year: 2005 }, 1).at(-1), "2007-01-01T00:00");
  assertEquals(timesOf(["Dec 31 23:59"], { year: 2005, timeZone: "-08:00" }), ["2006-01-01T07:59"]);
  assertEquals(timesOf(["Feb 28 10:00", "Feb 29 10:00"], { year: 2023 }), [
    "2023-02-28T10:00",
    null,
  ]);
});

Deno.test("a log with no dates runs on over midnight", () => {
  const lines = ["11:59:00 AM a", "12:01:00 PM b", "12:00:00 PM c", "12:01:00 AM d"];
  assertEquals(timesOf(lines), [
    "1970-01-01T11:59",
    "1970-01-01T12:01",
    "1970-01-01T12:00",
    "1970-01-02T00:01",
  ]);
  assertEquals(detectDateFormat(lines).lacks, "date");
  assertEquals(timesOf(["at 1:05 PM"]), ["1970-01-01T13:05"]);
});

Deno.test("a clock that is reset does not move the later lines into another year", () => {
  using _ = new FakeTime(Date.UTC(2026, 11, 25));
  const lines = ["Jul 23 10:00", "Jan  1 00:00", "Jan  3 00:00", "Aug  6 10:00", "Aug  7 10:00"];
  const years = (...options) => timesOf(lines, ...options).map((time) => time.slice(0, 4));
  assertEquals(years({ year: 2024 }, 1), ["2024", "2025", "2025", "2024", "2024"]);
  assertEquals(years(), ["2026", "2027", "2027", "2026", "2026"]);
  // A log that goes on from its leap was only silent.
  const silent = ["Jul 23 10:00", "Jan  1 00:00", "Jan 25 00:00", "Feb 20 00:00", "Jul 23 10:00"];
  assertEquals(timesOf(silent, { year: 2024 }).at(-1), "2025-07-23T10:00");
});

Deno.test("seconds since boot are times with no date, which can last for days", () => {
  const lines = ["[    0.000000] Linux", "[   12.345678] usb", "[259200.000000] up"];
  assertEquals(timesOf(lines, { timeZone: "+02:00" }), [
    "1970-01-01T00:00",
    "1970-01-01T00:00:12.345",
    "1970-01-04T00:00",
  ]);
  const { pattern, lacks, find } = detectDateFormat(lines);
  assertEquals([pattern, lacks, find(lines[1]).end], ["bootSeconds", "date", 14]);
  assertEquals(detectDateFormat(["took [1.500000]", "a", "b"]), null);
  assertEquals(detectDateFormat(["kernel: [1.500000] up", "a"]).pattern, "bootSeconds");
});

Deno.test("names are read in the given language, or in any that agree on them", () => {
  const read = (lines, options, sampled) => timesOf(lines, { year: 2024, ...options }, sampled);
  assertEquals(read(["Jan 09 10:00", "Mär 09 10:00", "Mai 09 10:00"], {}, 1).slice(1), [
    "2024-03-09T10:00",
    "2024-05-09T10:00",
  ]);
  for (const name of ["MÄR", "Ma\u0308r", "Mrz", "März", "marzo", "bře", "bre"]) {
    assertEquals(read([`9 ${name} 2024 10:00`]), ["2024-03-09T10:00"]);
  }
  const { locale, syntax } = detectDateFormat(["mar. 9 janv. 2024 10:00"]);
  assertEquals([locale, syntax], ["fr", "DateTimeFormatter"]);
  assertEquals("locale" in detectDateFormat(["9 JAN 2024 10:00"]), false);
  assertEquals(read(["dimanche 4 fév 2024 10:00"]), ["2024-02-04T10:00"]);
  assertEquals(detectDateFormat(["So 4. Feb 2024 10:00"]).pattern, "EEE d. MMM yyyy HH:mm");
  assertEquals(read(["9 Agu 2024 10:00"], { locale: "id" }), ["2024-08-09T10:00"]);
  assertEquals(read(["9 Oct 2024 10:00"], { locale: "de_DE" }), ["2024-10-09T10:00"]);
});

Deno.test("a name that is another month in another language is ambiguous", () => {
  const { candidates } = detectDateFormat(["9 lip 2024 10:00"], UTC);
  const months = candidates.map((
    { locale, find },
  ) => [locale, find("9 lip 2024 10:00").date.getUTCMonth() + 1]);
  assertEquals(months, [["pl", 7], ["hr", 6]]);
  assertEquals(timesOf(["9 lip 2024 10:00"], { locale: "hr" }), ["2024-06-09T10:00"]);
  assertEquals(timesOf(["9 lip 2024 10:00", "9 sie 2024 10:00"])[0], "2024-07-09T10:00");
  // Czech and Croatian agree on December, but not on the month that follows here.
  assertEquals(timesOf(["9 pro 2024 10:00", "9 srp 2025 10:00"], {}, 1)[1], null);
});

Deno.test("a year of two digits can be in the 1900s", () => {
  assertEquals(timesOf(["23/07/99 10:00:00"]), ["1999-07-23T10:00"]);
  const pattern = "dd/MM/yy HH:mm";
  assertEquals(timesOf(["23/07/69 10:00"], { pattern }), ["1969-07-23T10:00"]);
  assertEquals(timesOf(["23/07/68 10:00"], { pattern }), ["2068-07-23T10:00"]);
  assertEquals(detectDateFormat(["2069-07-23 10:00"]).syntax, "DateTimeFormatter");
});

Deno.test("a given pattern can be in either language, and in any locale", () => {
  const read = (line, pattern, locale) => timesOf([line], { pattern, locale })[0];
  assertEquals(read("[2024-07-23] [09:46] a", "[yyyy-MM-dd] [HH:mm]"), "2024-07-23T09:46");
  assertEquals(read("#2024-205 09h46", "#yyyy-DDD HH'h'mm"), "2024-07-23T09:46");
  assertEquals(read("am 23. Juli 2024 9:46", "d. MMMM uuuu H:mm", "de"), "2024-07-23T09:46");
  assertEquals(read("a 1721727960 b", "epochSeconds"), "2024-07-23T09:46");
  assertEquals(detectDateFormat(["2024-07-23"], { pattern: "[HH:mm]" }), null);
});

Deno.test("numbers that are no times give null", () => {
  for (
    const lines of [
      [],
      ["", " "],
      ["link 00:11:22:33:44:55 up", "fe80::12:34:56 up", "version 10.11.12", "10.0.0.1:80"],
      ['{"id":1500000001}'],
      ["call 1500000001", "a", "b"],
      ["2024-13-45 25:61:00"],
    ]
  ) assertEquals(detectDateFormat(lines), null);
});

Deno.test("a format shows what it is, and two alike are equal", () => {
  const detect = (line) => detectDateFormat(new Set([line]), UTC);
  assert(isDeepStrictEqual(detect("ts=1721728000 a"), detect("ts=1721728000 b")));
  assert(Deno.inspect(detect("ts=1721728000")).includes("epochSeconds"));
});

Deno.test("bad arguments are named", () => {
  assertThrows(() => detectDateFormat("a\nb"), TypeError, "this string as the lines of a log");
  assertThrows(() => detectDateFormat(null), TypeError, "null as the lines of a log");
  assertThrows(() => detectDateFormat([5]), TypeError, "this number as a line");
  assertThrows(() => detectDateFormat([], { timezone: "UTC" }), TypeError, 'mean "timeZone"');
  assertThrows(() => detectDateFormat([], { timeZone: "Mars" }), RangeError, '"Mars"');
  assertThrows(() => detectDateFormat([], { pattern: "yyyy-jj" }), RangeError, '"yyyy-jj"');
  assertThrows(() => detectDateFormat([], { locale: "no way" }), RangeError, '"no way"');
  for (const year of [1, 9999]) assertEquals(detectDateFormat([], { year }), null);
  for (const year of [0, 10000]) {
    assertThrows(() => detectDateFormat([], { year }), RangeError, "expected 1 to 9999");
  }
  assertThrows(() => detectDateFormat(["10:00:00"]).find(null), TypeError, "null as a line");
});
