import { format } from "@commons-ts/lang/strings";
import type { Random } from "../../../testing/random.ts";
import { JavaClass, typed, withValue } from "../../expression.ts";
import { bool, char, text } from "../../generators.ts";
import { type Check, check, type Generator, type Suite } from "../../suite.ts";

const java = new JavaClass("String");
const TEST = "strings/format/format_test.ts";

/** An argument with the Java type that it stands for. */
type Value = [type: "String" | "Boolean" | "Character" | "Integer" | "Long" | "Double", unknown];
type Call = [template: string, values: Value[], locale: string];

const DOUBLES = [0, -0, 0.5, 1.005, 9.9995, 999999.5, 1e-4, 1e21, 5e-324, 1.5e-310, NaN, Infinity];

function double(random: Random): Value {
  const magnitude = random.pick([
    () => random.pick([...DOUBLES, Number.MAX_VALUE]),
    () => random.int(0, 99999) / random.pick([8, 64, 100, 1000]),
    () => random.next() * Number(`1e${random.int(-12, 18)}`),
  ])();
  return ["Double", random.chance(0.3) ? -magnitude : magnitude];
}

function integer(random: Random): Value {
  const int = random.int(-(2 ** 31), 2 ** 31 - 1) >> random.pick([0, 12, 24]);
  return random.chance(0.7) ? ["Integer", int] : ["Long", BigInt(int) << BigInt(random.int(0, 32))];
}

const string = (random: Random): Value => ["String", text(random, 5)];
const character = (random: Random): Value =>
  random.chance()
    ? ["Character", char(random)]
    : ["Integer", random.pick([-1, 0xdf, 0x1f600, 0x110000])];
const notDouble = (random: Random): Value =>
  random.pick([string, integer, (): Value => ["Boolean", bool(random)]])(random);
const fraction = (random: Random): Value => ["Double", random.int(-99, 99) + 0.25];
const anything = (random: Random): Value =>
  random.chance(0.8) ? notDouble(random) : fraction(random);

/** A specifier whose flags, width and precision often fit its conversion. */
function specifier(random: Random, letters: string, likelyFlags: string): string {
  const flag = (): string => random.pick(random.chance(0.93) ? likelyFlags : "-#+ 0,(");
  const flags = random.array(0, 2, flag).join("");
  const width = random.chance(/[-0]/.test(flags) ? 0.95 : 0.4) ? random.int(1, 24) : "";
  const hasPrecision = random.chance(/[cdox%]/.test(letters) ? 0.03 : 0.6);
  return `%${flags}${width}${hasPrecision ? `.${random.int(0, 16)}` : ""}${random.pick(letters)}`;
}

function formatCheck(name: string, generate: Generator<Call>, ...fixed: Call[]): Check {
  return check<Call>({
    name,
    generate,
    fixed,
    java: (template, values, locale) =>
      java.call(
        "format(Locale,String,Object[])",
        locale,
        template,
        values.map(([type, value]) => typed(type, value)),
      ),
    ours: (template, values, locale) =>
      format({ locale }, template, ...values.map(([, value]) => value)),
  });
}

function conversion(
  letters: string,
  flags: string,
  value: Generator<Value>,
  ...fixed: Call[]
): Check {
  return formatCheck(`%${letters[0]}`, (random) => [
    specifier(random, letters, flags),
    [random.chance(0.05) ? ["String", null] : value(random)],
    random.chance(0.6) ? "en-US" : random.pick(["de-DE", "fr-FR", "tr", "hi-IN", "ar-EG"]),
  ], ...fixed);
}

const PIECES = String
  .raw`%s %s %s %S %1$s %2$s %3$s %<s %1$<s %0$s %% %n %-3% %<% %1$% %1$n % %y %t %. %$s $ 1 é`
  .split(" ");

const ZONES = ["UTC", "America/New_York", "Europe/Berlin", "Asia/Kathmandu", "GMT+05:30", "GMT-8"];
const DATES = "%t";

const dates = check<[template: string, millis: number, timeZone: string, locale: string]>({
  name: DATES,
  generate(random) {
    const field = random.pick("HIklMSLNpzZsQBbhAaCYyjmdeRTrDFcx");
    const needsZoneName = "Zc".includes(field);
    return [
      `%${random.pick(["", "", "", "12", "-12", "012", ".2"])}${random.pick("ttT")}${field}`,
      random.int(needsZoneName ? 1e12 : -1e12, 2e12),
      random.pick(ZONES),
      needsZoneName || random.chance() ? "en-US" : random.pick(["de-DE", "fr-FR", "ja-JP"]),
    ];
  },
  fixed: [["%tZ", 1e12, "Europe/Berlin", "en-US"]],
  java: (template, millis, timeZone, locale) =>
    withValue(new JavaClass("GregorianCalendar").call("new(TimeZone)", timeZone), (calendar) => [
      calendar.call("setTimeInMillis(long)", millis),
      java.call("format(Locale,String,Object[])", locale, template, [calendar]),
    ]),
  ours: (template, millis, timeZone, locale) => [
    null,
    format({ locale, timeZone }, template, new Date(millis)),
  ],
});

const suite: Suite = {
  // `String` has a hundred other members, and `Formatter` is the class that documents the syntax.
  javaClass: new JavaClass("Formatter"),
  counterpart: { format },
  recording: "strings/testdata/string_format.jsonl",
  sampleSize: 25,
  checks: [
    conversion("sS", "-", anything, ["%s", [["Double", 1]], "en-US"]),
    conversion("bB", "-", anything),
    conversion("hH", "-", anything),
    conversion("cC", "-", character),
    conversion("d", "-+ 0,(", (random) => random.chance(0.9) ? integer(random) : anything(random)),
    conversion("xXo", "-#0", integer),
    conversion("f", "-#+ 0,(", double, ["%.1f", [["Integer", 1]], "en-US"]),
    conversion("eE", "-#+ 0(", double),
    conversion("gG", "-+ 0,(", double),
    conversion("aA", "-#+ 0", double),
    conversion("%n", "-", string),
    formatCheck("argument indexes", (random) => [
      random.array(1, 4, () => random.pick(PIECES)).join(" "),
      random.array(0, 3, notDouble),
      "en-US",
    ]),
    dates,
  ],
  omitted: Object.fromEntries(
    ["close", "flush", "format", "ioException", "locale", "out", "toString"]
      .map((name) => [name, "`format` returns the text, as `String.format` does."]),
  ),
  differences: [{
    input: '`format("%s", 1.0)`, `format("%.1f", 1)`',
    java: '`"1.0"`, `IllegalFormatConversionException`',
    ours: '`"1"`, `"1.0"`',
    reason: "types",
    test: TEST,
    covers: ({ args: [template], java, ours }) =>
      template === "%s"
        ? java.value === "1.0" && ours.value === "1"
        : template === "%.1f" && java.throws === "RangeError" && ours.value === "1.0",
  }, {
    input: '`format("%.1f%n", 1.5)` on a German Windows',
    java: '`"1,5\\r\\n"`',
    ours: '`"1.5\\n"`',
    why: "Without a `locale`, the result is the same on every host.",
    test: TEST,
  }],
};

export default suite;
