/**
 * Splits text into tokens, with quoting and trimming.
 *
 * @module
 */
import type { Nullable } from "../internal/nullable.ts";
import { STATE, stateful } from "../internal/state.ts";
import { checkText } from "./_arguments.ts";
import { StrMatcher, toMatcher } from "./_matchers.ts";
import { tokenize, type TokenSyntax } from "./_tokenize.ts";

/**
 * Splits a text at a delimiter. A token that opens with a quote may hold delimiters, and a doubled
 * quote inside it stands for one; an unclosed quote runs to the end. Absent or empty text has no
 * tokens.
 *
 * The text is split on first use, so a setting changed after that takes effect on `reset()`.
 * `Token` includes `null` on the tokenizer that `setEmptyTokenAsNull(true)` returns.
 *
 * @example
 * ```ts
 * import { StrTokenizer } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([...new StrTokenizer("a  b\tc")], ["a", "b", "c"]);
 * assertEquals([...new StrTokenizer("a;'b;c'", ";", "'")], ["a", "b;c"]);
 * assertEquals([...StrTokenizer.getCSVInstance('a, "b ""c""",')], ["a", 'b "c"', ""]);
 * ```
 */
export class StrTokenizer<Token extends string | null = string> implements Iterable<Token> {
  /** @ignore */
  declare readonly [STATE]: {
    text: string | null;
    syntax: TokenSyntax;
    emptyTokenAsNull: boolean;
    ignoreEmptyTokens: boolean;
    dropsByteOrderMark: boolean;
    cursor: number;
    tokens?: Token[] | undefined;
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);
  /** @ignore */
  static readonly "~unhashed" = true;

  /**
   * Creates a tokenizer that drops empty tokens. By default it splits at spaces, tabs, line breaks
   * and form feeds, and has no quote. A `null` or empty `delimiter` matches nothing.
   */
  constructor(
    text?: Nullable<string>,
    delimiter: string | StrMatcher | null = StrMatcher.splitMatcher(),
    quote?: Nullable<string | StrMatcher>,
  ) {
    const none = StrMatcher.noneMatcher();
    this[STATE] = {
      text: checkText(text),
      syntax: {
        delimiter: toMatcher(delimiter ?? none, "delimiter"),
        quote: toMatcher(quote ?? none, "quote"),
        ignored: none,
        trimmer: none,
      },
      emptyTokenAsNull: false,
      ignoreEmptyTokens: true,
      dropsByteOrderMark: false,
      cursor: 0,
    };
    Object.defineProperty(this[STATE], "tokens", { writable: true });
  }

  /**
   * Splits one record at commas, with `"` as quote. It trims tokens, keeps empty ones, and drops a
   * byte-order mark at the start.
   */
  static getCSVInstance(text?: Nullable<string>): StrTokenizer {
    return new StrTokenizer(text, ",").forRecords();
  }

  /** Does what `getCSVInstance()` does, at tabs. */
  static getTSVInstance(text?: Nullable<string>): StrTokenizer {
    return new StrTokenizer(text, "\t").forRecords();
  }

  /** Iterates over all tokens, wherever the cursor of `next()` is and without moving it. */
  [Symbol.iterator](): IterableIterator<Token> {
    return tokensOf(this).values();
  }

  /** Returns all tokens in a new array. */
  getTokenArray(): Token[] {
    return tokensOf(this).slice();
  }

  /** Returns all tokens in a new array, as `getTokenArray()` does. */
  getTokenList(): Token[] {
    return this.getTokenArray();
  }

  /** Returns the number of tokens. */
  size(): number {
    return tokensOf(this).length;
  }

  /** Returns whether a token follows the cursor. */
  hasNext(): boolean {
    return this[STATE].cursor < this.size();
  }

  /** Returns whether a token precedes the cursor. */
  hasPrevious(): boolean {
    return this.size() > 0 && this[STATE].cursor > 0;
  }

  /**
   * Moves the cursor past the next token and returns it.
   *
   * @throws {RangeError} If there is none.
   */
  next(): Token {
    if (this.hasNext()) return tokensOf(this)[this[STATE].cursor++];
    throw new RangeError(`Cannot read the next token: all ${this.size()} have been read`);
  }

