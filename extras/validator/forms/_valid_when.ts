/**
 * The expressions of the rule `validwhen`, such as `((other == null) or (*this* > 5))`.
 *
 * @module
 */
import { remember } from "../../../internal/bounded_cache.ts";
import { lazyRegExp } from "../../../internal/lazy_regexp.ts";
import { ParseError } from "../../../internal/parse_error.ts";
import { quote } from "../../../internal/quote.ts";
import { toInt } from "../../numbers/convert.ts";
import { isBlankOrNull } from "../generic_validator.ts";
import type { RuleContext } from "./_method.ts";
import { getValueAsString } from "./validator_utils.ts";

const PATH = /* @__PURE__ */ lazyRegExp("[\\p{L}_.][\\p{L}\\d_.]*", "uy");
const PATH_AFTER_INDEX = /* @__PURE__ */ lazyRegExp("\\.[\\p{L}\\d_.]+", "uy");

type Test = (context: RuleContext) => boolean;
type Operand = (context: RuleContext) => string | null;

const MAX_DEPTH = 100;
const MAX_CACHED_TESTS = 256;
const MAX_INT = 2 ** 31 - 1;

const COMPARISONS: Record<string, (order: number) => boolean> = {
  "==": (order) => order === 0,
  "!=": (order) => order !== 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

const tests = /* @__PURE__ */ new Map<string, Test>();

/** Evaluates an expression. Throws a `ParseError` if it is malformed. */
export function isValidWhen(expression: string, context: RuleContext): boolean {
  const test = tests.get(expression) ??
    remember(tests, MAX_CACHED_TESTS, expression, new Parser(expression).parse());
  return test(context);
}

/** Reads the grammar of Struts, in which each comparison and each pair has its own parentheses. */
class Parser {
  private readonly text: string;
  private index = 0;

  constructor(text: string) {
    this.text = text;
  }

  parse(): Test {
    const test = this.test(1);
    this.expect(/$/y, "the end");
    return test;
  }

  private test(depth: number): Test {
    if (depth > MAX_DEPTH) throw this.error(`no more than ${MAX_DEPTH} levels`);
    this.expect(/\(/y, '"("');
    const test = this.take(/(?=\()/y) === null ? this.comparison() : this.pair(depth);
    this.expect(/\)/y, '")"');
    return test;
  }

  private pair(depth: number): Test {
    const left = this.test(depth + 1);
    const isAnd = this.expect(/(?:and|or)\b/y, '"and" or "or"') === "and";
    const right = this.test(depth + 1);
    return (context) => isAnd ? left(context) && right(context) : left(context) || right(context);
  }

  private comparison(): Test {
    const left = this.operand();
    const operator = this.expect(/[=!]=|[<>]=?/y, "a comparison");
    const right = this.operand();
    return (context) => compare(left(context), operator, right(context));
  }

  private operand(): Operand {
    if (this.take(/\*this\*/iy)) return ({ value }) => value;
    const literal = this.take(/"[^"]*"|'[^']*'/y)?.slice(1, -1) ?? this.integer();
    if (literal !== null) return () => literal;

    let path = this.expect(PATH(), "a field, a value or *this*");
    if (path === "null") return () => null;
    if (this.take(/\[/y)) {
      path += `[${this.integer() ?? ""}${this.expect(/\]/y, '"]"')}`;
      path += this.take(PATH_AFTER_INDEX()) ?? "";
    }
    return ({ root, index }) => {
      if (index === null && path.includes("[]")) {
        throw new RangeError(`${quote(path)} needs a field with an indexedListProperty`);
      }
      return getValueAsString(root, path.replace("[]", `[${index}]`));
    };
  }

  /** Reads a decimal, hexadecimal or octal integer, and gives it in decimal. */
  private integer(): string | null {
    const digits = this.take(/(?:-?[1-9]\d*|0x[\da-f]+|0[0-7]*)(?![\w.])/iy);
    if (digits === null) return null;
    const value = /^0\d/.test(digits) ? parseInt(digits, 8) : Number(digits);
    if (value > MAX_INT || value < -MAX_INT - 1) throw this.error("an integer of 32 bits");
    return `${value}`;
  }

  private take(token: RegExp): string | null {
    while (this.text.charCodeAt(this.index) <= 0x20) this.index++;
    token.lastIndex = this.index;
    const found = token.exec(this.text)?.[0] ?? null;
    this.index += found?.length ?? 0;
    return found;
  }

  private expect(token: RegExp, name: string): string {
    const found = this.take(token);
    if (found === null) throw this.error(name);
    return found;
  }

  private error(expected: string): ParseError {
    const { text, index } = this;
    return new ParseError(
      `Cannot parse ${quote(text)}: expected ${expected} at index ${index}`,
      index,
    );
  }
}

/** Compares as integers if both sides are, and otherwise as text. Blank text equals `null`. */
function compare(left: string | null, operator: string, right: string | null): boolean {
  if (left === null || right === null) {
    return operator === (isBlankOrNull(left ?? right) ? "==" : "!=");
  }
  const [first, second] = [toInt(left, null), toInt(right, null)];
  if (first !== null && second !== null) return COMPARISONS[operator](first - second);
  return COMPARISONS[operator](left < right ? -1 : left > right ? 1 : 0);
}
