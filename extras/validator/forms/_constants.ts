import { quote } from "../../../internal/quote.ts";
import type { FieldDefinition, TextDefinition } from "./_definitions.ts";
import { ValidatorError } from "./_error.ts";

const MAX_NESTING = 32;
const MAX_GROWTH = 100_000;

/**
 * Returns a function that replaces each `${name}` that `find` knows. A value may use other names,
 * and one that uses itself keeps that reference.
 */
export function createExpander(
  find: (name: string) => string | undefined,
): (text: string) => string {
  const expanded = new Map<string, string>();
  const expand = (text: string, depth: number): string => {
    let growth = 0;
    return text.replace(/\$\{([^${}]*)\}/g, (reference, name: string) => {
      const value = find(name);
      if (value === undefined) return reference;
      if (depth === MAX_NESTING) throw tooLarge(reference, `${MAX_NESTING} levels`);
      if (!expanded.has(name)) expanded.set(name, reference).set(name, expand(value, depth + 1));
      growth += expanded.get(name)!.length;
      if (growth > MAX_GROWTH) throw tooLarge(reference, `${MAX_GROWTH} characters`);
      return expanded.get(name)!;
    });
  };
  return (text) => expand(text, 0);
}

/** Replaces the constants in a field, and then each `${var:name}` in its arguments. */
export function expandField(
  field: FieldDefinition,
  expand: (text: string) => string,
): FieldDefinition {
  const vars = field.vars.map((it) => ({ ...it, value: expand(it.value) }));
  const values = new Map(vars.map(({ name, value }) => [`var:${name}`, value]));
  const expandVars = createExpander((name) => values.get(name));
  return {
    ...field,
    property: expand(field.property),
    vars,
    msgs: field.msgs.map((msg): TextDefinition => ({ ...msg, key: expand(msg.key) })),
    args: field.args.map((arg) => ({ ...arg, key: expandVars(expand(arg.key)) })),
  };
}

function tooLarge(reference: string, limit: string): ValidatorError {
  return new ValidatorError(`Cannot expand ${quote(reference)}: it passes the limit of ${limit}`);
}
