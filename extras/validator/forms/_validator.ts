import { bindMethods } from "../../../internal/bind.ts";
import { checkInteger, checkString, checkType, wrongType } from "../../../internal/checks.ts";
import { isObject } from "../../../internal/kind.ts";
import { languageTag } from "../../../internal/language_tag.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkOptions } from "../../../internal/options.ts";
import { STATE, stateful } from "../../../internal/state.ts";
import { getZone } from "../../../internal/zone/zone.ts";
import { toTag } from "./_locales.ts";
import { plannerOf, type ValidatorResources } from "./_resources.ts";
import type { FieldError, ValidatorResults } from "./_results.ts";
import { type Caller, checkFields, createRun, type Run, toResults } from "./_run.ts";

/** The options of a {@linkcode Validator}. */
export interface ValidatorOptions {
  /** Chooses the form set, the messages and the number formats. The default is the host's. */
  locale?: Nullable<string | Intl.Locale>;
  /** The zone in which dates are read. The default is the host's. */
  timeZone?: Nullable<string>;
  /** The last page to validate. The default is 0, as in Java, and `Infinity` is every page. */
  page?: Nullable<number>;
  /** The key of the only field to validate. */
  fieldName?: Nullable<string>;
  /**
   * Makes the output of Standard Schema hold only the properties that the form names, each as its
   * rules convert it or else as text, and `null` where it is absent.
   */
  convert?: Nullable<boolean>;
}

/** @ignore */
export interface ValidatorState {
  resources: ValidatorResources;
  parameters: Map<string, unknown>;
  timeZone: string | null;
  formName: string | null;
  fieldName: string | null;
  page: number;
  convert: boolean;
  onlyReturnErrors: boolean;
}

/** What Standard Schema's `validate` gives: the output, or what is wrong with the input. */
export type StandardResult<Bean> =
  | { readonly value: Bean; readonly issues?: undefined }
  | { readonly issues: readonly Pick<FieldError, "message" | "path">[] };

/** The interface of Standard Schema, version 1. */
export interface StandardProps<Bean> {
  /** The version of the standard. */
  readonly version: 1;
  /** The name of this package. */
  readonly vendor: string;
  /** Validates. The result is a promise only if a rule returns one. */
  readonly validate: (value: unknown) => StandardResult<Bean> | Promise<StandardResult<Bean>>;
  /** Only for the compiler. */
  readonly types?: { readonly input: Bean; readonly output: Bean } | undefined;
}

/**
 * Validates beans against one form. A bean is any object, a `Map`, `FormData` or `URLSearchParams`.
 * `Bean` is the type that consumers of Standard Schema give to valid input. Only the option
 * `convert` makes the output true to it.
 *
 * @example
 * ```ts
 * import { Validator, ValidatorResources } from "@commons-ts/lang/extras/validator/forms";
 * import { assertEquals } from "@std/assert";
 *
 * const resources = new ValidatorResources(`<form-validation><formset>
 *   <form name="login"><field property="user" depends="required,email"/></form>
 * </formset></form-validation>`);
 * const results = new Validator(resources, "login").validate({ user: "ada" });
 * assertEquals(results.getMessages().get("user"), "user must be an email address.");
 * ```
 */
export class Validator<Bean extends object = Record<string, unknown>> {
  /** The parameter that holds the bean, for `validate()` with no argument. */
  static readonly BEAN_PARAM = "java.lang.Object";
  /** The parameter that holds the locale. */
  static readonly LOCALE_PARAM = "java.util.Locale";

