/**
 * Checks of how rule files are put together: locales, `extends`, constants, pages and messages.
 *
 * @module
 */
import type { Random } from "../../../testing/random.ts";
import { type Expression, withValue } from "../../expression.ts";
import { type Check, check } from "../../suite.ts";
import {
  EVEN,
  formOf,
  javaValidate,
  ourResources,
  ourValidate,
  type Settings,
  struts,
  vars,
} from "./_validate.ts";

const maybe = (random: Random, text: string, probability = 0.3): string =>
  random.chance(probability) ? text : "";

function constant(name: string, value: string): string {
  return `<constant><constant-name>${name}</constant-name><constant-value> ${value} </constant-value></constant>`;
}

function field(random: Random, property: string): string {
  const depends = random.pick(["required", "required, integer", "minlength", "even,required", ""]);
  const page = maybe(random, ` page="${random.int(0, 2)}"`);
  return `<field property="${property}" depends="${depends}"${page}>${
    vars({ minlength: "${size}" })
  }</field>`;
}

function form(random: Random, name: string, base?: string): string {
  const fields = ["x", "y", "sub.z"].filter(() => random.chance()).map((it) => field(random, it));
  if (random.chance()) fields.reverse();
  return `<form name="${name}"${base ? maybe(random, ` extends="${base}"`, 0.5) : ""}>${
    fields.join("")
  }</form>`;
}

/** Java merges form sets in the order of a hash table, so a country's has no language's beside it. */
function files(random: Random): string[] {
  const size = (): string => constant("size", `${random.int(1, 3)}`);
  const locale = random.pick(['language="de"', 'language="de" country="CH"', 'language="fr"']);
  const parts = [
    `<global>${EVEN}${size()}${maybe(random, size())}</global>`,
    `<formset>${maybe(random, size())}${form(random, "f", "g")}${form(random, "g")}</formset>`,
    `<formset ${locale}>${maybe(random, size())}${maybe(random, form(random, "g"))}${
      maybe(random, form(random, "f", "g"), 0.8)
    }</formset>`,
    maybe(random, `<formset>${size()}${form(random, "f")}</formset>`, 0.15),
  ];
  const groups = random.chance() ? [parts] : [parts.slice(0, 2), parts.slice(2)];
  return groups.map((group) => `<form-validation>${group.join("")}</form-validation>`);
}

const THREE_LEVELS = [
  formOf('<field property="x" depends="required"/>'),
  formOf("").replace("<formset", '<formset language="fr"'),
  formOf("").replace("<formset", '<formset language="fr" country="CA"'),
];

function withTexts(random: Random): string {
  const named = (): string =>
    maybe(random, ` name="${random.pick(["minlength", "required"])}"`, 0.4);
  const source = (): string =>
    random.pick([
      'key="a"',
      'key="b"',
      'key="a" bundle="other"',
      'key="${k}"',
      'key="${var:minlength}" resource="false"',
      'key="${var:no}{0}" resource="false"',
      'key=""',
    ]);
  const arg = (): string =>
    random.chance(0.2)
      ? `<arg${random.int(0, 3)} ${source()}${named()}/>`
      : `<arg ${source()}${named()}${maybe(random, ` position="${random.int(0, 2)}"`)}/>`;
  const msg = random.pick([
    'key="own"',
    'key="own" bundle="other"',
    'key="${k} ${var:minlength} {0}" resource="false"',
  ]);
  const size = random.chance(0.7)
    ? vars({ minlength: "3" })
    : `<var resource="true"${
      maybe(random, ' bundle="other"')
    }><var-name>minlength</var-name><var-value>size</var-value><var-jstype>int</var-jstype></var>`;
  const content = random.array(0, 4, arg).join("") +
    maybe(random, `<msg name="minlength" ${msg}/>`, 0.6) + size;
  return formOf(`<field property="x" depends="required,minlength">${content}</field>`)
    .replace("<formset>", `<global>${constant("k", "a")}</global><formset>`);
}

/** Calls without arguments, or with one string, that describe a field. */
const GETTERS: [name: string, argument?: string][][] = [
  ...["getKey", "getProperty", "getDepends", "getDependencyList", "getPage", "isIndexed"].map((
    name,
  ): [string][] => [[name]]),
  [["isClientValidation"]],
  [["isDependency", "required"]],
  [["getMsg", "minlength"]],
  [["getVarValue", "minlength"]],
  ...["getName", "getValue", "getJsType", "getBundle", "isResource"].map((
    name,
  ): [string, string?][] => [["getVar", "minlength"], [name]]),
];

export const FILE_CHECKS: Check[] = [
  check<[string[], object, Settings]>({
    name: "locales, extends, constants and pages",
    fixed: [
      [["<form-validation><formset/></form-validation>"], {}, {}],
      [[formOf("").replace('"f"', '"f" extends="absent"')], {}, {}],
      [[formOf('<field property="x" depends="absent"/>')], { x: "" }, {}],
      [[formOf('<field property="x" depends="required"/>')], { x: "" }, { fieldName: "x" }],
      [[formOf('<field property="x" depends="required"/>')], { x: "" }, { fieldName: "y" }],
      [[formOf('<field property="sub.z" depends="integer"/>')], { sub: null }, {}],
      [["<form-validation><formset>"], {}, {}],
      [THREE_LEVELS, { x: "1" }, { locale: "fr-CA" }],
      [
        [formOf('<field property="x" depends="required"><arg key="absent"/></field>')],
        { x: "" },
        {},
      ],
    ],
    generate(random): [string[], object, Settings] {
      const value = (): string => random.pick(["", "1", "ab", "123"]);
      const locale = random.pick(["en-US", "de", "de-CH", "de-AT"]);
      const settings = { locale, page: random.int(0, 2), onlyErrors: random.chance(0.2) };
      return [files(random), { x: value(), y: value(), sub: { z: value() } }, settings];
    },
    java: javaValidate,
    ours: ourValidate,
  }),
  check({
    name: "messages",
    generate: (random): [string, string] => [withTexts(random), random.pick(["", "a", "a", "ab"])],
    java: (xml, x) => javaValidate([xml], { x }, {}),
    ours: (xml, x) => ourValidate([xml], { x }, {}),
  }),
  check({
    name: "fields",
    generate: (random): [string] => [withTexts(random)],
    java(xml): unknown {
      const form = struts.call("resources(String[])", [xml]).call(
        "getForm(Locale,String)",
        "en",
        "f",
      );
      return withValue(
        form.call("getField(String)", "x"),
        (field) =>
          GETTERS.map((calls) =>
            calls.reduce<Expression>(
              (target, [name, ...args]) =>
                target.call(`${name}(${args.length ? "String" : ""})`, ...args),
              field,
            )
          ),
      );
    },
    ours(xml): unknown {
      const field = ourResources([xml]).getForm("en", "f")!.getField("x")!;
      return GETTERS.map((calls) =>
        calls.reduce<object>(
          (target, [name, ...args]) => Reflect.get(target, name).apply(target, args),
          field,
        )
      );
    },
  }),
];
