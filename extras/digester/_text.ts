import { detach } from "../../internal/detach.ts";
import { trim } from "../../strings/trim.ts";
import type { Rule } from "./_rule.ts";
import { scopeOf } from "./_stacks.ts";

/** Trims the text of an element, so that the result does not keep the white space alive. */
export function trimmed(text: string): string {
  const result = trim(text);
  return result.length === text.length ? text : detach(result);
}

/** Keeps the trimmed text from a rule's `body` with the parse. Rules end in reverse, so a stack does. */
export function keepText(rule: Rule, text: string): void {
  scopeOf(rule.getDigester()).texts.push(trimmed(text));
}

/** Returns what the rule's `body` has kept, in its `end`. */
export function takeText(rule: Rule): string {
  return scopeOf(rule.getDigester()).texts.pop() ?? "";
}