  /** @ignore */
  declare readonly [STATE]: ValidatorState;
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);

  /**
   * Creates a validator, which costs next to nothing. A string in place of `options` is `fieldName`.
   *
   * @throws {RangeError} If the locale or the zone is unknown.
   */
  constructor(
    resources: ValidatorResources,
    formName?: Nullable<string>,
    options?: Nullable<string | ValidatorOptions>,
  ) {
    if (typeof resources?.getForm !== "function") {
      throw wrongType(resources, "resources", "ValidatorResources");
    }
    const { locale, timeZone, page, fieldName, convert } = checkOptions<ValidatorOptions>(
      typeof options === "string" ? { fieldName: options } : options,
      ["locale", "timeZone", "page", "fieldName", "convert"],
    );
    if (timeZone != null) getZone(timeZone);
    this[STATE] = {
      resources,
      parameters: new Map(),
      timeZone: timeZone ?? null,
      formName: null,
      fieldName: null,
      page: 0,
      convert: checkType(convert ?? false, "convert", "boolean"),
      onlyReturnErrors: false,
    };
    this.setFormName(formName).setFieldName(fieldName).setPage(page ?? 0);
    if (locale != null) this.setParameter(Validator.LOCALE_PARAM, locale);
    bindMethods(this, ["validate", "validateAsync"]);
  }

  /**
   * Validates `bean`, or with no argument the parameter `BEAN_PARAM`.
   *
   * @throws {TypeError} If the bean is not an object.
   * @throws {ValidatorError} If the form or the field is unknown, or a rule has no function, lacks a
   * variable, throws or is asynchronous.
   */
  validate(bean?: object): ValidatorResults {
    const run = start(this, bean, "validate");
    checkFields(run, 0);
    return toResults(run);
  }

  /** Like {@linkcode Validator.validate}, but awaits each rule that returns a promise, in turn. */
  async validateAsync(bean?: object): Promise<ValidatorResults> {
    const run = start(this, bean, "validateAsync");
    await checkFields(run, 0);
    return toResults(run);
  }

  /** Makes this a Standard Schema, which Hono, TanStack Form and others accept. */
  get "~standard"(): StandardProps<Bean> {
    const validate: StandardProps<Bean>["validate"] = (value) => {
      if (!isObject(value)) return { issues: [{ message: "Expected an object.", path: [] }] };
      const run = start(this, value, "standard");
      const pending = checkFields(run, 0);
      return pending ? pending.then(() => toStandard<Bean>(run)) : toStandard(run);
    };
    return { version: 1, vendor: "@commons-ts/lang", validate };
  }

  /** Sets the bean, the locale, or anything that your own rules need. */
  setParameter(name: string, value: unknown): this {
    checkString(name, "name");
    if (name === Validator.LOCALE_PARAM && value != null) toTag(`${value}`);
    this[STATE].parameters.set(name, value);
    return this;
  }

  /** Returns a parameter, or `null`. */
  getParameterValue(name: string): unknown {
    return this[STATE].parameters.get(name) ?? null;
  }

  /** Returns the parameters. */
  getParameters(): ReadonlyMap<string, unknown> {
    return this[STATE].parameters;
  }

  /** Returns the rules. */
  getResources(): ValidatorResources {
    return this[STATE].resources;
  }

  /** Returns the name of the form, or `null`. */
  getFormName(): string | null {
    return this[STATE].formName;
  }

  /** Chooses the form. */
  setFormName(formName: Nullable<string>): this {
    if (formName != null) checkString(formName, "formName");
    this[STATE].formName = formName ?? null;
    return this;
  }

  /** Returns the key of the only field to validate, or `null`. */
  getFieldName(): string | null {
    return this[STATE].fieldName;
  }

  /** Limits validation to the field with a key. An absent one lifts the limit. */
  setFieldName(fieldName: Nullable<string>): this {
    if (fieldName != null) checkString(fieldName, "fieldName");
    this[STATE].fieldName = fieldName ?? null;
    return this;
  }

  /** Returns the last page to validate. */
  getPage(): number {
    return this[STATE].page;
  }

  /** Validates the fields up to `page`. `Infinity` is every page. */
  setPage(page: number): this {
    if (page !== Infinity) checkInteger(page, "page");
    this[STATE].page = page;
    return this;
  }

  /** Tells whether results leave out the rules that passed. */
  getOnlyReturnErrors(): boolean {
    return this[STATE].onlyReturnErrors;
  }

  /** With `true`, results leave out the rules that passed. */
  setOnlyReturnErrors(onlyReturnErrors: boolean): this {
    this[STATE].onlyReturnErrors = checkType(onlyReturnErrors, "onlyReturnErrors", "boolean");
    return this;
  }

  /** Forgets the form, the field, the page and the parameters. */
  clear(): void {
    this.setFormName(null).setFieldName(null).setPage(0);
    this[STATE].parameters.clear();
  }
}

function start(validator: Validator<object>, bean: unknown, caller: Caller): Run {
  const state = validator[STATE];
  const root = bean === undefined ? validator.getParameterValue(Validator.BEAN_PARAM) : bean;
  if (!isObject(root)) throw wrongType(root, "the bean", "an object");
  const locale = `${validator.getParameterValue(Validator.LOCALE_PARAM) ?? languageTag(null)}`;
  const plan = plannerOf(state.resources, locale).get(state.formName!, state.page, state.fieldName);
  return createRun(plan, root, state, caller);
}

function toStandard<Bean>({ errors, values, plan, root }: Run): StandardResult<Bean> {
  if (errors.length > 0) return { issues: errors };
  return { value: (values ? plan.build(values, 0) : root) as Bean };
}
