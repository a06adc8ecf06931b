import { javaFormat } from "../../internal/java_format.ts";
import { hasIdentity } from "../../internal/kind.ts";
import { quote } from "../../internal/quote.ts";
import { typeName } from "../../internal/type_name.ts";

/**
 * What a failed check says. A string with values after it is a template in the syntax of Java's
 * `String.format` (`%s`, `%d`, `%.2f`), and a string alone is used as it is. A function is called
 * for the text. An absent message stands for the default one.
 */
export type Message = string | (() => string) | null | undefined;

/** Builds the text of a failure. */
export function explain(message: Message, values: unknown[], fallback: string): string {
  if (typeof message === "function") return message();
  // A number is the index that `list.map(requireNotNull)` passes.
  if (message == null || typeof message === "number") return fallback;
  if (values.length === 0) return message;
  try {
    return javaFormat(message, ...values);
  } catch (cause) {
    // As in Java, a bad template replaces the failure. This keeps what the failure was about.
    const shown = values.map((value) => hasIdentity(value) ? typeName(value) : String(value));
    const subject = `${quote(String(message))} with ${quote(shown.join(", "))}`;
    const reason = cause instanceof Error ? cause.message : "a value cannot be written";
    throw new RangeError(`Cannot format the message ${subject}: ${reason}`, { cause });
  }
}
