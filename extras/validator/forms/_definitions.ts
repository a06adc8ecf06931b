/**
 * What rule files say, as plain data, before constants, locales and `extends` are applied.
 *
 * @module
 */

/** A `<validator>`. */
export interface ActionDefinition {
  name: string;
  classname: string | null;
  method: string | null;
  msg: string | null;
  depends: string | null;
}

/** A `<msg>`, and the part of an `<arg>` that is like one. */
export interface TextDefinition {
  key: string;
  /** The rule that it belongs to. */
  name: string | null;
  bundle: string | null;
  /** Whether `key` is looked up in a bundle, or is the text itself. */
  resource: boolean;
}

/** An `<arg>`, or one of `<arg0>` to `<arg3>`. */
export interface ArgDefinition extends TextDefinition {
  position: number;
}

/** A `<var>`. */
export interface VarDefinition {
  name: string;
  value: string;
  jsType: string | null;
  bundle: string | null;
  resource: boolean;
}

/** A `<field>`. */
export interface FieldDefinition {
  property: string;
  indexedListProperty: string | null;
  depends: string | null;
  page: number;
  clientValidation: boolean;
  args: ArgDefinition[];
  msgs: TextDefinition[];
  vars: VarDefinition[];
}

/** A `<form>`. */
export interface FormDefinition {
  name: string;
  extends: string | null;
  fields: FieldDefinition[];
}

/** Every `<formset>` for one locale. */
export interface FormSetDefinition {
  constants: Map<string, string>;
  forms: Map<string, FormDefinition>;
}

/** A list of rule files. */
export interface Definitions {
  actions: Map<string, ActionDefinition>;
  constants: Map<string, string>;
  /** By {@linkcode localeKey}. */
  formSets: Map<string, FormSetDefinition>;
}

/** Joins a language, a country and a variant, as far as they are given: `"de_ch"`, or `""`. */
export function localeKey(parts: readonly (string | null | undefined)[]): string {
  const end = parts.findIndex((part) => !part);
  return parts.slice(0, end < 0 ? parts.length : end).join("_").toLowerCase();
}

/** Returns the key of the next less specific locale, or `null` after the default one. */
export function parentKey(key: string): string | null {
  return key === "" ? null : key.slice(0, Math.max(0, key.lastIndexOf("_")));
}
