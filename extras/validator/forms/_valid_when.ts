/**
 * The expressions of the rule `validwhen`, such as `((other == null) or (*this* > 5))`.
 *
 * @module
 */
import { lazyRegExp } from "../../../internal/lazy_regexp.ts";
import { ParseError } from "../../../internal/parse_error.ts";
import { quote } from "../../../internal/quote.ts";
import { toInt } from "../../numbers/convert.ts";
import { isPlain, MISSHAPEN, readerOf, toText } from "./_bean.ts";
import { forAllRows, type Settings, type Subject, textVar } from "./_rule.ts";

const PATH = /* @__PURE__ */ lazyRegExp("[\\p{L}_.][\\p{L}\\d_.]*", "uy");
const PATH_AFTER_INDEX = /* @__PURE__ */ lazyRegExp("\\.[\\p{L}\\d_.]+", "uy");

type Test = (subject: Subject) => boolean;

/** Where Struts and Spring Modules differ. */
export interface Dialect {
  equalsNull(text: string | null): boolean;
  /** Gives the text of a property as it is compared. */
  normalize(text: string): string;
}

/** One side of a comparison. */
interface Side {
  value: unknown;
  text: string | null;
  integer: number | null;
  equalsNull: boolean;
}

interface Operand {
  get(subject: Subject): Side;
  /** Set if it is another for each row of a list. */
  varies: boolean;
}

const MAX_DEPTH = 100;
const MAX_INT = 0x7fffffff;

const COMPARISONS: Record<string, (order: number) => boolean> = {
  "==": (order) => order === 0,
  "!=": (order) => order !== 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

/** Prepares the rule. Throws a `ParseError` if its expression is malformed. */
export function validWhen(settings: Settings, dialect: Dialect): Test {
  return new Parser(textVar(settings, "test"), settings, dialect).parse();
}

/** Reads the grammar of Struts, in which each comparison and each pair has its own parentheses. */
class Parser {
  private readonly text: string;
  private readonly settings: Settings;
  private readonly dialect: Dialect;
  private index = 0;

  constructor(text: string, settings: Settings, dialect: Dialect) {
    this.text = text;
    this.settings = settings;
    this.dialect = dialect;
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
    return (subject) => isAnd ? left(subject) && right(subject) : left(subject) || right(subject);
  }

  private comparison(): Test {
    const left = this.operand();
    const operator = this.expect(/[=!]=|[<>]=?/y, "a comparison");
    const right = this.operand();
    const test: Test = (subject) => compare(left.get(subject), operator, right.get(subject));
    return left.varies || right.varies ? test : forAllRows(this.settings, test);
  }

  private operand(): Operand {
    if (this.take(/\*this\*/iy)) return { get: ({ value }) => this.property(value), varies: true };
    const literal = this.take(/"[^"]*"|'[^']*'/y)?.slice(1, -1) ?? this.integer();
    if (literal !== null) return this.constant(literal);

    let path = this.expect(PATH(), "a field, a value or *this*");
    if (path === "null") return this.constant(null);
    if (this.take(/\[/y)) {
      path += `[${this.integer() ?? ""}${this.expect(/\]/y, '"]"')}`;
      path += this.take(PATH_AFTER_INDEX()) ?? "";
    }
    if (!path.includes("[]")) {
      const read = readerOf(path);
      const get = forAllRows(this.settings, ({ source }) => this.property(read(source)));
      return { get, varies: false };
    }
    if (!this.settings.isIndexed) {
      throw new RangeError(`${quote(path)} needs a field with an indexedListProperty`);
    }
    return {
      get: ({ source, row }) =>
        this.property(readerOf(path.replace("[]", `[${row!.index}]`))(source)),
      varies: true,
    };
  }

  private constant(text: string | null): Operand {
    const side = this.side(text, text);
    return { get: () => side, varies: false };
  }

  private property(value: unknown): Side {
    const text = toText(value);
    return this.side(value, text && this.dialect.normalize(text));
  }

  private side(value: unknown, text: string | null): Side {
    return { value, text, integer: toInt(text, null), equalsNull: this.dialect.equalsNull(text) };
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

/**
 * Compares as integers if both sides are, and otherwise as text. An object, a list or a file
 * compares only with `null`. The grammar has no negation, so `false` never lets a value through.
 */
function compare(left: Side, operator: string, right: Side): boolean {
  if (left.value === MISSHAPEN || right.value === MISSHAPEN) return false;
  if (left.text === null || right.text === null) {
    return operator === (left.equalsNull && right.equalsNull ? "==" : "!=");
  }
  if (!isPlain(left.value) || !isPlain(right.value)) return false;
  if (left.integer !== null && right.integer !== null) {
    return COMPARISONS[operator](left.integer - right.integer);
  }
  return COMPARISONS[operator](left.text < right.text ? -1 : left.text > right.text ? 1 : 0);
}
