/**
 * Runs the rules of a form. One generator serves synchronous and asynchronous callers: it yields
 * each promise that a rule returns, and is resumed with its value.
 *
 * @module
 */
import { isObject } from "../../../internal/kind.ts";
import { quote } from "../../../internal/quote.ts";
import type { ValidatorAction } from "./_action.ts";
import { getItems, parsePath } from "./_bean.ts";
import { ValidatorError } from "./_error.ts";
import type { Field } from "./_field.ts";
import type { Form } from "./_form.ts";
import type { RuleContext } from "./_method.ts";
import { messagesOf, methodOf, type ValidatorResources } from "./_resources.ts";
import {
  type FieldError,
  type ResultStatus,
  ValidatorResult,
  ValidatorResults,
} from "./_results.ts";
import { getValueAsString } from "./validator_utils.ts";

/** A validation in progress. */
export type Steps<Result = ValidatorResults> = Generator<PromiseLike<unknown>, Result, unknown>;

/** What is validated, and how. */
export interface Job {
  parameters: ReadonlyMap<string, unknown>;
  resources: ValidatorResources;
  form: Form;
  fields: readonly Field[];
  root: object;
  locale: string;
  timeZone: string | null;
  onlyReturnErrors: boolean;
}

/** Starts a validation. A rule with no function is an error whatever the bean holds. */
export function* run(job: Job): Steps {
  const plans = job.fields.map((field) => ({ field, actions: actionsOf(job, field) }));
  const results: ValidatorResult[] = [];
  const errors: FieldError[] = [];
  for (const { field, actions } of plans) {
    const list = field.getIndexedListProperty();
    const items = list === null ? [[null, job.root] as const] : getItems(job.root, list);
    let statuses = new Map<string, ResultStatus>();
    for (const [index, bean] of items) {
      statuses = new Map();
      const error = yield* checkValue(job, field, actions, bean, index, statuses);
      if (!error) continue;
      errors.push(error);
      break;
    }
    const kept = [...statuses].filter(([, { valid }]) => !valid || !job.onlyReturnErrors);
    if (kept.length > 0) results.push(new ValidatorResult(field, new Map(kept)));
  }
  return new ValidatorResults(results, errors);
}

/** Finishes a validation, at once unless a rule returns a promise. */
export function finish(steps: Steps): ValidatorResults | Promise<ValidatorResults> {
  const step = steps.next();
  return step.done ? step.value : finishAfter(steps, step.value);
}

async function finishAfter(steps: Steps, first: PromiseLike<unknown>): Promise<ValidatorResults> {
  let step: ReturnType<Steps["next"]> = { value: first };
  while (!step.done) {
    step = await step.value.then((value) => steps.next(value), (error) => steps.throw(error));
  }
  return step.value;
}

/** Finishes a validation in which no rule may return a promise. */
export function finishNow(steps: Steps): ValidatorResults {
  const step = steps.next();
  if (step.done) return step.value;
  // The caller gets the error below, so a rejection must not also end the process.
  step.value.then(undefined, () => {});
  return steps.throw(new TypeError("it is asynchronous, so call validateAsync")).value as never;
}

/** Lists the rules of a field in the order that they run: each once, after those it depends on. */
function actionsOf({ resources, form }: Job, field: Field): ValidatorAction[] {
  const actions = new Map<string, ValidatorAction>();
  const add = (name: string): void => {
    if (actions.has(name)) return;
    const action = resources.getValidatorAction(name);
    if (!action || !methodOf(resources, name)) {
      const origin = action ? ` (${action.getClassname()}.${action.getMethod()})` : "";
      throw failure(form, field, name, `it has no function${origin} in the option "methods"`);
    }
    action.getDependencyList().forEach(add);
    actions.set(name, action);
  };
  field.getDependencyList().forEach(add);
  return [...actions.values()];
}

/** Runs rules on one value until one fails, and notes in `statuses` what each said. */
function* checkValue(
  { parameters, resources, form, root, locale, timeZone }: Job,
  field: Field,
  actions: readonly ValidatorAction[],
  bean: unknown,
  index: number | null,
  statuses: Map<string, ResultStatus>,
): Steps<FieldError | null> {
  const messages = messagesOf(resources, locale);
  const getVar = (name: string): string | null => messages.variable(field, name);
  // In a list of plain values, Struts checks each value whatever the property is.
  const isPlain = bean != null && !isObject(bean);
  const value = isPlain ? String(bean) : getValueAsString(bean, field.getProperty());
  for (const action of actions) {
    const rule = action.getName();
    const context: RuleContext = {
      value,
      root,
      index,
      locale,
      timeZone,
      action,
      form,
      parameters,
      getVar,
    };
    try {
      let result = methodOf(resources, rule)!(bean, field, context);
      if (isPromise(result)) result = yield result;
      const valid = result != null && result !== false;
      statuses.set(rule, { valid, result });
      if (valid) continue;
      const key = field.getKey().replace("[]", index === null ? "[]" : `[${index}]`);
      const path = parsePath(isPlain ? `${field.getIndexedListProperty()}[${index}]` : key);
      return { key, path, rule, message: messages.describe(field, action) };
    } catch (cause) {
      throw failure(form, field, rule, cause);
    }
  }
  return null;
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof (value as PromiseLike<unknown>).then === "function";
}

function failure(form: Form, field: Field, rule: string, cause: unknown): ValidatorError {
  const place = `${quote(field.getKey())} of the form ${quote(form.getName())}`;
  const reason = cause instanceof Error ? cause.message : String(cause);
  const options = typeof cause === "string" ? {} : { cause };
  return new ValidatorError(`Cannot apply the rule ${quote(rule)} to ${place}: ${reason}`, options);
}
