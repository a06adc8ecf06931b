import { checkType } from "../../internal/checks.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { checkText } from "../_arguments.ts";

/** Collects trusted and escaped pieces of text. */
export interface EscapeBuilder {
  /** Adds `text` as it is. A missing `text` adds `"null"`, as in Java. */
  append(text: Nullable<string>): this;
  /** Adds `text` escaped. A missing `text` adds `"null"`, as in Java. */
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
  let output = "";
  return {
    append(text): EscapeBuilder {
      output += checkText(text);
      return this;
    },
    escape(text): EscapeBuilder {
      text = checkText(text);
      output += text === null ? null : escaper(text);
      return this;
    },
    toString: () => output,
  };
}
