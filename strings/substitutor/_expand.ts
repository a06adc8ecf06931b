import { quote } from "../../internal/quote.ts";
import { findMatch, matchAt, type StrMatcher } from "../_matchers.ts";
import { Pieces } from "../_pieces.ts";
import type { StrLookup } from "./lookup.ts";

/** How a template is read. */
export interface Settings {
  prefix: StrMatcher;
  suffix: StrMatcher;
  valueDelimiter: StrMatcher | null;
  escapeChar: string;
  enableSubstitutionInVariables: boolean;
  disableSubstitutionInValues: boolean;
  enableUndefinedVariableException: boolean;
  preserveEscapes: boolean;
  maxExpansion: number;
}

const MAX_DEPTH = 500;
const MAX_NAMES_SHOWN = 12;

/** One expansion of one template. */
export class Expansion {
  readonly #lookup: Pick<StrLookup, "lookup">;
  readonly #settings: Settings;
  readonly #template: string;
  /**
   * The variables being expanded, outermost first. One that fell back to its default maps to the
   * `#openNames` of that moment, because using it again inside a further name is no cycle.
   */
  #path: Map<string, number | "defined"> | undefined;
  /** How many nested names are being expanded. */
  #openNames = 0;
  /** The text scanned or inserted besides the template, which bounds both time and output. */
  #spent = 0;

  constructor(template: string, lookup: Pick<StrLookup, "lookup">, settings: Settings) {
    this.#lookup = lookup;
    this.#template = template;
    this.#settings = settings;
  }

  /** Replaces the variables in `text`: the template, a value or a nested name. */
  expand(text: string, depth: number): string {
    const { prefix, suffix, escapeChar, preserveEscapes } = this.#settings;
    if (depth > MAX_DEPTH) this.#fail(`variables are nested more than ${MAX_DEPTH} deep`);
    const output = new Pieces();
    let copied = 0;
    let close = -1;
    let closes: Int32Array | undefined;
    for (
      let open = findMatch(prefix, text, 0), next;
      open >= 0;
      open = findMatch(prefix, text, next)
    ) {
      const escaped = open > copied && text[open - 1] === escapeChar;
      if (escaped && preserveEscapes) {
        next = open + 1;
        continue;
      }
      const nameStart = open + matchAt(prefix, text, open);
      if (this.#settings.enableSubstitutionInVariables) {
        close = (closes ??= findCloses(text, prefix, suffix))[nameStart];
      } else if (close < nameStart) {
        // Escaped prefixes can share one suffix; searching again for each would be quadratic.
        close = findMatch(suffix, text, nameStart);
      }
      if (close < 0) break;
      if (escaped) {
        output.add(text.slice(copied, open - 1));
        copied = open;
        // Two units on whatever the prefix's length, as in Java, so variables inside still expand.
        next = open + 2;
        continue;
      }
      next = close + matchAt(suffix, text, close);
      const value = this.#resolve(text.slice(nameStart, close), depth);
      if (value !== null) {
        output.add(text.slice(copied, open) + value);
        copied = next;
      }
    }
    return output.finish(text.slice(copied));
  }

  /** Returns what stands in for the text between a prefix and its suffix, or `null` to leave it. */
  #resolve(expression: string, depth: number): string | null {
    const settings = this.#settings;
    if (settings.enableSubstitutionInVariables && this.#hasPrefix(expression)) {
      this.#spend(expression);
      this.#openNames++;
      expression = this.expand(expression, depth + 1);
      this.#openNames--;
    }
    const delimiter = this.#findValueDelimiter(expression);
    const name = delimiter < 0 ? expression : expression.slice(0, delimiter);
    const outer = this.#path?.get(name);
    if (outer === "defined" || outer === this.#openNames) {
      this.#fail(`${describeCycle([...this.#path!.keys()], name)} is a cycle`);
    }

    let value = this.#lookup.lookup(name);
    const mark = value === null ? this.#openNames : "defined";
    if (value === null && delimiter >= 0) {
      value = expression.slice(
        delimiter + matchAt(settings.valueDelimiter!, expression, delimiter),
      );
    }
    if (value === null) {
      if (settings.enableUndefinedVariableException) this.#fail(`${quote(name)} is undefined`);
      return null;
    }
    this.#spend(value);
    if (settings.disableSubstitutionInValues || !this.#hasPrefix(value)) return value;
    (this.#path ??= new Map()).set(name, mark);
    value = this.expand(value, depth + 1);
    if (outer === undefined) this.#path.delete(name);
    else this.#path.set(name, outer);
    return value;
  }

  #findValueDelimiter(expression: string): number {
    const { valueDelimiter, prefix, enableSubstitutionInVariables } = this.#settings;
    const index = valueDelimiter ? findMatch(valueDelimiter, expression, 0) : -1;
    if (index < 0 || enableSubstitutionInVariables) return index;
    // A delimiter after another prefix belongs to that inner variable.
    const inner = findMatch(prefix, expression, 0);
    return inner >= 0 && inner <= index ? -1 : index;
  }

  #hasPrefix(text: string): boolean {
    return findMatch(this.#settings.prefix, text, 0) >= 0;
  }

  #spend(text: string): void {
    const { maxExpansion } = this.#settings;
    if ((this.#spent += text.length) > maxExpansion + this.#template.length) {
      this.#fail(`it grows by more than maxExpansion, ${maxExpansion} characters`);
    }
  }

  #fail(cause: string): never {
    throw new RangeError(`Cannot expand ${quote(this.#template)}: ${cause}`);
  }
}

/**
 * Returns, for each index, where a name that starts there ends: at the first suffix that no inner
 * prefix claims, or -1. Filling the table from the right keeps unclosed prefixes linear.
 */
function findCloses(text: string, prefix: StrMatcher, suffix: StrMatcher): Int32Array {
  const closes = new Int32Array(text.length + 1);
  closes[text.length] = -1;
  for (let i = text.length - 1; i >= 0; i--) {
    const prefixLength = matchAt(prefix, text, i);
    if (prefixLength > 0) {
      const inner = closes[i + prefixLength];
      closes[i] = inner < 0 ? -1 : closes[inner + matchAt(suffix, text, inner)];
    } else {
      closes[i] = matchAt(suffix, text, i) > 0 ? i : closes[i + 1];
    }
  }
  return closes;
}

function describeCycle(path: string[], repeated: string): string {
  const names = [...path.slice(path.indexOf(repeated)), repeated]
    .map((name) => quote(name).slice(1, -1));
  if (names.length > MAX_NAMES_SHOWN) {
    names.splice(MAX_NAMES_SHOWN / 2, names.length - MAX_NAMES_SHOWN, "...");
  }
  return names.join(" -> ");
}
