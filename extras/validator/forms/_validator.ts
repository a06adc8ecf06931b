import { bindMethods } from "../../../internal/bind.ts";
import { checkInteger, checkString, checkType, wrongType } from "../../../internal/checks.ts";
import { isObject } from "../../../internal/kind.ts";
import { languageTag } from "../../../internal/language_tag.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkOptions } from "../../../internal/options.ts";
import { quote } from "../../../internal/quote.ts";
import { getZone } from "../../../internal/zone/zone.ts";
import { ValidatorError } from "./_error.ts";
import type { ValidatorResources } from "./_resources.ts";
import type { FieldError, ValidatorResults } from "./_results.ts";
import { finish, finishNow, run, type Steps } from "./_run.ts";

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
}

/** What Standard Schema's `validate` gives: the input as it was, or what is wrong with it. */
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
 * `Bean` is the type that consumers of Standard Schema give to valid input.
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

  private readonly resources: ValidatorResources;
  private readonly parameters = new Map<string, unknown>();
  private readonly timeZone: string | null;
  private formName: string | null = null;
  private fieldName: string | null = null;
  private page = 0;
  private onlyReturnErrors = false;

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
    const { locale, timeZone, page, fieldName } = checkOptions<ValidatorOptions>(
      typeof options === "string" ? { fieldName: options } : options,
      ["locale", "timeZone", "page", "fieldName"],
    );
    if (timeZone != null) getZone(timeZone);
    this.resources = resources;
    this.timeZone = timeZone ?? null;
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
    return finishNow(this.start(bean));
  }

  /** Like {@linkcode Validator.validate}, but awaits each rule that returns a promise, in turn. */
  async validateAsync(bean?: object): Promise<ValidatorResults> {
    return await finish(this.start(bean));
  }

  /** Makes this a Standard Schema, which Hono, TanStack Form and others accept. */
  get "~standard"(): StandardProps<Bean> {
    const validate: StandardProps<Bean>["validate"] = (value) => {
      if (!isObject(value)) return { issues: [{ message: "Expected an object.", path: [] }] };
      const convert = (results: ValidatorResults): StandardResult<Bean> =>
        results.isValid() ? { value: value as Bean } : { issues: results.getErrors() };
      const results = finish(this.start(value));
      return results instanceof Promise ? results.then(convert) : convert(results);
    };
    return { version: 1, vendor: "@commons-ts/lang", validate };
  }

  /** Sets the bean, the locale, or anything that your own rules need. */
  setParameter(name: string, value: unknown): this {
    checkString(name, "name");
    if (name === Validator.LOCALE_PARAM && value != null) toTag(`${value}`);
    this.parameters.set(name, value);
    return this;
  }

  /** Returns a parameter, or `null`. */
  getParameterValue(name: string): unknown {
    return this.parameters.get(name) ?? null;
  }

  /** Returns the parameters. */
  getParameters(): ReadonlyMap<string, unknown> {
    return this.parameters;
  }

  /** Returns the rules. */
  getResources(): ValidatorResources {
    return this.resources;
  }

  /** Returns the name of the form, or `null`. */
  getFormName(): string | null {
    return this.formName;
  }

  /** Chooses the form. */
  setFormName(formName: Nullable<string>): this {
    if (formName != null) checkString(formName, "formName");
    this.formName = formName ?? null;
    return this;
  }

  /** Returns the key of the only field to validate, or `null`. */
  getFieldName(): string | null {
    return this.fieldName;
  }

  /** Limits validation to the field with a key. An absent one lifts the limit. */
  setFieldName(fieldName: Nullable<string>): this {
    if (fieldName != null) checkString(fieldName, "fieldName");
    this.fieldName = fieldName ?? null;
    return this;
  }

  /** Returns the last page to validate. */
  getPage(): number {
    return this.page;
  }

  /** Validates the fields up to `page`. `Infinity` is every page. */
  setPage(page: number): this {
    if (page !== Infinity) checkInteger(page, "page");
    this.page = page;
    return this;
  }

  /** Tells whether results leave out the rules that passed. */
  getOnlyReturnErrors(): boolean {
    return this.onlyReturnErrors;
  }

  /** With `true`, results leave out the rules that passed. */
  setOnlyReturnErrors(onlyReturnErrors: boolean): this {
    this.onlyReturnErrors = checkType(onlyReturnErrors, "onlyReturnErrors", "boolean");
    return this;
  }

  /** Forgets the form, the field, the page and the parameters. */
  clear(): void {
    this.setFormName(null).setFieldName(null).setPage(0).parameters.clear();
  }

  /** Takes the settings as they are now, so that one validator serves concurrent calls. */
  private start(bean: unknown): Steps {
    const { resources, formName, fieldName, page, timeZone, onlyReturnErrors } = this;
    const root = bean === undefined ? this.getParameterValue(Validator.BEAN_PARAM) : bean;
    if (!isObject(root)) throw wrongType(root, "the bean", "an object");
    const given = `${this.getParameterValue(Validator.LOCALE_PARAM) ?? languageTag(null)}`;
    const locale = toTag(given);
    const form = resources.getForm(given, formName!);
    if (!form) {
      throw new ValidatorError(`Cannot validate ${quote(formName!)}: no such form for ${locale}`);
    }
    const only = fieldName === null ? null : form.getField(fieldName);
    if (fieldName !== null && !only) {
      throw new ValidatorError(`Cannot validate ${quote(fieldName)}: the form has no such field`);
    }
    const fields = (only ? [only] : form.getFields()).filter((field) => field.getPage() <= page);
    return run({
      parameters: new Map(this.parameters),
      resources,
      form,
      fields,
      root,
      locale,
      timeZone,
      onlyReturnErrors,
    });
  }
}

/** Java allows any variant. One that `Intl` refuses, as in `fr_CA_XXX`, only chooses a form set. */
function toTag(locale: string): string {
  try {
    return languageTag(locale);
  } catch {
    return languageTag(/^[a-z]+_[A-Z]+(?=_)/.exec(locale)?.[0] ?? locale);
  }
}
