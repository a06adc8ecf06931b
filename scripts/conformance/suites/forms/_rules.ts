/**
 * Checks of the rules of Struts, on values that nearly pass.
 *
 * @module
 */
import type { Random } from "../../../testing/random.ts";
import { type Check, check } from "../../suite.ts";
import { formOf, javaValidate, ourValidate, vars } from "./_validate.ts";

type Variables = Record<string, string>;
export type Args = [
  rule: string,
  variables: Variables,
  bean: object,
  locale: string,
  list?: string,
];

export const words = (text: string): string[] => text.split(" ");
export const NUMBERS = words(
  "0 7 -7 +7 07 127 128 -129 32768 2147483647 2147483648 9223372036854775807 " +
    "9223372036854775808 0.1 1.5 1,5 1.234 1,234 1,234.5 1e3 1e50 2f NaN 0x1 \u0663",
);
export const DATES = words(
  "2020-02-29 2021-02-29 2020-2-9 12/31/1999 31/12/1999 1/2/2003 02.01.2003 31.4.2003",
);

export function nearly(random: Random, values: string[]): string | null {
  if (random.chance(0.1)) return random.pick([null, "", " "]);
  const value = random.pick(values);
  return random.chance(0.85)
    ? value
    : random.pick([` ${value}`, `${value} `, `${value}x`, `x${value}`]);
}

function rule(name: string, generate: (random: Random) => Args, ...fixed: Args[]): Check {
  const file = ([rule, variables, , , list]: Args): string[] => {
    const indexed = list ? ` indexedListProperty="${list}"` : "";
    return [formOf(`<field property="it" depends="${rule}"${indexed}>${vars(variables)}</field>`)];
  };
  return check<Args>({
    name,
    generate,
    fixed,
    java: (...args) => javaValidate(file(args), args[2], { locale: args[3] }),
    ours: (...args) => ourValidate(file(args), args[2], { locale: args[3] }),
  });
}

function onValues(
  name: string,
  rules: string[],
  values: string[],
  variables: (random: Random) => Variables = () => ({}),
  ...fixed: Args[]
): Check {
  return rule(name, (random) => [
    random.pick(rules),
    variables(random),
    { it: nearly(random, values) },
    random.pick(["en-US", "de-DE"]),
  ], ...fixed);
}

function url(random: Random): string {
  const part = (usual: string, others: string): string =>
    random.chance(0.7) ? usual : random.pick(others.split("|"));
  return part("https://", "http://|HTTPS://|app://|a+b://|a,b://|1a://|https:|https:/|| https://") +
    part(
      "example.com",
      "localhost|a.b.corp|a.museum|a.b|a.1b|-a.de|a_b.de|a..de|.de|a.de.|1.2.3.4|1.2.3.256|01.2.3.4|[::1]|me@a.de|é.de|",
    ) +
    part("", ":80|:|:99999|:123456|:a| |:80 ") +
    random.array(0, 3, () => part("/a", "/|/..|/...|/(a)|/a b|/%zz|/a..b")).join("") +
    part("", "?a=b|?|?a b|?a\n|?é") + part("", "#|#top|#a b|#a#|#a\n");
}

export function some(random: Random, variables: Variables): Variables {
  return Object.fromEntries(Object.entries(variables).filter(() => random.chance(0.4)));
}

export function order(random: Random): object {
  const value = (): unknown =>
    random.pick([null, "", " ", "7", "07", "10", "-1", "1.5", "a", "A", "b"]);
  const line = (): object => ({ it: value(), one: value(), two: value() });
  return {
    ...line(),
    sub: { one: value() },
    list: random.array(2, 2, line),
    tags: [value(), value()],
  };
}

export function conditions(random: Random): Variables {
  const variables: Variables = some(random, { fieldJoin: random.pick(["AND", "OR", "or", "and"]) });
  for (let i = random.int(0, 2) - 1; i >= 0; i--) {
    variables[`field[${i}]`] = random.pick(["one", "two"]);
    variables[`fieldTest[${i}]`] = random.pick(["NULL", "NOTNULL", "EQUAL", "EQUAL", "null"]);
    variables[`fieldValue[${i}]`] = random.pick(["a", "7", ""]);
    variables[`fieldIndexed[${i}]`] = random.pick(["true", "false"]);
  }
  return variables;
}

