/**
 * One validation on both sides: see `java/Struts.java`.
 *
 * @module
 */
import {
  getValueAsString,
  Validator,
  type ValidatorMethod,
  ValidatorResources,
  type ValidatorResults,
} from "@commons-ts/lang/extras/validator/forms";
import { escapeXml10 } from "@commons-ts/lang/strings/escape";
import { type Expression, JavaClass, variable, withValue } from "../../expression.ts";

export const PACKAGE = "org.apache.commons.validator";
export const javaValidator: JavaClass = new JavaClass(`${PACKAGE}.Validator`);
export const struts: JavaClass = new JavaClass("Struts");

/** What a validator is set to, beside the form `f`. */
export interface Settings {
  locale?: string;
  page?: number;
  fieldName?: string;
  onlyErrors?: boolean;
}

const KEYS =
  "required invalid minlength maxlength byte short integer long float double date range creditcard email url";

/** The main bundle, and after `other:` the second one. */
const TEXTS: [string, string][] = [
  ...KEYS.split(" ").map((key): [string, string] => [`errors.${key}`, `${key} {0} {1}`]),
  ...["", "other:"].flatMap((bundle): [string, string][] => [
    [`${bundle}own`, `${bundle}it's {0} {1} {2}`],
    [`${bundle}a`, `${bundle}A'`],
    [`${bundle}b`, `${bundle}{0}`],
    [`${bundle}size`, bundle ? "2" : "3"],
  ]),
];

function bundleFile(isOther: boolean): string {
  return TEXTS.filter(([key]) => key.startsWith("other:") === isOther)
    .map(([key, text]) => `${key.replace("other:", "")}=${text}`).join("\n");
}

export const EVEN: string =
  `<validator name="even" classname="Struts" method="validateEven" msg="own" depends="minlength" ` +
  `methodParams="java.lang.Object,${PACKAGE}.Field"/>`;

const validateEven: ValidatorMethod = (bean, field) =>
  (getValueAsString(bean, field.getProperty()) ?? "").length % 2 === 0;

export function ourResources(files: string[]): ValidatorResources {
  return new ValidatorResources(files, {
    methods: { validateEven },
    files: { "main.properties": bundleFile(false), "second.properties": bundleFile(true) },
    messages: "main",
    bundles: { other: "second" },
  });
}

/** Writes `<var>` elements. */
export function vars(values: Record<string, string>): string {
  return Object.entries(values).map(([name, value]) =>
    `<var><var-name>${name}</var-name><var-value>${escapeXml10(value)}</var-value></var>`
  ).join("");
}

/** Writes a rule file whose form `f` has these fields. */
export function formOf(fields: string): string {
  return `<form-validation><formset><form name="f">${fields}</form></formset></form-validation>`;
}

export function javaBean(bean: unknown): Expression {
  const entries = (value: unknown): unknown => {
    if (Array.isArray(value)) return ["[]", ...value.map(entries)];
    if (typeof value !== "object" || value === null) return value;
    return Object.entries(value).map(([key, item]) => [key, entries(item)]);
  };
  return struts.call("bean(Object)", entries(bean));
}

/** Gives `[verdicts, messages]`. */
export function javaValidate(files: string[], bean: object, settings: Settings): Expression {
  const { locale = "en-US", page = 0, fieldName = null, onlyErrors = false } = settings;
  const resources = struts.call("resources(String[])", files);
  const [errors, validator] = [variable(0), variable(1)];
  const steps = [
    validator.call("setFormName(String)", "f"),
    validator.call("setPage(int)", page),
    validator.call("setFieldName(String)", fieldName),
    validator.call("setOnlyReturnErrors(boolean)", onlyErrors),
    validator.call(
      "setParameter(String,Object)",
      javaValidator.field("BEAN_PARAM"),
      javaBean(bean),
    ),
    [
      struts.call("verdicts(ValidatorResults)", validator.call("validate()")),
      struts.call("messages(ActionMessages,Locale,Map)", errors, locale, TEXTS),
    ],
  ];
  return withValue(
    javaValidator.call("new(ValidatorResources)", resources),
    (it) => withValue(struts.call("prepare(Validator,Locale,Map)", it, locale, TEXTS), () => steps),
  ).call("getLast()");
}

/** Lists each field's rules with their verdicts and values, sorted by name. */
export function verdictsOf(results: ValidatorResults): unknown {
  return [...results.getPropertyNames()].sort().map((key) => {
    const result = results.getValidatorResult(key)!;
    const rules = result.getActions().sort();
    return [key, rules.map((rule) => [rule, [result.isValid(rule), result.getResult(rule)]])];
  });
}

/** Our counterpart of {@linkcode javaValidate}. */
export function ourValidate(files: string[], bean: object, settings: Settings): unknown {
  const results = new Validator(ourResources(files), "f", {
    locale: "en-US",
    timeZone: "UTC",
    ...settings,
  })
    .setOnlyReturnErrors(settings.onlyErrors ?? false)
    .setParameter(Validator.BEAN_PARAM, bean)
    .validate();
  // Only the rules of Struts leave a message in Java.
  const errors = results.getErrors().filter(({ rule }) => rule !== "even");
  return [verdictsOf(results), errors.map(({ key, message }) => [key, message])];
}
