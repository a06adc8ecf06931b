/**
 * Checks of the rules of Spring Modules: see `java/SpringModules.java`.
 *
 * @module
 */
import { Validator } from "@commons-ts/lang/extras/validator/forms";
import type { Random } from "../../../testing/random.ts";
import { JavaClass } from "../../expression.ts";
import { type Check, check } from "../../suite.ts";
import {
  type Args,
  conditions,
  DATES,
  expression,
  inList,
  nearly,
  NUMBERS,
  order,
  some,
  words,
} from "./_rules.ts";
import { formOf, javaBean, ourResources, PACKAGE, vars, verdictsOf } from "./_validate.ts";

const spring = new JavaClass("SpringModules");

/** An expression with these fails every value in Java, which the fixed calls show. */
const UNREADABLE = /\b0(?!x)|\](?!\.)/;

/** Declares the rule with the method `validate` and its name. */
function declaration(name: string): string {
  const parameters = [
    "java.lang.Object",
    `${PACKAGE}.ValidatorAction`,
    `${PACKAGE}.Field`,
    "org.springframework.validation.Errors",
    ...name === "RequiredIf" || name === "ValidWhen" ? [`${PACKAGE}.Validator`] : [],
  ];
  return `<validator name="${name}" classname="org.springmodules.validation.commons.FieldChecks"
    method="validate${name}" methodParams="${parameters}" msg="errors.invalid"/>`;
}

function file([depends, variables, , , list]: Args): string {
  const indexed = list ? ` indexedListProperty="${list}"` : "";
  return formOf(`<field property="it" depends="${depends}"${indexed}>${vars(variables)}</field>`)
    .replace("<formset>", `<global>${depends.split(",").map(declaration).join("")}</global>$&`);
}

function rule(name: string, generate: (random: Random) => Args, ...fixed: Args[]): Check {
  return check<Args>({
    name: `Spring Modules: ${name}`,
    generate,
    fixed,
    java: (...args) => spring.call("validate(String,Object)", file(args), javaBean(args[2])),
    ours(...args): unknown {
      const options = { locale: args[3], timeZone: "UTC" };
      const results = new Validator(ourResources([file(args)]), "f", options).validate(args[2]);
      return [verdictsOf(results), results.getErrors().map(({ key }) => key)];
    },
  });
}

/** Some fields end with `Required`, which shows whether a blank value gets that far. */
function onValues(
  name: string,
  rules: string,
  values: string[],
  variables: (random: Random) => Args[1] = () => ({}),
  ...fixed: Args[]
): Check {
  return rule(name, (random) => [
    random.pick(words(rules)) + random.pick(["", ",Required"]),
    variables(random),
    { it: random.chance(0.2) ? random.pick([null, "", " "]) : nearly(random, values) },
    "en-US",
  ], ...fixed);
}

export const SPRING_CHECKS: Check[] = [
  onValues(
    "numbers",
    "Byte Short Integer Long Float Double Range IntRange FloatRange DoubleRange",
    NUMBERS,
    (random) => ({ min: random.pick(["-7", "0", "7"]), max: random.pick(["7", "2147483647"]) }),
    ["Integer", {}, { list: [{ it: "" }, { it: "x" }] }, "en-US", "list"],
    ["FloatRange", { min: "0", max: "0.1" }, { it: "0.1" }, "en-US"],
  ),
  onValues(
    "text",
    "Mask MinLength MaxLength Email CreditCard",
    ["abc", "a\r\nb", "a\nb", "   ", "a@example.com", "4111111111111111", "4111111111111112"],
    (random) => ({
      mask: random.pick(["^[a-z]*$", "\\d"]),
      minlength: `${random.int(0, 4)}`,
      maxlength: `${random.int(0, 4)}`,
      ...some(random, { lineEndLength: `${random.int(1, 2)}` }),
    }),
    ["Mask", { mask: "\\d" }, { it: " " }, "en-US"],
  ),
  onValues("date", "Date", DATES, (random) =>
    some(random, {
      datePattern: random.pick(["yyyy-MM-dd", "MM/dd/yyyy"]),
      datePatternStrict: random.pick(["yyyy-MM-dd", "dd.MM.yyyy"]),
    })),
  rule(
    "requiredif",
    (random) => ["RequiredIf", conditions(random), order(random), "en-US", ...inList(random)],
  ),
  rule(
    "validwhen",
    (random) => {
      const list = inList(random);
      let test;
      do test = expression(random, list.length > 0); while (UNREADABLE.test(test));
      return ["ValidWhen", { test }, order(random), "en-US", ...list];
    },
    ...["(0 == 0)", "(010 == 8)", "(tags[1] == 'b')"].map((
      test,
    ): Args => ["ValidWhen", { test }, { it: "", tags: ["a", "b"] }, "en-US"]),
  ),
];
