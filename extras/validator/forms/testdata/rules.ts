import { Validator, ValidatorResources, type ValidatorResourcesOptions } from "../mod.ts";

/** Writes a `<field>`. A `key` such as `lines[].count` names a list and a property of its items. */
export function field(key: string, depends: string, variables: object = {}): string {
  const [property, list = ""] = key.split("[].").reverse();
  const vars = Object.entries(variables).map(([name, value]) =>
    `<var><var-name>${name}</var-name><var-value><![CDATA[${value}]]></var-value></var>`
  );
  const attributes = `property="${property}" indexedListProperty="${list}" depends="${depends}"`;
  return `<field ${attributes}>${vars.join("")}</field>`;
}

/** Reads a file with the form `f`. */
export function resourcesOf(
  fields: string | string[],
  options?: ValidatorResourcesOptions,
  global: string = "",
): ValidatorResources {
  const form = `<formset><form name="f">${[fields].flat().join("")}</form></formset>`;
  const xml = `<form-validation><global>${global}</global>${form}</form-validation>`;
  return new ValidatorResources(xml, options);
}

/** Returns the key and the rule of each error. */
export function failures(resources: ValidatorResources, bean: object): string[] {
  return new Validator(resources, "f").validate(bean).getErrors()
    .map(({ key, rule }) => `${key} ${rule}`);
}
