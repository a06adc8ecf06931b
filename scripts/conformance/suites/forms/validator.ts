import { Validator, ValidatorUtils } from "@commons-ts/lang/extras/validator/forms";
import { encode } from "../../codec.ts";
import { JavaClass, withValue } from "../../expression.ts";
import { args, orNull, text } from "../../generators.ts";
import { check, type Mismatch, StaticChecks, type Suite } from "../../suite.ts";
import { FILE_CHECKS } from "./_files.ts";
import { RULE_CHECKS } from "./_rules.ts";
import { SPRING_CHECKS } from "./_spring.ts";
import { formOf, javaBean, javaValidator, ourResources, PACKAGE, struts } from "./_validate.ts";

const javaUtils = new JavaClass(`${PACKAGE}.util.ValidatorUtils`);
const BEAN = { a: "x", n: 2, yes: true, none: [], list: ["p", "q"], sub: { rows: [{ a: "y" }] } };
const PATHS = ["a", "n", "yes", "none", "list", "list[1]", "sub.rows[0].a", "sub.no", "no.a"];

const settings = check({
  name: "settings",
  once: true,
  generate: (): [] => [],
  java(): unknown {
    const resources = struts.call("resources(String[])", [formOf("")]);
    const made = javaValidator.call("new(ValidatorResources,String,String)", resources, "f", "x");
    return withValue(made, (it) => {
      const getters = ["getFormName", "getFieldName", "getPage", "getOnlyReturnErrors"];
      const state = [
        ...getters.map((name) => it.call(`${name}()`)),
        it.call("getParameters()").call("size()"),
        it.call("getParameterValue(String)", "k"),
      ];
      const changes = [
        it.call("setPage(int)", 2),
        it.call("setOnlyReturnErrors(boolean)", true),
        it.call("setParameter(String,Object)", "k", "v"),
      ];
      const name = it.call("getResources()").call("getForm(Locale,String)", "en", "f").call(
        "getName()",
      );
      return [state, changes, state, it.call("clear()"), state, name];
    });
  },
  ours(): unknown {
    const it = new Validator(ourResources([formOf("")]), "f", "x");
    const state = (): unknown => [
      ...[it.getFormName(), it.getFieldName(), it.getPage(), it.getOnlyReturnErrors()],
      ...[it.getParameters().size, it.getParameterValue("k")],
    ];
    const [first] = [state(), it.setPage(2).setOnlyReturnErrors(true).setParameter("k", "v")];
    const [second] = [state(), it.clear()];
    const name = it.getResources().getForm("en", "f")?.getName();
    return [first, [null, null, null], second, null, state(), name];
  },
});

function refuses({ ours }: Mismatch, cause: RegExp): boolean {
  return ours.throws === "ValidatorError" && cause.test(ours.exception!);
}

function passes({ ours }: Mismatch, key: string, rule: string): boolean {
  return encode(ours) === encode({ value: [[[key, [[rule, [true, true]]]]], []] });
}

const IN_CONTEXT = "A rule gets it as an argument.";
const NO_LOADING = "Nothing is loaded by name.";

