import { checkType } from "../../internal/checks.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { STATE } from "../../internal/state.ts";
import { checkText } from "../_arguments.ts";

/** Collects trusted and escaped pieces of text. */
export interface EscapeBuilder {
  /** Adds `text` as it is. An absent `text` adds `"null"`, as in Java. */
  append(text: Nullable<string>): this;
  /** Adds `text` escaped. An absent `text` adds `"null"`, as in Java. */
  escape(text: Nullable<string>): this;
  /** Returns everything added so far. */
  toString(): string;
}

/**
 * Starts a text in which some pieces pass through `escaper`, which is any function of this module
 * or one of your own.
 *
 * @example
 * ```ts
 * import { builder, escapeHtml } from "@commons-ts/lang/strings/escape";
 * import { assertEquals } from "@std/assert";
 *
 * const html = builder(escapeHtml).append("<b>").escape("a < b").append("</b>");
 * assertEquals(html.toString(), "<b>a &lt; b</b>");
 * ```
 */
export function builder(escaper: (text: string) => string | null): EscapeBuilder {
  checkType(escaper, "escaper", "function");
  const made: Builder = { append, escape, toString, [STATE]: { escaper, output: "" } };
  return made;
}

/** It is a plain object, with its methods as fields, because stored hash codes count those. */
interface Builder extends EscapeBuilder {
  readonly [STATE]: { readonly escaper: (text: string) => string | null; output: string };
}

function append(this: Builder, text: Nullable<string>): Builder {
  this[STATE].output += checkText(text);
  return this;
}

function escape(this: Builder, text: Nullable<string>): Builder {
  text = checkText(text);
  return this.append(text === null ? null : `${this[STATE].escaper(text)}`);
}

function toString(this: Builder): string {
  return this[STATE].output;
}
