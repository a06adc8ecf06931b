import type { ValidatorAction } from "./_action.ts";
import type { Field } from "./_field.ts";
import type { Form } from "./_form.ts";

/** What a rule knows beside the bean and the field. */
export interface RuleContext {
  /** The value of the field as text, or `null` if it is absent. */
  readonly value: string | null;
  /** The whole bean, where the rule's own is an item of a list. */
  readonly root: object;
  /** The index of that item, or `null`. */
  readonly index: number | null;
  /** The locale, as a BCP 47 tag. */
  readonly locale: string;
  /** The zone of dates, or `null` for the host's. */
  readonly timeZone: string | null;
  /** The rule that is running. */
  readonly action: ValidatorAction;
  /** The form that the field belongs to. */
  readonly form: Form;
  /** What the validator's `setParameter` was given. */
  readonly parameters: ReadonlyMap<string, unknown>;
  /** Returns a variable of the field, from its bundle if it is a resource, or `null`. */
  getVar(name: string): string | null;
}

/**
 * A rule. `false` or an absent result means that the field is invalid. Any other result is kept as
 * the field's value, and a promise is awaited.
 */
export type ValidatorMethod = (bean: unknown, field: Field, context: RuleContext) => unknown;