export default {
  javaClass: javaValidator,
  counterpart: Validator,
  recording: "extras/validator/forms/testdata/validator.jsonl",
  sampleSize: 10,
  checks: [
    ...RULE_CHECKS,
    ...SPRING_CHECKS,
    ...FILE_CHECKS,
    settings,
    new StaticChecks(javaValidator, Validator).field("LOCALE_PARAM"),
    new StaticChecks(javaUtils, ValidatorUtils)
      .method(
        "replace(String,String,String)",
        args(
          orNull(text),
          orNull((random) => random.pick(["a", "ab"])),
          orNull((random) => text(random, 2)),
        ),
      ),
    check({
      name: "getValueAsString(Object,String)",
      generate: (random): [string] => [random.pick(PATHS)],
      java: (path) => javaUtils.call("getValueAsString(Object,String)", javaBean(BEAN), path),
      ours: (path) => ValidatorUtils.getValueAsString(BEAN, path),
    }),
  ],
  errors: { ValidatorException: "ValidatorError", SAXException: "DigesterError" },
  omitted: {
    FIELD_PARAM: IN_CONTEXT,
    FORM_PARAM: IN_CONTEXT,
    VALIDATOR_ACTION_PARAM: IN_CONTEXT,
    VALIDATOR_PARAM: IN_CONTEXT,
    VALIDATOR_RESULTS_PARAM: "A rule reports by its result alone.",
    getClassLoader: NO_LOADING,
    setClassLoader: NO_LOADING,
    getUseContextClassLoader: NO_LOADING,
    setUseContextClassLoader: NO_LOADING,
  },
  differences: [{
    input: "a rule that cannot run: an absent `max`, a malformed `validwhen`, a method that throws",
    java: "logs the cause, and the field is invalid",
    ours: "`ValidatorError`",
    reason: "silence",
    test: "extras/validator/forms/_field_checks_test.ts",
    covers: (mismatch) =>
      encode(mismatch.java).includes("SYSTEM ERROR") &&
      refuses(mismatch, /above the maximum|"max" is absent|Cannot parse|needs a field/),
  }, {
    input: "a form that no file has, by name or in `extends`",
    java: "logs a warning, and validates nothing of it",
    ours: "`ValidatorError`",
    reason: "silence",
    test: "extras/validator/forms/_resources_test.ts",
    covers: (mismatch) =>
      encode([mismatch.java.value]) === "[[[],[]]]" && refuses(mismatch, /no such form/),
  }, {
    input: "`validwhen` with a one-letter name or a text outside ASCII: `(a == 'é')`",
    java: "the field is always invalid",
    ours: "evaluated",
    reason: "input",
    test: "extras/validator/forms/_valid_when_test.ts",
    covers: (mismatch) =>
      encode(mismatch.args).includes("(a == '") && passes(mismatch, "it", "validwhen"),
  }, {
    input: "`creditCard` on a valid number with a space before or after it",
    java: "the rule throws, which leaves no message, so Struts accepts the form",
    ours: "valid",
    reason: "input",
    test: "extras/validator/forms/_field_checks_test.ts",
    covers({ args: [rules, , bean], java, ours }): boolean {
      // Under Spring Modules, a rule that follows gets its turn too.
      const [card, ...later] = `${rules}`.split(",");
      const verdicts = [
        [card, [true, Number((bean as { it?: string } | undefined)?.it)]],
        ...later.map((rule) => [rule, [true, true]]),
      ];
      return /^creditCard$/i.test(card) && encode(java).includes("[false,null]") &&
        encode(ours) === encode({ value: [[["it", verdicts]], []] });
    },
  }, {
    input: "a form that the default form set, `fr` and `fr_CA` all have, in `fr_CA`",
    java: "lacks the default set's fields, depending on the order of a hash table",
    ours: "has the fields of all three",
    reason: "documented",
    test: "extras/validator/forms/_resources_test.ts",
    covers: (mismatch) =>
      encode(mismatch.args).includes("fr-CA") && passes(mismatch, "x", "required"),
  }, {
    input: "a message or an argument whose key no bundle has",
    java: "`null` or `???key???`, as the application is set up",
    ours: "an English message, or the argument's key",
    why: "A message is always text that can be shown.",
    test: "extras/validator/forms/_resources_test.ts",
    covers: ({ java, ours }) =>
      encode(java).includes("required null") &&
      encode(ours) === encode(java).replace("required null", "required absent"),
  }, {
    input: "`sub.z` where `sub` is absent, or one value where a list is expected",
    java: "the field is invalid, or `ValidatorException`",
    ours: "an absent value, or a list of one",
    reason: "objects",
    test: "extras/validator/forms/_bean_test.ts",
    covers: (mismatch) =>
      encode(mismatch.args).includes('{"sub":null}') && passes(mismatch, "sub.z", "integer") ||
      encode(mismatch.args).includes('{"tags":"a"}') && passes(mismatch, "tags[].it", "required"),
  }, {
    input: "a list or an object under a rule for text or numbers",
    java: "checks its printed form",
    ours: "invalid",
    why: "The caller goes on to use the value, not its printed form.",
    test: "extras/validator/forms/_shapes_test.ts",
    covers: ({ check, java, ours }) =>
      check === "shapes" && encode(java).includes("[true,true]") &&
      encode(ours) ===
        encode({
          value: [[["it", [["minlength", [false, false]]]]], [["it", "minlength {0} {1}"]]],
        }),
  }, {
    input: "a blank number or date in a row of a list, under a rule of Spring Modules",
    java: "the later rows go unchecked",
    ours: "they are checked",
    reason: "silence",
    test: "extras/validator/forms/_spring_checks_test.ts",
    covers: ({ java, ours }) =>
      encode(java.value) === '[[["list[].it",[["Integer",[false,null]]]]],[]]' &&
      encode(ours.value) === '[[["list[].it",[["Integer",[false,null]]]]],["list[1].it"]]',
  }, {
    input: "`validwhen` of Spring Modules with `0`, `010` or `tags[1]`",
    java: "the field is always invalid",
    ours: "evaluated",
    reason: "input",
    test: "extras/validator/forms/_spring_checks_test.ts",
    covers: (mismatch) =>
      /"\((?:0|tags\[1\])/.test(encode(mismatch.args)) &&
      encode(mismatch.java).includes("[false,false]") &&
      passes(mismatch, "it", "ValidWhen"),
  }],
} satisfies Suite;
