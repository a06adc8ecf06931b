import { assert, assertEquals } from "@std/assert";
import { fc } from "../../scripts/testing/fast_check.ts";
import { DateTimeFormatter } from "../format/date_time_formatter.ts";
import { detectDateFormat } from "./detect.ts";

const UTC = { timeZone: "UTC" };

Deno.test("a timestamp that is read in part is not a confident result, and says what was left", () => {
  for (
    const marked of [
      "2024-07-23 09:46:40 «MESZ» up",
      "2024-07-23 09:46:40 «IRDT» up",
      "2024-07-23 09:46:40 («CEST») up",
      "2024-07-23 09:46:40 «UTC+2» up",
      "2024-07-23 09:46:40 «+5:30» up",
      "2024-07-23 09:46:40 «123456 +0200» up",
      "2024-07-23 09:46:40 «Central European Summer Time» up",
      "2024-07-23 09:46:40«+2» up",
      "2024-07-23T09:46:40.1«FOO» up",
      "2024-07-23 09:46:40 «nachm.» up",
      "2024-07-23 09:46:40 CEST «PM» up",
      "2024-07-23 09:46:40 «PM»-05 up",
      "[«+02:00»] 2024-07-23 09:46:40 up",
      "«CEST» Dienstag, 2024-07-23 09:46:40 up",
      "2024-07-23 09:46:40 «IST» up",
      "09:46:40 «mar lug 23» up",
      "Jul 23 09:46:40, «2024» up",
      "«2024» 07-23 09:46:40 up",
      "«Hyd 09» 10:00:00 up",
      "«9 Hyd 2024» 10:00:00 up",
      "«2024-07-23 INFO» 09:46:40 up",
      "web «23 Jul» main: 09:46:40 up",
      "«Tue» 09:46:40 up",
      "09:46:40 «23.07.2024» up",
      "09:46:40 «9 janv.» up",
    ]
  ) {
    const line = marked.replace(/[«»]/g, "");
    const { isAmbiguous, unread, candidates } = detectDateFormat([line], UTC);
    const left = /«(.*)»/.exec(marked)[1];
    assertEquals([line, isAmbiguous, unread], [line, true, left]);
    assertEquals(candidates[0].find(line).unread, left);
  }
});

Deno.test("the usual neighbours of a time are no part of it", () => {
  for (
    const line of ["web-1  | 09:46:40 up", "10.1.2.3 09:46:40 took 2000 ms", "4787 09:46:40 DST=a"]
  ) {
    assertEquals([line, detectDateFormat([line]).isAmbiguous], [line, false]);
  }
});

Deno.test("in under half of the lines, or with a given pattern, only the line says what was left", () => {
  const [plain, zoned] = ["2024-07-23 09:46:40 up", "2024-07-23 09:46:40 BRT up"];
  assertEquals(detectDateFormat([plain, zoned]).unread, "BRT");
  assertEquals(detectDateFormat([plain, zoned.replace("BRT", "EST")]).unread, "EST");
  for (
    const { find } of [
      detectDateFormat([plain, plain, zoned]),
      detectDateFormat([zoned], { pattern: "yyyy-MM-dd HH:mm:ss" }),
    ]
  ) assertEquals([find(plain).unread, find(zoned).unread], [undefined, "BRT"]);
});

const oneOf = (...choices) => fc.constantFrom(...choices);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));

const DATE = joined(
  oneOf("", "", "EEE ", "EEEE, "),
  fc.oneof(
    fc.tuple(oneOf("yyyy MM dd", "dd MM yyyy", "M d yyyy", "dd MMM yyyy"), oneOf(..."-/. "))
      .map(([fields, separator]) => fields.replaceAll(" ", separator)),
    oneOf("d. MMMM yyyy", "MMM d, yyyy", "yyyy MMM d", "MMMM d'th' yyyy", "yyyyMMdd", "yyyy-DDD"),
    oneOf("MMM d", "LLL dd", "d MMM", "d LLLL", "MM/dd"),
  ),
);
const TIME = joined(
  oneOf("HH:mm:ss#", "H:mm:ss#", "h:mm:ss# a", "hh:mm:ss#a", "a h:mm:ss#", "HH.mm.ss#"),
  oneOf("", ".SSS", ",SSS", ".SSSSSS"),
).map((text) => text.replace(/#(.*?)([.,]S+)?$/, "$2$1"));
const ZONE = oneOf(
  "#",
  "#XXX",
  "# xx",
  "# O",
  "# VV",
  "# '('xxx')'",
  "xx #",
  "'['xxx']' #",
  "# z",
  "z #",
);
const PATTERN = fc.tuple(
  DATE,
  oneOf(" ", ", ", "'T'", " - ", " 'at' ", " 'x' "),
  TIME,
  fc.boolean(),
  ZONE,
)
  .map(([date, gap, time, isTimeFirst, zone]) =>
    zone.replace("#", isTimeFirst ? `${time} ${date}` : date + gap + time)
  );

Deno.test("whatever the pattern, the language and the surroundings, it is right or not confident", () => {
  const instants = fc.array(fc.integer({ min: 1.3e12, max: 1.7e12 }), {
    minLength: 1,
    maxLength: 3,
  });
  const locale = oneOf(..."en en en de fr es it pt nl sv fi pl cs hr hu ru tr el id ja".split(" "));
  const timeZone = oneOf("Europe/Berlin", "America/New_York", "Australia/Adelaide");
  const surroundings = oneOf(
    "# up",
    "INFO # up",
    "[#] 7",
    '{"ts":"#"}',
    "\x1b[32m#\x1b[0m a",
    "a-1|#|b",
  );
  let [runs, right] = [0, 0];
  fc.assert(
    fc.property(
      PATTERN,
      instants,
      locale,
      timeZone,
      surroundings,
      (pattern, instants, locale, zone, around) => {
        const timeZone = /[XxOVz]/.test(pattern.replace("'x'", "")) ? zone : "UTC";
        const { format } = DateTimeFormatter.ofPattern(pattern, { timeZone, locale });
        const lines = instants.map((instant) => around.replace("#", format(instant)));
        const detected = detectDateFormat(lines, {
          ...UTC,
          locale: /id|ja/.test(locale) ? locale : null,
        });
        runs++;
        if (!detected || detected.isAmbiguous) return;
        const found = lines.map((line, i) => {
          // A date with no year is completed from the line before.
          const found = detected.find(line, { date: new Date(instants[i]) });
          if (!found || found.unread) return false;
          const instant = pattern.includes("S") ? instants[i] : instants[i] - instants[i] % 1000;
          assertEquals([line, found.date], [line, new Date(instant)]);
          return true;
        });
        if (found.every(Boolean)) right++;
      },
    ),
    { numRuns: 300 },
  );
  // Never being confident would pass as well.
  assert(right > runs / 10, `${right} of ${runs}`);
});
