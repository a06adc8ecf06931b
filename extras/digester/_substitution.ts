import { checkPresent, checkString } from "../../internal/checks.ts";
import { type Lookup, lookUp } from "../../internal/named_values.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { quote } from "../../internal/quote.ts";
import { STATE } from "../../internal/state.ts";
import { TextBuffer } from "../../internal/text_buffer.ts";
import { toText } from "../../internal/to_text.ts";
import type { Attributes } from "./_rule.ts";

/** Changes attributes and text before rules see them. */
export interface Substitutor {
  /** Returns the attributes that rules should see. */
  substituteAttributes(attributes: Attributes): Attributes;
  /** Returns the text that rules should see. */
  substituteText(text: string): string;
}

/** Replaces the variables in a text. A `StringSubstitutor` fits as `(text) => it.replace(text)`. */
export type VariableExpander = ((text: string) => string) | { expand(text: string): string };

/**
 * Replaces `${name}`, where each source of values has its own marker in place of `$`.
 *
 * @example
 * ```ts
 * import { MultiVariableExpander } from "@commons-ts/lang/extras/digester";
 * import { assertEquals } from "@std/assert";
 *
 * const expander = new MultiVariableExpander().addSource("$", { a: 1 }).addSource("#", { a: 2 });
 * assertEquals(expander.expand("${a} and #{a}"), "1 and 2");
 * ```
 */
export class MultiVariableExpander {
  /** @ignore */
  declare readonly [STATE]: { sources: { marker: string; source: Lookup<unknown> }[] };

  /** Creates an expander with no sources. */
  constructor() {
    this[STATE] = { sources: [] };
  }

  /** Adds the values for `marker{name}`. Sources are applied in the order added. */
  addSource(marker: string, source: Lookup<unknown>): this {
    checkString(marker, "marker");
    checkPresent(source, "source");
    this[STATE].sources.push({ marker, source });
    return this;
  }

  /**
   * Replaces the variables in `text`.
   *
   * @throws {RangeError} If a variable is absent, or has no closing brace.
   */
  expand(text: string): string {
    checkString(text, "text");
    for (const { marker, source } of this[STATE].sources) {
      text = expandWith(text, `${marker}{`, source);
    }
    return text;
  }
}

function expandWith(text: string, opening: string, source: Lookup<unknown>): string {
  if (!text.includes(opening)) return text;
  const expanded = new TextBuffer();
  let done = 0;
  for (let start; (start = text.indexOf(opening, done)) >= 0;) {
    const end = text.indexOf("}", start + opening.length);
    if (end < 0) throw new RangeError(`Cannot expand ${quote(text.slice(start))}: expected "}"`);
    const value = lookUp(source, text.slice(start + opening.length, end), "source");
    if (value == null) {
      throw new RangeError(`Cannot expand ${quote(text.slice(start, end + 1))}: it has no value`);
    }
    expanded.add(text.slice(done, start) + toText(value));
    done = end + 1;
  }
  expanded.add(text.slice(done));
  return expanded.toString();
}

/**
 * Expands variables in attributes and text. A value never becomes markup.
 *
 * @example
 * ```ts
 * import {
 *   Digester,
 *   MultiVariableExpander,
 *   VariableSubstitutor,
 * } from "@commons-ts/lang/extras/digester";
 * import { assertEquals } from "@std/assert";
 *
 * const expander = new MultiVariableExpander().addSource("$", { PORT: 80 });
 * const digester = new Digester().setSubstitutor(new VariableSubstitutor(expander));
 * digester.push({ port: 0 }).addSetProperties("server");
 * assertEquals(digester.parse('<server port="${PORT}"/>'), { port: 80 });
 * ```
 */
export class VariableSubstitutor implements Substitutor {
  /** @ignore */
  declare readonly [STATE]: {
    attributesExpander: VariableExpander | null;
    textExpander: VariableExpander | null;
  };

  /** Takes one expander for both, or one for each. `null` leaves that part as it is. */
  constructor(
    attributesExpander: Nullable<VariableExpander>,
    textExpander: Nullable<VariableExpander> = attributesExpander,
  ) {
    this[STATE] = {
      attributesExpander: attributesExpander ?? null,
      textExpander: textExpander ?? null,
    };
  }

  /** Returns attributes that are expanded when read, so that an unused one cannot fail. */
  substituteAttributes(attributes: Attributes): Attributes {
    const expanded = Object.create(null);
    for (const name in attributes) {
      let value: string | undefined;
      const get = (): string => value ??= expand(this[STATE].attributesExpander, attributes[name]!);
      Object.defineProperty(expanded, name, { get, enumerable: true });
    }
    return expanded;
  }

  /** Returns `text` with its variables expanded. */
  substituteText(text: string): string {
    return expand(this[STATE].textExpander, text);
  }
}

function expand(expander: VariableExpander | null, text: string): string {
  return typeof expander === "function" ? expander(text) : expander?.expand(text) ?? text;
}
