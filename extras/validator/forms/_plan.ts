/**
 * Works out once all that does not depend on the bean, so that a call has only to read and check.
 *
 * @module
 */
import { remember } from "../../../internal/bounded_cache.ts";
import { quote } from "../../../internal/quote.ts";
import { parsePath, type PathStep, type Reader, readerOf } from "./_bean.ts";
import { ruleError, ValidatorError } from "./_error.ts";
import type { Field } from "./_field.ts";
import { isPresent } from "./_field_checks.ts";
import type { Form } from "./_form.ts";
import { itemReader, type List, listOf } from "./_lists.ts";
import type { Messages } from "./_messages.ts";
import { type Builder, builderOf, type Place } from "./_output.ts";
import { type Scope, type Steps, stepsOf } from "./_steps.ts";

/** A field that is ready to be checked. */
export interface FieldPlan extends Steps {
  field: Field;
  list: List | null;
  /** Reads the value from the bean, or from an item of `list`. */
  read: Reader;
  /** The steps of its property. */
  path: PathStep[];
  place: Place;
  /** Set if other fields name parts of this one's value, and so stand for it in the output. */
  hasParts: boolean;
  /** The first step that a value which is not blank can fail: 1 after `required`, else 0. */
  firstForFilled: number;
  /** Set if a built-in rule reads a number or a date. */
  converts: boolean;
}

/** The fields that a validator is set to, in one locale. */
export interface Plan {
  formName: string;
  messages: Messages;
  fields: readonly FieldPlan[];
  hasLists: boolean;
  hasOwnRules: boolean;
  build: Builder;
}

const MAX_CACHED_PLANS_PER_FORM = 256;

/** Makes and keeps the plans of one locale. */
export class Planner {
  readonly #scope: Scope;
  /** As the caller wrote it, which is how form sets are chosen. */
  readonly #locale: string;
  readonly #forms = new Map<string, { fields: FieldPlan[]; plans: Map<number | string, Plan> }>();

  constructor(scope: Scope, locale: string) {
    this.#scope = scope;
    this.#locale = locale;
  }

  /**
   * Returns the plan for the fields up to `page`, or for the one with the key `fieldName`. Throws a
   * `ValidatorError` if the form or the field is unknown, or one of the rules has no function.
   */
  get(formName: string, page: number, fieldName: string | null): Plan {
    const key = fieldName === null ? page : `${page} ${fieldName}`;
    return this.#forms.get(formName)?.plans.get(key) ?? this.#add(formName, page, fieldName, key);
  }

  #add(formName: string, page: number, fieldName: string | null, key: number | string): Plan {
    const { resources, messages } = this.#scope;
    const form = resources.getForm(this.#locale, formName);
    if (!form) {
      const cause = `no such form for ${messages.locale}`;
      throw new ValidatorError(`Cannot validate ${quote(formName)}: ${cause}`);
    }
    if (fieldName !== null && !form.containsField(fieldName)) {
      throw new ValidatorError(`Cannot validate ${quote(fieldName)}: the form has no such field`);
    }
    const known = this.#forms.get(formName) ??
      { fields: planFields(this.#scope, form), plans: new Map() };
    this.#forms.set(formName, known);

    const fields = known.fields.filter(({ field }) =>
      field.getPage() <= page && (fieldName === null || field.getKey() === fieldName)
    );
    for (const { field, mistakes } of fields) {
      const fatal = mistakes.find(({ isFatal }) => isFatal);
      if (fatal) throw ruleError(formName, field.getKey(), fatal.rule, fatal.cause);
    }
    return remember(known.plans, MAX_CACHED_PLANS_PER_FORM, key, {
      formName,
      messages,
      fields,
      hasLists: fields.some(({ list }) => list !== null),
      hasOwnRules: fields.some(({ steps }) => steps.some(({ isOwn }) => isOwn)),
      build: builderOf(
        fields.flatMap(({ place, hasParts }, slot) => hasParts ? [] : [{ slot, place }]),
      ),
    });
  }
}

function planFields(scope: Scope, form: Form): FieldPlan[] {
  const lists = new Map<string, List>();
  const fields = form.getFields().map((field): FieldPlan => {
    const [name, property] = [field.getIndexedListProperty(), field.getProperty()];
    if (name !== null && !lists.has(name)) lists.set(name, listOf(form, name));
    const list = name === null ? null : lists.get(name)!;
    const path = parsePath(property);
    const { steps, mistakes } = stepsOf(scope, form, field);
    return {
      field,
      steps,
      mistakes,
      list,
      read: list ? itemReader(list, property) : readerOf(property),
      path,
      place: list ? [...list.path, null, ...list.holdsValues ? [] : path] : path,
      hasParts: false,
      firstForFilled: steps[0]?.check === isPresent ? 1 : 0,
      converts: steps.some(({ converts }) => converts),
    };
  });
  const owners = new Set(
    fields.flatMap(({ place }) => place.map((_, end) => JSON.stringify(place.slice(0, end)))),
  );
  for (const it of fields) it.hasParts = owners.has(JSON.stringify(it.place));
  return fields;
}
