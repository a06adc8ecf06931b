import { FastDateFormat, lintPattern, parseDate, SimpleDateFormat } from "@commons-ts/lang/time";
import type { Target } from "../target.ts";

const PATTERNS = [
  "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
  "yyyyMMddHHmmssZ",
  "EEE MMM dd HH:mm:ss zzz yyyy",
  "EEEE, d MMMM yy G 'at' h 'o''clock' a, zzzz",
  "YYYY-'W'ww-u kk:mm ZZ",
  "yyyy DDD F W K:m ZZZ",
];
const ZONES = ["UTC", "America/New_York", "Australia/Lord_Howe", "Pacific/Apia", "-23:59"];
const LOCALES = ["en-US", "ru-RU"];

function expect(isTrue: boolean, invariant: string): void {
  if (!isTrue) throw new Error(`Expected that ${invariant}`);
}

export default [
  {
    name: "date patterns",
    samples: PATTERNS,
    tokens: [..."GyYMLwWDdFEuaHkKhmsSzZX'", "''", "MMMM", "zzzz", "T", " "],
    errors: ["RangeError"],
    run(pattern, random): void {
      const options = { timeZone: random.pick(ZONES), locale: random.pick(LOCALES) };
      const format = FastDateFormat.getInstance(pattern, { ...options, strict: random.chance() });
      // Only an invalid pattern is a RangeError, so from here on none may pass as documented.
      try {
        const text = format.format(random.int(-8.64e15, 8.64e15));
        const date = format.tryParse(text);
        expect(!Number.isNaN(date?.getTime()), "a parsed date is valid");
        const simple = new SimpleDateFormat(pattern, { ...options, lenient: random.chance() });
        const again = simple.tryParse(simple.format(random.int(-8.64e15, 8.64e15)));
        expect(!Number.isNaN(again?.getTime()), "a parsed date is valid");
        for (const { index, found } of lintPattern(pattern)) {
          expect(pattern.startsWith(found, index), "a warning points at its letters");
        }
      } catch (cause) {
        throw new Error(`A valid pattern failed: ${cause}`, { cause });
      }
    },
  },
  {
    name: "date text",
    samples: PATTERNS.flatMap((pattern) =>
      LOCALES.map((locale) =>
        FastDateFormat.getInstance(pattern, { timeZone: ZONES[1], locale }).format(1.72e12)
      )
    ),
    tokens: [..."0 9-+:Z\u202f\u0663", "GMT", "GMT+1:00", "E9", "PM", "BC", "275760", "2147483647"],
    errors: ["ParseError"],
    run(text, random): void {
      const options = { timeZone: random.pick(ZONES), locale: random.pick(LOCALES) };
      for (const pattern of PATTERNS) {
        const position = { index: 0, errorIndex: 0 };
        const date = FastDateFormat.getInstance(pattern, options).parse(text, position);
        const strict = FastDateFormat.getInstance(pattern, { ...options, strict: true });
        expect(!Number.isNaN(date?.getTime()), "a parsed date is valid");
        expect(
          Math.max(position.index, position.errorIndex) <= text.length,
          "indexes are in range",
        );
        expect(
          (strict.tryParse(text) ?? date)?.getTime() === date?.getTime(),
          "strict parsing gives the lenient date or none",
        );
        const [lenient, exact] = [true, false]
          .map((lenient) => new SimpleDateFormat(pattern, { ...options, lenient }).tryParse(text));
        expect(!Number.isNaN(lenient?.getTime()), "a parsed date is valid");
        expect(
          (exact ?? lenient)?.getTime() === lenient?.getTime(),
          "a SimpleDateFormat that is not lenient gives the lenient date or none",
        );
      }
      parseDate(text, PATTERNS, options);
    },
  },
] satisfies Target[];
