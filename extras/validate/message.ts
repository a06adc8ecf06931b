import { javaFormat } from "../../internal/java_format.ts";

/**
 * What a failed check says. A string with values after it is a template in the syntax of Java's
 * `String.format` (`%s`, `%d`, `%.2f`), and a string alone is used as it is. A function is called
 * for the text. A missing message stands for the default one.
 */
export type Message = string | (() => string) | null | undefined;

/** Builds the text of a failure. */
export function explain(message: Message, values: unknown[], fallback: string): string {
  if (typeof message === "function") return message();
  return message == null ? fallback : values.length ? javaFormat(message, ...values) : message;
}
