import type { Check } from "../../suite.ts";

/** Adds fixed arguments, by the name of the check, to checks that were declared in bulk. */
export function withFixed(fixed: Record<string, unknown[][]>, checks: Check[]): Check[] {
  return checks.map((check) => ({
    ...check,
    fixed: [...check.fixed ?? [], ...fixed[check.name] ?? []],
  }));
}
