import { checkType } from "../../internal/checks.ts";
import type { Nullable } from "../../internal/nullable.ts";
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
  return new Builder(escaper);
}

class Builder implements EscapeBuilder {
  private readonly escaper: (text: string) => string | null;
  private output = "";

  constructor(escaper: (text: string) => string | null) {
    this.escaper = escaper;
  }

  append(text: Nullable<string>): this {
    this.output += checkText(text);
    return this;
  }

  escape(text: Nullable<string>): this {
    text = checkText(text);
    return this.append(text === null ? null : `${this.escaper(text)}`);
  }

  toString(): string {
    return this.output;
  }
}
