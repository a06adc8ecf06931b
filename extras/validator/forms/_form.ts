import { quote } from "../../../internal/quote.ts";
import { createExpander, expandField } from "./_constants.ts";
import { checkCycles } from "./_cycles.ts";
import { type Definitions, type FormDefinition, parentKey } from "./_definitions.ts";
import { ValidatorError } from "./_error.ts";
import { Field } from "./_field.ts";

/** The fields of a form in one locale, with those that it inherits. */
export class Form {
  private readonly name: string;
  private readonly inherited: string | null;
  private readonly fields: readonly Field[];

  /** @ignore */
  constructor(name: string, inherited: string | null, fields: readonly Field[]) {
    this.name = name;
    this.inherited = inherited;
    this.fields = fields;
  }

  /** Returns the name. */
  getName(): string {
    return this.name;
  }

  /** Returns the name of the form that this one extends, or `null`. */
  getExtends(): string | null {
    return this.inherited;
  }

  /** Tells whether this form extends another. */
  isExtending(): boolean {
    return this.inherited !== null;
  }

  /** Returns the fields, in the order that they are validated. */
  getFields(): Field[] {
    return [...this.fields];
  }

  /** Returns the field with a key, or `null`. */
  getField(key: string): Field | null {
    return byKey(this.fields).get(key) ?? null;
  }

  /** Tells whether there is a field with a key. */
  containsField(key: string): boolean {
    return this.getField(key) !== null;
  }
}

/** Puts forms together when they are first asked for. */
export class Forms {
  private readonly definitions: Definitions;
  private readonly built = new Map<FormDefinition, Form>();

  /** Throws a `ValidatorError` unless every `extends` leads to a form that extends none. */
  constructor(definitions: Definitions) {
    this.definitions = definitions;

    for (const [locale, { forms }] of definitions.formSets) {
      // A form of a less specific locale finds its own base there, and is checked there.
      checkCycles("extends", forms.keys(), (name) => {
        const base = forms.get(name)?.extends;
        if (base == null) return [];
        if (this.findLocale(locale, base) !== null) return [base];
        throw new ValidatorError(
          `Cannot extend ${quote(base)} in ${quote(name)}: there is no such form`,
        );
      });
    }
  }

  /** Returns the form for a locale key, or `null`. */
  get(wanted: string | null, name: string): Form | null {
    const locale = this.findLocale(wanted, name);
    if (locale === null) return null;
    const definition = this.definitions.formSets.get(locale)!.forms.get(name)!;
    if (!this.built.has(definition)) this.built.set(definition, this.build(locale, definition));
    return this.built.get(definition)!;
  }

  /** Returns the most specific locale that has the form. */
  private findLocale(locale: string | null, name: string): string | null {
    while (locale !== null && !this.definitions.formSets.get(locale)?.forms.has(name)) {
      locale = parentKey(locale);
    }
    return locale;
  }

  private build(locale: string, definition: FormDefinition): Form {
    const { constants } = this.definitions.formSets.get(locale)!;
    const expand = createExpander((name) =>
      constants.get(name) ?? this.definitions.constants.get(name)
    );
    const own = definition.fields.map((field) => new Field(expandField(field, expand)));

    // A field takes the place of its namesake in the less specific locale...
    const general = this.get(parentKey(locale), definition.name)?.getFields() ?? [];
    const replacements = byKey(own);
    const fields = [
      ...general.map((field) => replacements.get(field.getKey()) ?? field),
      ...without(own, general),
    ];
    // ...but keeps its own place when it overrides one of the form that it extends.
    const base = definition.extends === null
      ? []
      : this.get(locale, definition.extends)!.getFields();
    return new Form(definition.name, definition.extends, [...without(base, fields), ...fields]);
  }
}

function byKey(fields: readonly Field[]): Map<string, Field> {
  return new Map(fields.map((field) => [field.getKey(), field]));
}

function without(fields: readonly Field[], others: readonly Field[]): Field[] {
  const taken = byKey(others);
  return fields.filter((field) => !taken.has(field.getKey()));
}