  /**
   * Moves the cursor back over one token and returns it.
   *
   * @throws {RangeError} If there is none.
   */
  previous(): Token {
    if (this.hasPrevious()) return tokensOf(this)[--this[STATE].cursor];
    throw new RangeError("Cannot read the previous token: the cursor is at the start");
  }

  /** Does what `next()` does, but gives `null` at the end. */
  nextToken(): Token | null {
    return this.hasNext() ? this.next() : null;
  }

  /** Does what `previous()` does, but gives `null` at the start. */
  previousToken(): Token | null {
    return this.hasPrevious() ? this.previous() : null;
  }

  /** Returns the index of the token after the cursor. */
  nextIndex(): number {
    return this[STATE].cursor;
  }

  /** Returns the index of the token before the cursor, or -1. */
  previousIndex(): number {
    return this[STATE].cursor - 1;
  }

  /** Starts over with the same text, under the current settings. */
  reset(): this;
  /** Starts over with another text. An absent one has no tokens. */
  reset(text: Nullable<string>): this;
  reset(...text: Nullable<string>[]): this {
    const state = this[STATE];
    if (text.length > 0) state.text = checkText(text[0]);
    state.tokens = undefined;
    state.cursor = 0;
    return this;
  }

  /** Returns an independent tokenizer with the same text and settings, at the start. */
  clone(): StrTokenizer<Token> {
    return this.copyInto(new StrTokenizer());
  }

  /** Returns the text being split, or `null`. */
  getContent(): string | null {
    return this[STATE].text;
  }

  /** Returns the matcher for what separates tokens. */
  getDelimiterMatcher(): StrMatcher {
    return this[STATE].syntax.delimiter;
  }

  /** Sets what separates tokens. An absent matcher matches nothing. */
  setDelimiterMatcher(matcher: Nullable<StrMatcher>): this {
    return setPart(this, "delimiter", matcher ?? "");
  }

  /** Separates tokens at one UTF-16 unit. Any other length is a `RangeError`. */
  setDelimiterChar(char: string): this {
    return setPart(this, "delimiter", StrMatcher.charMatcher(char));
  }

  /** Separates tokens at the whole of `delimiter`. An absent or empty one matches nothing. */
  setDelimiterString(delimiter: Nullable<string>): this {
    return setPart(this, "delimiter", delimiter ?? "");
  }

  /** Returns the matcher for what opens a quoted token. */
  getQuoteMatcher(): StrMatcher {
    return this[STATE].syntax.quote;
  }

  /** Sets what opens a quoted token; the same text closes it. An absent one changes nothing. */
  setQuoteMatcher(matcher: Nullable<StrMatcher>): this {
    return setPart(this, "quote", matcher);
  }

  /** Sets the quote to one UTF-16 unit. Any other length is a `RangeError`. */
  setQuoteChar(char: string): this {
    return setPart(this, "quote", StrMatcher.charMatcher(char));
  }

  /** Returns the matcher for what is dropped outside quotes. */
  getIgnoredMatcher(): StrMatcher {
    return this[STATE].syntax.ignored;
  }

  /** Sets what is dropped anywhere outside quotes. An absent matcher changes nothing. */
  setIgnoredMatcher(matcher: Nullable<StrMatcher>): this {
    return setPart(this, "ignored", matcher);
  }

  /** Drops one UTF-16 unit anywhere outside quotes. Any other length is a `RangeError`. */
  setIgnoredChar(char: string): this {
    return setPart(this, "ignored", StrMatcher.charMatcher(char));
  }

  /** Returns the matcher for what is trimmed from tokens. */
  getTrimmerMatcher(): StrMatcher {
    return this[STATE].syntax.trimmer;
  }

  /** Sets what is trimmed from a token's ends, outside quotes. An absent one changes nothing. */
  setTrimmerMatcher(matcher: Nullable<StrMatcher>): this {
    return setPart(this, "trimmer", matcher);
  }

