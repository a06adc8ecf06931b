import { StringEscapeUtils } from "@commons-ts/lang/strings/escape";
import type { Random } from "../../../testing/random.ts";
import { JavaClass } from "../../expression.ts";
import { args, char, orNull } from "../../generators.ts";
import { check, type Generator, StaticChecks, type Suite } from "../../suite.ts";
import { invoke } from "./_matchers.ts";

const java = new JavaClass("org.apache.commons.text.StringEscapeUtils");
const lang = new JavaClass("org.apache.commons.lang3.StringEscapeUtils");
const checks = new StaticChecks(java, StringEscapeUtils);
const TEST = "strings/escape/escape_test.ts";

const LANG_SCRIPT = "escapeEcmaScript(String) of Commons Lang";

const ESCAPERS = ["Java", "EcmaScript", "Json", "Xml10", "Xml11", "Html3", "Html4", "Csv", "XSI"];
const UNESCAPERS = ["Java", "EcmaScript", "Json", "Xml", "Html3", "Html4", "Csv", "XSI"];

/** The blocks in which characters have names or special treatment. */
const BLOCKS = [[0, 0x7f], [0x7f, 0x100], [0x150, 0x3d8], [0x2000, 0x2670], [0xfffc, 0xffff]];

function unitsBetween(first: number, last: number): string {
  return Array.from({ length: last - first + 1 }, (_, i) => String.fromCharCode(first + i)).join(
    "",
  );
}

function anyText(random: Random): string {
  return random.array(0, 10, () =>
    random.pick([
      () => random.pick(["\r\n", "\u{1f600}", ...`"'&<>\\/,\r\n`]),
      () => char(random),
      () => String.fromCharCode(random.int(...random.pick(BLOCKS) as [number, number])),
    ])()).join("");
}

function madeOf(pieces: string[]): Generator<string> {
  return (random) =>
    random.array(0, 9, () => random.chance(0.9) ? random.pick(pieces) : char(random)).join("");
}

const literal = madeOf([
  ...["\\", "\\", "\\", "\\\\", "\\u", "\\u00e9", "\\uD83D", "\\uu", "\\u+", "00", "0041", "Ff"],
  ...[..."0347890btnfrvxu+-'\"/{}", "\u0664", "\uff21"],
]);
const references = madeOf([
  ...["&", "&", "&#", "&#x", "&#X", ";", ";", "65;", "1F600;", "110000;", "1114111;", "0", "d800"],
  ...[
    "99999999999",
    "7fffffff;",
    "a",
    "&amp;",
    "lt;",
    "&apos;",
    "&quot",
    "&nbsp;",
    "&euro;",
    "AMP;",
  ],
  ...["&thetasym;", "thetasyms;", "&sup2;", "constructor;", "-", "+"],
]);
const INPUTS: Record<string, Generator<string>> = {
  Java: literal,
  EcmaScript: literal,
  Json: literal,
  Xml: references,
  Html3: references,
  Html4: references,
  Csv: (random) => {
    const content = madeOf(['"', '""', ",", "\n", "a", " "])(random);
    return random.chance() ? `"${content}"` : content;
  },
  XSI: madeOf(["\\", "\\", "a", " ", "\n", "$"]),
};

