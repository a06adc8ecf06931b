import { hasIdentity } from "../../internal/kind.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { toText } from "../../internal/to_text.ts";

/** Throws unless `variables` is absent or something that names can be looked up in. */
export function checkVariables(variables: unknown): void {
  if (variables == null || hasIdentity(variables)) return;
  throw new TypeError(
    `Cannot read variables from a ${typeof variables}: expected a record, a Map or a function`,
  );
}

/** Returns the text of the variable `name`, or `null` if it is undefined. */
export function readVariable(variables: Nullable<object>, name: string): string | null {
  const value = read(variables, name);
  return value == null ? null : toText(value);
}

function read(variables: Nullable<object>, name: string): unknown {
  if (variables == null) return null;
  if (typeof variables === "function") return variables(name);
  const record = variables as Record<string, unknown>;
  if (typeof record.lookup === "function") return record.lookup(name);
  if (typeof record.get === "function") return record.get(name);
  return Object.hasOwn(record, name) ? record[name] : null;
}
