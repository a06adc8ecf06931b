/**
 * Runs a plan. There are three loops, over fields, rows and rules. Where a rule returns a promise,
 * each loop returns one too, and goes on from its next turn when that has settled.
 *
 * @module
 */
import { isObject } from "../../../internal/kind.ts";
import { isBlankOrNull } from "../generic_validator.ts";
import { ValidatorAction } from "./_action.ts";
import { isMisshapen, isPlain, isSubmitted, MISSHAPEN, toText } from "./_bean.ts";
import { ruleError } from "./_error.ts";
import { getRows, type List, type Row, withIndex } from "./_lists.ts";
import type { FieldPlan, Plan } from "./_plan.ts";
import {
  type FieldError,
  type ResultStatus,
  ValidatorResult,
  ValidatorResults,
} from "./_results.ts";
import { once, type Subject } from "./_rule.ts";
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

/** One validation. */
export interface Run extends Subject {
  readonly plan: Plan;
  readonly caller: Caller;
  readonly onlyReturnErrors: boolean;
  readonly errors: FieldError[];
  /** For the output, by the slot of a field, which is its place in the plan. */
  readonly values: unknown[] | null;
  /** By slot too. A field of a list keeps those of the last row that was checked. */
  readonly statuses: Map<string, ResultStatus>[] | null;
  slot: number;
  hasFailed: boolean;
}

/** Present if a rule returned a promise. It settles when the work that was asked for is done. */
type Pending = Promise<void> | undefined;

/** The result that ends the checks of a value without an error. */
const END = /* @__PURE__ */ Symbol("end");

/** The rule that an object or a list fails where the output has room only for a plain value. */
const CONVERT = /* @__PURE__ */ new ValidatorAction(
  { name: "convert", classname: null, method: null, msg: "errors.invalid", depends: null },
);

/** Takes the settings as they are now, so that one validator serves concurrent calls. */
export function createRun(plan: Plan, root: object, settings: RunSettings, caller: Caller): Run {
  return {
    root,
    source: plan.hasLists && isSubmitted(root) ? withIndex(root) : root,
    timeZone: settings.timeZone,
    parameters: plan.hasOwnRules ? new Map(settings.parameters) : settings.parameters,
    row: null,
    value: null,
    text: null,
    isBlank: true,
    converted: null,
    computed: null,
    plan,
    caller,
    onlyReturnErrors: settings.onlyReturnErrors,
    errors: [],
    values: settings.convert ? new Array(plan.fields.length) : null,
    statuses: caller === "standard" ? null : [],
    slot: 0,
    hasFailed: false,
  };
}

/** Returns what each rule said. */
export function toResults({ plan, statuses, errors }: Run): ValidatorResults {
  const results: ValidatorResult[] = [];
  statuses!.forEach((said, slot) => {
    if (said.size > 0) results.push(new ValidatorResult(plan.fields[slot].field, said));
  });
  return new ValidatorResults(results, errors);
}

/** Checks the fields from the slot `first` on. */
export function checkFields(run: Run, first: number): Pending {
  const { fields } = run.plan;
  for (let slot = first; slot < fields.length; slot++) {
    const field = fields[slot];
    run.slot = slot;
    run.row = null;
    const pending = field.list
      ? checkList(run, field, field.list)
      : checkValue(run, field, field.read(run.source));
    if (pending) return pending.then(checkFields.bind(null, run, slot + 1));
  }
  return undefined;
}

function checkList(run: Run, field: FieldPlan, list: List): Pending {
  run.hasFailed = false;
  if (run.values) run.values[run.slot] = [];
  return checkRows(run, field, once(run, list, () => getRows(run.source, list)), 0);
}

function checkRows(run: Run, field: FieldPlan, rows: readonly Row[], first: number): Pending {
  for (let i = first; i < rows.length && !run.hasFailed; i++) {
    run.row = rows[i];
    const pending = checkValue(run, field, field.read(run.row.item));
    if (pending) return pending.then(checkRows.bind(null, run, field, rows, i + 1));
  }
  return undefined;
}

