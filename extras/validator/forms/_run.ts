import { isObject } from "../../../internal/kind.ts";
import { ValidatorAction } from "./_action.ts";
import { isPlain, isSubmitted, MISSHAPEN, toText } from "./_bean.ts";
import { ruleError, type ValidatorError } from "./_error.ts";
import { getRows, type List, type Row, withIndex } from "./_lists.ts";
import type { FieldPlan, Plan } from "./_plan.ts";
import {
  type FieldError,
  type ResultStatus,
  ValidatorResult,
  ValidatorResults,
} from "./_results.ts";
import { END, type Subject } from "./_rule.ts";
import type { Step } from "./_steps.ts";

/** The settings of a validator that a run needs. */
export interface RunSettings {
  parameters: ReadonlyMap<string, unknown>;
  timeZone: string | null;
  convert: boolean;
  onlyReturnErrors: boolean;
}

/** Who reads the outcome. Standard Schema needs no record of the rules that passed. */
export type Caller = "validate" | "validateAsync" | "standard";

/** Present if a rule returned a promise. It settles when the work that was asked for is done. */
type Pending = Promise<void> | undefined;

/**
 * One validation. It has three loops, over fields, rows and rules. Where a rule returns a promise,
 * each loop returns one too, and goes on from its next turn when that has settled.
 */
export class Run implements Subject {
  readonly root: object;
  readonly source: object;
  readonly timeZone: string | null;
  readonly parameters: ReadonlyMap<string, unknown>;
  bean: unknown = null;
  index: number | null = null;
  value: unknown = null;
  text: string | null = null;
  converted: unknown = null;

  readonly errors: FieldError[] = [];
  readonly #plan: Plan;
  readonly #caller: Caller;
  readonly #onlyReturnErrors: boolean;
  /** By the slot of a field, which is its place in the plan. */
  readonly #values: unknown[] | null;
  /** By slot too. A field of a list keeps those of the last row that was checked. */
  readonly #statuses: Map<string, ResultStatus>[] | null;
  #slot = 0;
  #hasFailed = false;
  #computed: Map<object, unknown> | null = null;

  /** Takes the settings as they are now, so that one validator serves concurrent calls. */
  constructor(plan: Plan, root: object, settings: RunSettings, caller: Caller) {
    this.root = root;
    this.source = plan.hasLists && isSubmitted(root) ? withIndex(root) : root;
    this.timeZone = settings.timeZone;
    this.parameters = plan.hasOwnRules ? new Map(settings.parameters) : settings.parameters;
    this.#plan = plan;
    this.#caller = caller;
    this.#onlyReturnErrors = settings.onlyReturnErrors;
    this.#values = settings.convert ? new Array(plan.fields.length) : null;
    this.#statuses = caller === "standard" ? null : [];
  }

  /** Checks the fields from the slot `first` on. */
  checkFields(first: number): Pending {
    const { fields } = this.#plan;
    for (let slot = first; slot < fields.length; slot++) {
      const field = fields[slot];
      this.#slot = slot;
      this.#hasFailed = false;
      const pending = field.list
        ? this.#checkList(field, field.list)
        : this.#checkValue(field, this.root, null, field.read(this.source));
      if (pending) return pending.then(this.checkFields.bind(this, slot + 1));
    }
    return undefined;
  }

  /** Returns the converted values, or without the option `convert` the bean. */
  toOutput(): unknown {
    return this.#values ? this.#plan.build(this.#values, 0) : this.root;
  }

  /** Returns what each rule said. */
  toResults(): ValidatorResults {
    const results: ValidatorResult[] = [];
    this.#statuses!.forEach((statuses, slot) => {
      if (statuses.size === 0) return;
      results.push(new ValidatorResult(this.#plan.fields[slot].field, statuses));
    });
    return new ValidatorResults(results, this.errors);
  }

  once<T>(compute: (subject: Subject) => T): T {
    return this.#remember(compute, () => compute(this));
  }

