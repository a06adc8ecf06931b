import { detectDateFormat, type FoundDate } from "@commons-ts/lang/time";
import type { Target } from "../target.ts";

const LOGS = [
  "2024-07-03T11:46:40.123456+02:00[Europe/Berlin] INFO a\n2024-07-03T09:46:41Z b",
  '::1 - - [03/Jul/2024:11:46:40 +0200] "GET / HTTP/1.1" 200 612',
  "Dec 31 23:59:00 host a\nJan  1 00:01:00 host b\nFeb 29 10:00:00 c",
  "[Wed Jul 03 11:46:40.000900 CEST 2024] a\nJuly 3, 2024 at 9:46:40 PM b",
  '{"ts":1720000000.5,"due":"03/04/2024 10:00"}\ntime=1720000000123 a',
  "17/06/09 20:10:40 a\n081109 203615 b\nI0703 11:46:40.619632 c\n20171224-1:2:35:78|d",
  "\x1b[32mDi 9. Mär 10:00:00\x1b[0m a\nCEST 9 lip 2024 9:46:40 p.m. b\n[   12.345678] c",
];

/** Checks that each candidate finds a real date, inside its line, in at least one line. */
function check(lines: string[], pattern?: string): void {
  const detected = detectDateFormat(lines, { timeZone: "America/New_York", pattern });
  for (const format of detected?.isAmbiguous ? detected.candidates : detected ? [detected] : []) {
    let previous: FoundDate | null = null;
    for (const line of lines) {
      const found = format.find(line, previous);
      if (
        found && !(found.start < found.end && found.end <= line.length && isFinite(+found.date))
      ) {
        throw new Error(`Found ${JSON.stringify(found)} by ${format.pattern}`);
      }
      previous = found ?? previous;
    }
    if (!previous) throw new Error(`${format.pattern} reads no line of its sample`);
  }
}

export default [
  {
    name: "log samples",
    samples: LOGS,
    tokens: [..."0139 \n\t:-/.,+[]'\"=TZ", " PM", " EST", "GMT+", "May ", "Sun ", " 2024", "29"],
    errors: [],
    run: (text) => check(text.split("\n")),
  },
  {
    name: "log patterns",
    samples: [
      "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
      "[dd/MMM/yyyy:HH:mm:ss Z]",
      "MMM ppd HH:mm:ss",
      "H:m:s:S",
    ],
    tokens: [..."yuMdHhmsSazXEGp[]' :.", "epochMillis"],
    errors: ["RangeError"],
    run: (pattern, random) => check(random.pick(LOGS).split("\n"), pattern),
  },
] satisfies Target[];
