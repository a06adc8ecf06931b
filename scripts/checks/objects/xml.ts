import {
  Digester,
  DigesterError,
  ExtendedBaseRules,
  MultiVariableExpander,
  RegexRules,
  Rule,
  RulesBase,
  VariableSubstitutor,
} from "@commons-ts/lang/extras/digester";
import {
  Validator,
  ValidatorError,
  ValidatorResources,
  ValidatorResults,
} from "@commons-ts/lang/extras/validator/forms";
import { sample } from "./_sample.ts";

const digester = (pattern: string): Digester =>
  new Digester().addObjectCreate("a", Object).addSetNestedProperties(pattern);
const expander = (a: number): MultiVariableExpander =>
  new MultiVariableExpander().addSource("$", { a });
const place = { line: 1, column: 2, offset: 1, path: "a" };

function rule(namespace: string): Rule {
  const made = new Rule();
  made.setNamespaceURI(namespace);
  return made;
}

function resources(rule: string): ValidatorResources {
  const form = `<form name="f"><field property="x" depends="${rule}"/></form>`;
  return new ValidatorResources(`<form-validation><formset>${form}</formset></form-validation>`);
}

export default [
  sample({
    type: ValidatorResources,
    make: () => resources("required"),
    other: () => new ValidatorResources("<form-validation/>"),
    use: (it) => new Validator(it, "f").validate({}).getErrors(),
  }),
  sample({
    type: Validator,
    make: () => new Validator(resources("required"), "f"),
    other: () => new Validator(resources("required"), "g"),
    use: (it) => it.validate({}).getErrors(),
  }),
  sample({
    type: ValidatorResults,
    make: () => new Validator(resources("required"), "f").validate({}),
    other: () => new ValidatorResults(),
    use: (it) => it.getMessages(),
  }),
  sample({
    type: ValidatorError,
    make: () => new ValidatorError("a"),
    other: () => new ValidatorError("b"),
    use: (it) => it.message,
  }),

  sample({
    type: Digester,
    make: () => digester("a"),
    other: () => digester("a").setNamespaceAware(true),
    use: (it) => ({ ...it.parse<object>("<a><b>1</b></a>") }),
  }),
  sample({
    type: DigesterError,
    make: () => new DigesterError("bad", place),
    other: () => new DigesterError("bad", { ...place, line: 2 }),
    use: (it) => it.line,
  }),
  sample({
    type: Rule,
    make: () => rule("u"),
    other: () => rule("v"),
    use: (it) => it.getNamespaceURI(),
  }),
  ...[RulesBase, ExtendedBaseRules, RegexRules].map((type) => {
    const rules = (pattern: string): RulesBase => {
      const made = new type();
      made.add(pattern, new Rule());
      return made;
    };
    return sample({
      type,
      make: () => rules("*/b"),
      other: () => rules("a"),
      use: (it) => it.match("", "a/b").length,
    });
  }),
  sample({
    type: MultiVariableExpander,
    make: () => expander(1),
    other: () => expander(1).addSource("#", {}),
    use: (it) => it.expand("${a}"),
  }),
  sample({
    type: VariableSubstitutor,
    make: () => new VariableSubstitutor(expander(1)),
    other: () => new VariableSubstitutor(expander(1), null),
    use: (it) => it.substituteText("${a}"),
  }),
];
