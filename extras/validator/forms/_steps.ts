/**
 * Turns the rules that a field lists into functions that are ready to run.
 *
 * @module
 */
import type { ValidatorAction } from "./_action.ts";
import type { Field } from "./_field.ts";
import type { Form } from "./_form.ts";
import type { Messages } from "./_messages.ts";
import type { ValidatorMethod } from "./_method.ts";
import { findRule, type Methods } from "./_registry.ts";
import type { Check, Rule } from "./_rule.ts";

/** What steps are made from, in one locale. */
export interface Scope {
  resources: {
    getForm(locale: string, formName: string): Form | null;
    getValidatorAction(name: string): ValidatorAction | null;
  };
  methods: Methods;
  partialMasks: boolean;
  messages: Messages;
}

/** One rule of one field. */
export interface Step {
  rule: string;
  action: ValidatorAction;
  check: Check;
  /** Set for a rule of the application, whose result may be a promise. */
  isOwn: boolean;
  skips: NonNullable<Rule["skips"]> | null;
  endsOnSkip: boolean;
  converts: boolean;
  /** Kept from the first failure. */
  message: string | null;
}

/** The rules of a field, and what is wrong with them. */
export interface Steps {
  steps: Step[];
  /** `isFatal` is set for a rule that has no function. */
  mistakes: { rule: string; cause: unknown; isFatal: boolean }[];
}

/** Lists the rules of a field in the order that they run: each once, after those it depends on. */
export function stepsOf(scope: Scope, form: Form, field: Field): Steps {
  const { resources, methods, partialMasks, messages } = scope;
  const { steps, mistakes }: Steps = { steps: [], mistakes: [] };
  const seen = new Set<string>();
  const { locale } = messages;
  const getVar = (name: string): string | null => messages.variable(field, name);

  function builtIn(name: string, rule: Rule): Check {
    const warn = (cause: unknown): void =>
      void mistakes.push({ rule: name, cause, isFatal: false });
    try {
      return rule.prepare({ locale, isIndexed: field.isIndexed(), partialMasks, getVar, warn });
    } catch (cause) {
      warn(cause);
      // As in Java, the form still works for the values that never reach this rule.
      return () => {
        throw cause;
      };
    }
  }

  function own(action: ValidatorAction, method: ValidatorMethod): Check {
    return ({ row, text: value, root, timeZone, parameters }) => {
      const index = row?.index ?? null;
      const context = { value, root, index, locale, timeZone, action, form, parameters, getVar };
      return method(row ? row.item : root, field, context);
    };
  }

  function add(name: string): void {
    if (seen.has(name)) return;
    seen.add(name);
    const action = resources.getValidatorAction(name);
    const found = action && findRule(action, methods);
    if (!found) {
      const origin = action ? ` (${action.getClassname()}.${action.getMethod()})` : "";
      const cause = `it has no function${origin} in the option "methods"`;
      mistakes.push({ rule: name, cause, isFatal: true });
    }
    action?.getDependencyList().forEach(add);
    if (!found) return;
    const isOwn = typeof found === "function";
    const check = isOwn ? own(action, found) : builtIn(name, found);
    const { skips = null, endsOnSkip = false, converts = false } = isOwn ? {} : found;
    steps.push({ rule: name, action, check, isOwn, skips, endsOnSkip, converts, message: null });
  }

  field.getDependencyList().forEach(add);
  return { steps, mistakes };
}
