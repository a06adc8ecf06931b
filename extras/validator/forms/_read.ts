import { quote } from "../../../internal/quote.ts";
import { toBoolean } from "../../booleans/mod.ts";
import {
  type Attributes,
  Digester,
  type EntityResolver,
  ExtendedBaseRules,
  type XmlContent,
} from "../../digester/mod.ts";
import {
  type Definitions,
  type FieldDefinition,
  type FormDefinition,
  type FormSetDefinition,
  localeKey,
  type TextDefinition,
  type VarDefinition,
} from "./_definitions.ts";

const GLOBAL = "form-validation/global";
const FORM_SET = "form-validation/formset";
const FORM = "form-validation/formset/form";
const FIELD = "form-validation/formset/form/field";

const MAX_ARG_POSITION = 99;

/** Reads rule files of any version of the DTD. As in Java, what no version has is skipped. */
export function readRuleFiles(files: readonly XmlContent[], resolver: EntityResolver): Definitions {
  const definitions: Definitions = {
    actions: new Map(),
    constants: new Map(),
    formSets: new Map(),
  };
  const digester = new Digester().setRules(new ExtendedBaseRules()).setEntityResolver(resolver);
  addGlobalRules(digester, definitions);
  addFormRules(digester, definitions);
  addFieldRules(digester);
  files.forEach((file, index) => {
    try {
      digester.parse(file);
    } catch (error) {
      if (files.length > 1) (error as Error).message += ` (file ${index + 1} of ${files.length})`;
      throw error;
    }
  });
  return definitions;
}

function addGlobalRules(digester: Digester, { actions, constants }: Definitions): void {
  digester.addRule("*", {
    begin(_namespace, name): void {
      if (digester.getMatch() === name && name !== "form-validation") {
        throw new RangeError("expected the root <form-validation>");
      }
    },
  });
  addConstantRule(digester, GLOBAL, (_, name, value) => constants.set(name, value));
  digester.addRule(`${GLOBAL}/validator`, {
    begin(_namespace, _name, attributes): void {
      const name = required(attributes, "name");
      const { className, classname = className, method, msg, depends } = attributes;
      actions.set(name, {
        name,
        classname: classname ?? null,
        method: method ?? null,
        msg: msg ?? null,
        depends: depends ?? null,
      });
    },
  });
}

/** In Java, the last global constant of a name counts, but in a form set the first, as for forms. */
function addFormRules(digester: Digester, { formSets }: Definitions): void {
  digester.addFactoryCreate(FORM_SET, ({ language, country, variant }): FormSetDefinition => {
    if (country && !language || variant && !country) {
      throw new RangeError("a variant needs a country, and a country needs a language");
    }
    const key = localeKey([language, country, variant]);
    if (!formSets.has(key)) formSets.set(key, { constants: new Map(), forms: new Map() });
    return formSets.get(key)!;
  });
  addConstantRule(digester, FORM_SET, ({ constants }, name, value) => {
    if (!constants.has(name)) constants.set(name, value);
  });
  digester.addFactoryCreate(FORM, (attributes): FormDefinition => ({
    name: required(attributes, "name"),
    extends: attributes.extends ?? null,
    fields: [],
  }));
  digester.addSetNext(FORM, ({ forms }: FormSetDefinition, form: FormDefinition) => {
    if (!forms.has(form.name)) forms.set(form.name, form);
  });
}

function addConstantRule(
  digester: Digester,
  parent: string,
  add: (formSet: FormSetDefinition, name: string, value: string) => void,
): void {
  const checkAndAdd = (formSet: FormSetDefinition, name?: string, value?: string): void => {
    if (name == null || value == null) {
      throw new RangeError("expected <constant-name> and <constant-value>");
    }
    add(formSet, name, value);
  };
  digester.addCallMethod(`${parent}/constant`, checkAndAdd, 2)
    .addCallParam(`${parent}/constant/constant-name`, 0)
    .addCallParam(`${parent}/constant/constant-value`, 1);
}

function addFieldRules(digester: Digester): void {
  digester.addFactoryCreate(FIELD, (attributes): FieldDefinition => ({
    property: required(attributes, "property"),
    indexedListProperty: attributes.indexedListProperty || null,
    depends: attributes.depends ?? null,
    page: integer(attributes, "page") ?? 0,
    clientValidation: toBoolean(attributes.clientValidation ?? "true"),
    args: [],
    msgs: [],
    vars: [],
  }));
  digester.addSetNext(
    FIELD,
    (form: FormDefinition, field: FieldDefinition) => form.fields.push(field),
  );

  const onChild = (name: string, add: (field: FieldDefinition, it: Attributes) => void): Digester =>
    digester.addRule(`${FIELD}/${name}`, { begin: (_, __, it) => add(digester.peek()!, it) });
  onChild("msg", ({ msgs }, attributes) => msgs.push(textOf(attributes)));
  onChild("arg", (field, attributes) => addArg(field, attributes, integer(attributes, "position")));
  for (const position of [0, 1, 2, 3]) {
    // These older elements have no `bundle`.
    onChild(
      `arg${position}`,
      (field, { key, name, resource }) => addArg(field, { key, name, resource }, position),
    );
  }

  digester.addFactoryCreate(`${FIELD}/var`, ({ bundle, resource }): VarDefinition => ({
    name: "",
    value: "",
    jsType: null,
    bundle: bundle ?? null,
    resource: toBoolean(resource),
  }));
  digester.addBeanPropertySetter(`${FIELD}/var/var-name`, "name")
    .addBeanPropertySetter(`${FIELD}/var/var-value`, "value")
    .addBeanPropertySetter(`${FIELD}/var/var-jstype`, "jsType")
    .addSetNext(`${FIELD}/var`, ({ vars }: FieldDefinition, it: VarDefinition) => vars.push(it));
}

/** An argument with no position follows the last one of its rule, or else the last one of none. */
function addArg({ args }: FieldDefinition, attributes: Attributes, given: number | null): void {
  const text = textOf(attributes);
  if (text.key === "") return;
  const lastOf = (name: string | null): number =>
    args.reduce((last, arg) => arg.name === name ? Math.max(last, arg.position) : last, -1);
  const own = lastOf(text.name);
  const position = given !== null && given >= 0 ? given : 1 + (own >= 0 ? own : lastOf(null));
  if (position > MAX_ARG_POSITION) {
    throw new RangeError(`the position ${position} is past the limit of ${MAX_ARG_POSITION}`);
  }
  args.push({ ...text, position });
}

function textOf({ key = "", name, bundle, resource = "true" }: Attributes): TextDefinition {
  return { key, name: name ?? null, bundle: bundle ?? null, resource: toBoolean(resource) };
}

function required(attributes: Attributes, name: string): string {
  const value = attributes[name];
  if (value === undefined) throw new RangeError(`expected the attribute "${name}"`);
  return value;
}

function integer(attributes: Attributes, name: string): number | null {
  const text = attributes[name]?.trim();
  if (!text) return null;
  if (/^[+-]?\d{1,9}$/.test(text)) return Number(text);
  throw new RangeError(`expected an integer as "${name}", not ${quote(text)}`);
}