  /** Returns whether empty tokens are given as `null`. */
  isEmptyTokenAsNull(): boolean {
    return this[STATE].emptyTokenAsNull;
  }

  /** Gives empty tokens as `""`, which is the default. */
  setEmptyTokenAsNull(asNull: false): StrTokenizer<string>;
  /** Sets whether empty tokens are given as `null`. Use the result: its type admits `null`. */
  setEmptyTokenAsNull(asNull: boolean): StrTokenizer<string | null>;
  setEmptyTokenAsNull(asNull: boolean): StrTokenizer<string | null> {
    this[STATE].emptyTokenAsNull = asNull;
    return this;
  }

  /** Returns whether empty tokens are dropped. */
  isIgnoreEmptyTokens(): boolean {
    return this[STATE].ignoreEmptyTokens;
  }

  /** Sets whether empty tokens are dropped. They are, except by the CSV and TSV presets. */
  setIgnoreEmptyTokens(ignore: boolean): this {
    this[STATE].ignoreEmptyTokens = ignore;
    return this;
  }

  /** Lists the tokens if the text has been split, in the words of Java's `StrTokenizer`. */
  toString(): string {
    return `StrTokenizer[${this[STATE].tokens?.map(String).join(", ") ?? "not tokenized yet"}]`;
  }

  /** Gives `copy` this text and these settings. */
  protected copyInto<Copy extends StrTokenizer<Token>>(copy: Copy): Copy {
    const state = this[STATE];
    Object.assign(copy[STATE], state, {
      syntax: { ...state.syntax },
      cursor: 0,
      tokens: undefined,
    });
    return copy;
  }

  /** Applies what the CSV and TSV presets share. */
  protected forRecords(): this {
    this[STATE].dropsByteOrderMark = true;
    return this.setQuoteChar('"').setTrimmerMatcher(StrMatcher.trimMatcher())
      .setIgnoreEmptyTokens(false);
  }
}

/** Sets one matcher of the syntax, unless it is absent. */
function setPart<Self extends StrTokenizer<string | null>>(
  tokenizer: Self,
  part: keyof TokenSyntax,
  matcher: Nullable<string | StrMatcher>,
): Self {
  if (matcher != null) tokenizer[STATE].syntax[part] = toMatcher(matcher, part);
  return tokenizer;
}

/** Returns the tokens, which are found on first use. */
function tokensOf<Token extends string | null>(tokenizer: StrTokenizer<Token>): Token[] {
  const state = tokenizer[STATE];
  if (state.tokens) return state.tokens;
  let text = state.text ?? "";
  if (state.dropsByteOrderMark && text.startsWith("\ufeff")) text = text.slice(1);
  let tokens: (string | null)[] = tokenize(text, state.syntax);
  if (state.ignoreEmptyTokens) tokens = tokens.filter(Boolean);
  else if (state.emptyTokenAsNull) tokens = tokens.map((token) => token || null);
  return state.tokens = tokens as Token[];
}

/**
 * {@linkcode StrTokenizer} under its name in Commons Text, which also starts its `toString()`.
 *
 * @example
 * ```ts
 * import { StringTokenizer } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(StringTokenizer.getCSVInstance('a,"b,c"').getTokenList(), ["a", "b,c"]);
 * ```
 */
export class StringTokenizer<Token extends string | null = string> extends StrTokenizer<Token> {
  /** Does what {@linkcode StrTokenizer.getCSVInstance} does. */
  static override getCSVInstance(text?: Nullable<string>): StringTokenizer {
    return new StringTokenizer(text, ",").forRecords();
  }

  /** Does what {@linkcode StrTokenizer.getTSVInstance} does. */
  static override getTSVInstance(text?: Nullable<string>): StringTokenizer {
    return new StringTokenizer(text, "\t").forRecords();
  }

  /** Returns an independent tokenizer with the same text and settings, at the start. */
  override clone(): StringTokenizer<Token> {
    return this.copyInto(new StringTokenizer());
  }

  /** Lists the tokens if the text has been split, in the words of Java's `StringTokenizer`. */
  override toString(): string {
    return `StringTokenizer${super.toString().slice("StrTokenizer".length)}`;
  }
}