function checkValue(run: Run, field: FieldPlan, value: unknown): Pending {
  if (run.statuses !== null) run.statuses[run.slot] = new Map();
  run.value = value;
  // Most values are text that starts with a visible character.
  if (typeof value === "string" && value.length > 0 && value.charCodeAt(0) > 0x20) {
    run.text = run.converted = value;
    run.isBlank = false;
    return applyRules(run, field, run.statuses === null ? field.firstForFilled : 0, true);
  }
  run.text = toText(value);
  run.isBlank = isBlankOrNull(run.text);
  run.converted = !isPlain(value) ? MISSHAPEN : field.converts ? null : run.text;
  return applyRules(run, field, 0, !run.isBlank && isPlain(value));
}

/** `isFilled` is set for a plain value that is not blank, which every rule takes as it is. */
function applyRules(run: Run, field: FieldPlan, first: number, isFilled: boolean): Pending {
  const { steps } = field;
  for (let i = first; i < steps.length; i++) {
    const step = steps[i];
    let result: unknown;
    try {
      result = isFilled ? step.check(run) : checkOther(run, step);
    } catch (cause) {
      refuse(run, field, step.rule, cause);
    }
    // The usual results, of which Standard Schema needs no note.
    if (run.statuses === null && (result === true || typeof result === "number" && !step.isOwn)) {
      continue;
    }
    if (step.isOwn && isPromise(result)) return resumeAfter(result, run, field, i);
    if (!accept(run, field, step, result)) return undefined;
  }
  keep(run, field);
  return undefined;
}

/** Checks any value. A rule for text or numbers fails what is not plain, and skips some blanks. */
function checkOther(run: Run, step: Step): unknown {
  if (run.value === MISSHAPEN || step.skips && !isPlain(run.value)) return false;
  return step.skips?.(run.text) ? (step.endsOnSkip ? END : true) : step.check(run);
}

function resumeAfter(
  promise: PromiseLike<unknown>,
  run: Run,
  field: FieldPlan,
  i: number,
): Pending {
  const step = field.steps[i];
  if (run.caller === "validate") {
    // The caller gets the error below, so a rejection must not also end the process.
    promise.then(undefined, () => {});
    refuse(run, field, step.rule, new TypeError("it is asynchronous, so call validateAsync"));
  }
  return Promise.resolve(promise).then(
    (result) => accept(run, field, step, result) ? applyRules(run, field, i + 1, false) : undefined,
    (cause) => refuse(run, field, step.rule, cause),
  );
}

/** Notes the result of a rule, and tells whether the next one is to run. */
function accept(run: Run, field: FieldPlan, step: Step, result: unknown): boolean {
  const ends = step.endsOnSkip && result === END;
  const valid = result != null && result !== false && !ends;
  if (run.statuses && !(valid && run.onlyReturnErrors)) {
    run.statuses[run.slot].set(step.rule, { valid, result: ends ? null : result });
  }
  if (ends) keep(run, field);
  else if (!valid) fail(run, field, step.rule, step.message ??= describe(run, field, step.action));
  else if (step.isOwn && result !== true) run.converted = result;
  return valid;
}

/** Puts the value that has passed into the output, where only what was checked may go. */
function keep(run: Run, field: FieldPlan): void {
  const { values, slot, converted } = run;
  if (values === null || field.hasParts) return;
  if (isMisshapen(converted)) fail(run, field, CONVERT.getName(), describe(run, field, CONVERT));
  else if (field.list) (values[slot] as unknown[]).push(converted);
  else values[slot] = converted;
}

function fail(run: Run, { field, list, path }: FieldPlan, rule: string, message: string): void {
  run.hasFailed = true;
  const { row, errors } = run;
  const key = list ? `${list.name}[${row!.index}].${field.getProperty()}` : field.getProperty();
  // A form may declare a property twice.
  if (errors.some((error) => error.key === key)) return;
  const isItem = list?.holdsValues || row?.item != null && isPlain(row.item);
  const steps = list ? [...list.path, row!.index, ...isItem ? [] : path] : path.slice();
  errors.push({ key, path: steps, rule, message });
}

function describe(run: Run, field: FieldPlan, action: ValidatorAction): string {
  try {
    return run.plan.messages.describe(field.field, action);
  } catch (cause) {
    refuse(run, field, action.getName(), cause);
  }
}

function refuse({ plan }: Run, { field }: FieldPlan, rule: string, cause: unknown): never {
  throw ruleError(plan.formName, field.getKey(), rule, cause);
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof (value as PromiseLike<unknown>).then === "function";
}