const suite: Suite = {
  javaClass: java,
  counterpart: StringEscapeUtils,
  recording: "strings/testdata/string_escape_utils.jsonl",
  sampleSize: 18,
  checks: [
    ...ESCAPERS.map((name) =>
      checks.method(`escape${name}(String)`, args(orNull(anyText)), [unitsBetween(0, 0xa1)])
    ),
    ...UNESCAPERS.map((name) =>
      checks.method(
        `unescape${name}(String)`,
        args(orNull(INPUTS[name])),
        ...name === "Csv" ? [['"']] : INPUTS[name] === references ? [["&#x110000;"]] : [],
      )
    ),
    ...(["3", "4"] as const).map((version) =>
      check({
        name: `every name in HTML ${version}, and back`,
        once: true,
        generate: () => [],
        java: () => {
          const html = java.call(`escapeHtml${version}(String)`, unitsBetween(0x80, 0xffff));
          return [
            html.call("replaceAll(String,String)", "[^ -~]+", " "),
            java.call(`unescapeHtml${version}(String)`, html).call(
              "equals(Object)",
              unitsBetween(0x80, 0xffff),
            ),
          ];
        },
        ours: () => {
          const html = StringEscapeUtils[`escapeHtml${version}`](unitsBetween(0x80, 0xffff));
          return [
            html.replace(/[^ -~]+/g, " "),
            StringEscapeUtils[`unescapeHtml${version}`](html) === unitsBetween(0x80, 0xffff),
          ];
        },
      })
    ),
    check<[string | null]>({
      name: "escapeXml(String) of Commons Lang",
      generate: args(orNull(anyText)),
      fixed: [[unitsBetween(0, 0xa1)]],
      java: (text) => lang.call("escapeXml(String)", text),
      ours: (text) => StringEscapeUtils.escapeXml(text),
    }),
    check<[string | null]>({
      name: LANG_SCRIPT,
      generate: args(orNull(madeOf([..."$${{`\\'\"/\n\u2028é"]))),
      fixed: [["a$"], [unitsBetween(0, 0xa1)]],
      java: (text) => lang.call("escapeEcmaScript(String)", text),
      ours: (text) => StringEscapeUtils.escapeTemplateLiteral(text),
    }),
    check<[string | null, string | null]>({
      name: "builder(CharSequenceTranslator)",
      generate: args(orNull(anyText), orNull(anyText)),
      java: (plain, escaped) =>
        java.call("builder(CharSequenceTranslator)", java.field("ESCAPE_HTML4"))
          .call("append(String)", plain).call("escape(String)", escaped),
      ours: (plain, escaped) =>
        StringEscapeUtils.builder(StringEscapeUtils.escapeHtml4).append(plain).escape(escaped),
    }),
  ],
  omitted: Object.fromEntries(
    [...ESCAPERS.map((name) => `escape${name}`), ...UNESCAPERS.map((name) => `unescape${name}`)]
      .map(
        (name) => [
          name.toUpperCase().replace("ESCAPE", "ESCAPE_"),
          `A translator object; \`${name}\` is already a value that can be passed around.`,
        ],
      ),
  ),
  differences: [{
    input: '`escapeTemplateLiteral("a$")`',
    java: '`"a$"` from Commons Lang\'s `escapeEcmaScript`',
    ours: '`"a\\\\$"`',
    why: "The text after it in a template literal may start with `{`.",
    test: TEST,
    covers: ({ check, java, ours }) =>
      check === LANG_SCRIPT && ours.value === `${java.value}`.replace(/\$$/, "\\$$"),
  }, {
    input: '`unescapeHtml4("&#x110000;")`, and HTML 3 and XML',
    java: "`IllegalArgumentException`",
    ours: '`"&#x110000;"`',
    reason: "documented",
    test: TEST,
    covers: ({ check, args: [input], java, ours }) => {
      // A reference that stays must be treated as if a stray letter in it made it none.
      const spoiled = `${input}`.replace(
        /&#(x[\da-f]+|\d+);/gi,
        (reference, number) => Number(`0${number}`) > 0x10ffff ? `&#ζ${number};` : reference,
      );
      return java.exception === "IllegalArgumentException" && spoiled !== input &&
        ours.value === `${invoke(StringEscapeUtils, check, [spoiled])}`.replaceAll("&#ζ", "&#");
    },
  }, {
    input: "`unescapeCsv('\"')`",
    java: "`StringIndexOutOfBoundsException`",
    ours: "`'\"'`",
    reason: "documented",
    test: TEST,
    covers: ({ args: [input], java, ours }) =>
      input === '"' && java.throws === "RangeError" && ours.value === '"',
  }],
};

export default suite;