  #remember<T>(key: object, compute: () => T): T {
    const computed = this.#computed ??= new Map();
    if (!computed.has(key)) computed.set(key, compute());
    return computed.get(key);
  }

  #checkList(field: FieldPlan, list: List): Pending {
    if (this.#values) this.#values[this.#slot] = [];
    return this.#checkRows(field, this.#remember(list, () => getRows(this.source, list)), 0);
  }

  #checkRows(field: FieldPlan, rows: readonly Row[], first: number): Pending {
    for (let i = first; i < rows.length && !this.#hasFailed; i++) {
      const [index, item] = rows[i];
      const pending = this.#checkValue(field, item, index, field.read(item));
      if (pending) return pending.then(this.#checkRows.bind(this, field, rows, i + 1));
    }
    return undefined;
  }

  #checkValue(field: FieldPlan, bean: unknown, index: number | null, value: unknown): Pending {
    this.bean = bean;
    this.index = index;
    this.value = value;
    this.text = toText(value);
    this.converted = !isPlain(value) ? MISSHAPEN : field.converts ? null : this.text;
    if (this.#statuses) this.#statuses[this.#slot] = new Map();
    return this.#applyRules(field, 0);
  }

  #applyRules(field: FieldPlan, first: number): Pending {
    const { steps } = field;
    for (let i = first; i < steps.length; i++) {
      const step = steps[i];
      let result: unknown;
      try {
        result = this.value !== MISSHAPEN && step.check(this);
      } catch (cause) {
        throw this.#error(field, step.rule, cause);
      }
      if (step.isOwn && isPromise(result)) return this.#await(field, i, result);
      if (!this.#accept(field, step, result)) return undefined;
    }
    this.#keep(field);
    return undefined;
  }

  #await(field: FieldPlan, i: number, promise: PromiseLike<unknown>): Pending {
    const step = field.steps[i];
    if (this.#caller === "validate") {
      // The caller gets the error below, so a rejection must not also end the process.
      promise.then(undefined, () => {});
      throw this.#error(
        field,
        step.rule,
        new TypeError("it is asynchronous, so call validateAsync"),
      );
    }
    return Promise.resolve(promise).then(
      (result) => this.#accept(field, step, result) ? this.#applyRules(field, i + 1) : undefined,
      (cause) => Promise.reject(this.#error(field, step.rule, cause)),
    );
  }

  /** Notes the result of a rule, and tells whether the next one is to run. */
  #accept(field: FieldPlan, step: Step, result: unknown): boolean {
    const ends = result === END;
    const valid = result != null && result !== false && !ends;
    if (this.#statuses && !(valid && this.#onlyReturnErrors)) {
      this.#statuses[this.#slot].set(step.rule, { valid, result: ends ? null : result });
    }
    if (ends) this.#keep(field);
    else if (!valid) {
      this.#fail(field, step.rule, step.message ??= this.#describe(field, step.action));
    } else if (step.isOwn && result !== true) this.converted = result;
    return valid;
  }

  /** Puts the value that has passed into the output, where only what was checked may go. */
  #keep(field: FieldPlan): void {
    const values = this.#values;
    if (!values || field.hasParts) return;
    if (this.converted === MISSHAPEN) {
      const action = new ValidatorAction(CONVERT);
      this.#fail(field, action.getName(), this.#describe(field, action));
    } else if (field.list) (values[this.#slot] as unknown[]).push(this.converted);
    else values[this.#slot] = this.converted;
  }

  #fail({ field, list, path }: FieldPlan, rule: string, message: string): void {
    this.#hasFailed = true;
    const { bean, index, errors } = this;
    const key = list ? `${list.name}[${index}].${field.getProperty()}` : field.getProperty();
    // A form may declare a property twice.
    if (errors.some((error) => error.key === key)) return;
    const isItem = list?.holdsValues || bean != null && isPlain(bean);
    const steps = list ? [...list.path, index!, ...isItem ? [] : path] : path.slice();
    errors.push({ key, path: steps, rule, message });
  }

  #describe(field: FieldPlan, action: ValidatorAction): string {
    try {
      return this.#plan.messages.describe(field.field, action);
    } catch (cause) {
      throw this.#error(field, action.getName(), cause);
    }
  }

  #error({ field }: FieldPlan, rule: string, cause: unknown): ValidatorError {
    return ruleError(this.#plan.formName, field.getKey(), rule, cause);
  }
}

/** The rule that an object or a list fails where the output has room only for a plain value. */
const CONVERT = {
  name: "convert",
  classname: null,
  method: null,
  msg: "errors.invalid",
  depends: null,
};

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof (value as PromiseLike<unknown>).then === "function";
}
