import { STATE, stateful } from "../../../internal/state.ts";
import type { Field } from "./_field.ts";

/** A field that failed a rule. It is also an issue of Standard Schema. */
export interface FieldError {
  /** The name of the field in a submitted form, such as `"lines[1].count"`. */
  readonly key: string;
  /** The same as steps, such as `["lines", 1, "count"]`. */
  readonly path: readonly (string | number)[];
  /** The name of the rule. */
  readonly rule: string;
  /** The finished message. It is plain text, so escape it for HTML. */
  readonly message: string;
}

/** What a rule said about a field. */
export interface ResultStatus {
  /** Whether the field passed. */
  readonly valid: boolean;
  /** What the rule returned. */
  readonly result: unknown;
}

/** The rules that ran for one field. They stop at the first that fails. */
export class ValidatorResult {
  private readonly field: Field;
  private readonly statuses: ReadonlyMap<string, ResultStatus>;

  /** @ignore */
  constructor(field: Field, statuses: ReadonlyMap<string, ResultStatus>) {
    this.field = field;
    this.statuses = statuses;
  }

  /** Returns the field. */
  getField(): Field {
    return this.field;
  }

  /** Returns the names of the rules that ran, in order. */
  getActions(): string[] {
    return [...this.statuses.keys()];
  }

  /** Returns what each of them said. */
  getActionMap(): ReadonlyMap<string, ResultStatus> {
    return this.statuses;
  }

  /** Tells whether a rule ran. */
  containsAction(rule: string): boolean {
    return this.statuses.has(rule);
  }

  /** Tells whether a rule ran and passed. */
  isValid(rule: string): boolean {
    return this.statuses.get(rule)?.valid ?? false;
  }

  /** Returns what a rule returned, such as the number that `integer` read, or `null`. */
  getResult(rule: string): unknown {
    return this.statuses.get(rule)?.result ?? null;
  }
}

/**
 * What a {@linkcode Validator} found.
 *
 * @example
 * ```ts
 * import { Validator, ValidatorResources } from "@commons-ts/lang/extras/validator/forms";
 * import { assertEquals } from "@std/assert";
 *
 * const resources = new ValidatorResources(`<form-validation><formset><form name="order">
 *   <field property="count" depends="integer"/><field property="item" depends="required"/>
 * </form></formset></form-validation>`);
 * const results = new Validator(resources, "order").validate({ count: "2" });
 * assertEquals(results.getMessages(), new Map([["item", "item is required."]]));
 * assertEquals(results.getResultValueMap(), new Map([["count", 2]]));
 * ```
 */
export class ValidatorResults {
  /** @ignore */
  declare readonly [STATE]: {
    readonly results: Map<string, ValidatorResult>;
    errors: readonly FieldError[];
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);

  /** Creates results, which are empty by default. */
  constructor(results: Iterable<ValidatorResult> = [], errors: Iterable<FieldError> = []) {
    this[STATE] = {
      results: new Map([...results].map((result) => [result.getField().getKey(), result])),
      errors: [...errors],
    };
  }

  /** Tells whether every field passed. */
  isValid(): boolean {
    return this[STATE].errors.length === 0;
  }

  /** Returns the first failure of each field, in the order of the form. */
  getErrors(): FieldError[] {
    return [...this[STATE].errors];
  }

  /** Returns the message of each failure by its key. */
  getMessages(): Map<string, string> {
    return new Map(this[STATE].errors.map(({ key, message }) => [key, message]));
  }

  /** Returns the keys of the fields that have a result. */
  getPropertyNames(): Set<string> {
    return new Set(this[STATE].results.keys());
  }

  /** Returns the result of the field with a key, or `null`. */
  getValidatorResult(key: string): ValidatorResult | null {
    return this[STATE].results.get(key) ?? null;
  }

  /** Returns the numbers, dates and other values that rules have read, by the key of their field. */
  getResultValueMap(): Map<string, unknown> {
    const values = new Map<string, unknown>();
    for (const [key, found] of this[STATE].results) {
      for (const { result } of found.getActionMap().values()) {
        if (result != null && typeof result !== "boolean") values.set(key, result);
      }
    }
    return values;
  }

  /** Tells whether no field has a result. A field that passed has one too: see `isValid`. */
  isEmpty(): boolean {
    return this[STATE].results.size === 0;
  }

  /** Adds the errors of `other`, and its results in place of those with the same key. */
  merge(other: ValidatorResults): void {
    for (const [key, result] of other[STATE].results) this[STATE].results.set(key, result);
    this[STATE].errors = [...this[STATE].errors, ...other[STATE].errors];
  }
}