export function expression(random: Random, isIndexed: boolean, depth = 0): string {
  const operand = (): string =>
    random.pick(words(
      "*this* *this* one two null null " +
        "7 010 0xA -1 'a' \"7\" '1.5' sub.one tags[1] list[0].one" +
        (isIndexed ? " list[].two tags[]" : ""),
    ));
  const parts = depth < 2 && random.chance(0.4)
    ? [
      expression(random, isIndexed, depth + 1),
      random.pick(["and", "or"]),
      expression(random, isIndexed, depth + 1),
    ]
    : [operand(), random.pick(words("== == != != < <= > >=")), operand()];
  return `(${parts.join(random.pick([" ", " ", "", "\n"]))})`;
}

export const inList = (random: Random): [] | [string] => random.chance(0.4) ? ["list"] : [];
const lengthOf = (it: unknown): Args => ["minlength", { minlength: "1" }, { it }, "en-US"];
const TYPES = words("byte short integer long float double");

export const RULE_CHECKS: Check[] = [
  rule("required", (random) => [
    "required",
    {},
    {
      it: random.pick([null, "", " \t", "\u00a0", "a", 0, false, [], [""]]),
      tags: ["a", nearly(random, ["b"])],
    },
    "en-US",
    ...random.chance(0.2) ? ["tags"] as [string] : [] as [],
  ], ["required", {}, { tags: "a" }, "en-US", "tags"]),
  {
    ...rule("shapes", () => lengthOf([]), lengthOf(["", ""]), lengthOf({ a: "b" })),
    once: true,
  },
  onValues("numbers", TYPES, NUMBERS),
  onValues("numbers by locale", TYPES.map((type) => `${type}Locale`), NUMBERS),
  onValues(
    "ranges",
    words("intRange longRange floatRange doubleRange"),
    NUMBERS,
    (random) => ({
      min: random.pick(["-7", "0", "7"]),
      max: random.pick(["7", "128", "2147483647"]),
    }),
    ["floatRange", { min: "0", max: "0.1" }, { it: "0.1" }, "en-US"],
    ["intRange", { min: "5", max: "1" }, { it: "3" }, "en-US"],
    ["intRange", { min: "1" }, { it: "3" }, "en-US"],
  ),
  onValues("lengths", words("minlength maxlength"), [
    "a",
    "abc",
    "a\r\nb",
    "a\nb",
    "   ",
    "\u{1f600}",
  ], (random) => ({
    minlength: `${random.int(0, 4)}`,
    maxlength: `${random.int(0, 4)}`,
    ...some(random, { lineEndLength: `${random.int(1, 2)}` }),
  })),
  onValues("mask", ["mask"], ["abc", "ABC", "12345", "é", "a\n"], (random) => ({
    mask: random.pick([
      "^[a-z]*$",
      "\\w+",
      "^\\d{5}(-\\d{4})?$",
      "(?i)abc",
      "\\p{Alpha}+",
      "a|abc",
    ]),
  })),
  onValues("date", ["date"], DATES, (random) =>
    some(random, {
      datePattern: random.pick(["yyyy-MM-dd", "MM/dd/yyyy"]),
      datePatternStrict: random.pick(["yyyy-MM-dd", "dd.MM.yyyy"]),
    })),
  onValues(
    "creditCard and email",
    words("creditCard email"),
    [
      ...words("4111111111111111 4111111111111112 378282246310005 4111-1111-1111-1111"),
      ...words(
        "a@example.com a.b+c@mail.example.org a@localhost a@example.nosuch a..b@example.com",
      ),
    ],
    () => ({}),
    ["creditCard", {}, { it: " 4111111111111111" }, "en-US"],
  ),
  rule("url", (random) => [
    "url",
    some(random, {
      allowallschemes: random.pick(["true", "false"]),
      allow2slashes: "TRUE",
      nofragments: "true",
      schemes: "app, https",
    }),
    { it: url(random) },
    "en-US",
  ]),
  rule(
    "requiredif",
    (random) => ["requiredif", conditions(random), order(random), "en-US", ...inList(random)],
  ),
  rule(
    "validwhen",
    (random) => {
      const list = inList(random);
      return [
        "validwhen",
        { test: expression(random, list.length > 0) },
        order(random),
        "en-US",
        ...list,
      ];
    },
    ...[
      "(tags[] == 1)",
      "1 == 1",
      "((1 == 1))",
      "(1 == 1) or (1 == 2)",
      "(1.5 > 1)",
      "(08 == 8)",
      "(2147483648 > 1)",
    ]
      .map((test): Args => ["validwhen", { test }, { it: "" }, "en-US"]),
    ["validwhen", { test: "(a == 'é')" }, { it: "", a: "é" }, "en-US"],
  ),
];
