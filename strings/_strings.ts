import { bindMethods } from "../internal/bind.ts";
import type { Nullable, NullIfAbsent } from "../internal/nullable.ts";
import { STATE, stateful } from "../internal/state.ts";
import { checkText, checkTexts } from "./_arguments.ts";
import * as affix from "./affix.ts";
import { compare, compareIgnoreCase, equals, equalsIgnoreCase } from "./compare.ts";
import { replace, replaceIgnoreCase } from "./replace.ts";
import { indexOf, indexOfIgnoreCase, lastIndexOf, lastIndexOfIgnoreCase } from "./search.ts";
import { containsAny, containsAnyIgnoreCase } from "./search_any.ts";
import type { TextList } from "./types.ts";

/** Chooses the rules of a {@linkcode Strings}. */
export interface StringsBuilder {
  /** Sets whether case is ignored. It is not by default. */
  setIgnoreCase(ignoreCase: boolean): this;
  /** Sets whether absent text sorts first. It sorts last by default. */
  setNullIsLess(nullIsLess: boolean): this;
  /** Returns the operations under these rules. */
  get(): Strings;
}

let caseSensitive: Strings | undefined;
let caseInsensitive: Strings | undefined;

/**
 * The string operations that depend on case: `Strings.CS` respects it and `Strings.CI` ignores it.
 * Each method treats absent and empty text as the plain function of its name does.
 *
 * @example
 * ```ts
 * import { Strings } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Strings.CI.endsWithAny("photo.JPG", ".jpg", ".png"), true);
 * assertEquals(Strings.CS.removeStart("www.example.com", "www."), "example.com");
 * assertEquals(["b", "C", null, "a"].sort(Strings.CI.compare), [null, "a", "b", "C"]);
 * ```
 */
export class Strings {
  /** @ignore */
  declare readonly [STATE]: {
    readonly ignoreCase: boolean;
    readonly nullIsLess: boolean;
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);

  private constructor(ignoreCase: boolean, nullIsLess: boolean) {
    this[STATE] = { ignoreCase, nullIsLess };
    bindMethods(this, ["compare", "equals"]);
  }

  /** The operations that respect case. Absent text sorts first. */
  static get CS(): Strings {
    return caseSensitive ??= new Strings(false, true);
  }

  /** The operations that ignore case. Absent text sorts first. */
  static get CI(): Strings {
    return caseInsensitive ??= new Strings(true, true);
  }

  /** Starts a choice of rules. */
  static builder(): StringsBuilder {
    return new Builder(Strings.create);
  }

  /** Lends the private constructor to the builder. */
  private static create(ignoreCase: boolean, nullIsLess: boolean): Strings {
    return new Strings(ignoreCase, nullIsLess);
  }

  /** Tells whether case counts. */
  isCaseSensitive(): boolean {
    return !this[STATE].ignoreCase;
  }

  /** Orders two texts by UTF-16 units, and returns Java's number. */
  compare(text: Nullable<string>, other: Nullable<string>): number {
    return (this[STATE].ignoreCase ? compareIgnoreCase : compare)(
      text,
      other,
      this[STATE].nullIsLess,
    );
  }

  /** Tells whether two texts are the same. Two absent texts are. */
  equals(text: Nullable<string>, other: Nullable<string>): boolean {
    return (this[STATE].ignoreCase ? equalsIgnoreCase : equals)(text, other);
  }

  /** Tells whether `text` equals one of `others`. */
  equalsAny(text: Nullable<string>, ...others: TextList): boolean {
    return checkTexts(others).some((other) => this.equals(text, other));
  }

  /** Tells whether `text` contains `search`. */
  contains(text: Nullable<string>, search: Nullable<string>): boolean {
    return this.indexOf(text, search) >= 0;
  }

  /** Tells whether `text` contains one of `searches`. One string is a substring here, not a set. */
  containsAny(text: Nullable<string>, ...searches: TextList): boolean {
    return (this[STATE].ignoreCase ? containsAnyIgnoreCase : containsAny)(
      text,
      checkTexts(searches),
    );
  }

  /** Returns the index of the first `search` at or after `start`, or -1. */
  indexOf(text: Nullable<string>, search: Nullable<string>, start?: number): number {
    return (this[STATE].ignoreCase ? indexOfIgnoreCase : indexOf)(text, search, start);
  }

  /** Returns the index of the last `search` that begins at or before `start`, or -1. */
  lastIndexOf(text: Nullable<string>, search: Nullable<string>, start?: number): number {
    return (this[STATE].ignoreCase ? lastIndexOfIgnoreCase : lastIndexOf)(text, search, start);
  }

  /** Tells whether `text` starts with `prefix`. */
  startsWith(text: Nullable<string>, prefix: Nullable<string>): boolean {
    return (this[STATE].ignoreCase ? affix.startsWithIgnoreCase : affix.startsWith)(text, prefix);
  }

  /** Tells whether `text` starts with one of `prefixes`. */
  startsWithAny(text: Nullable<string>, ...prefixes: TextList): boolean {
    return !!checkText(text) && checkTexts(prefixes).some((one) => this.startsWith(text, one));
  }

  /** Tells whether `text` ends with `suffix`. */
  endsWith(text: Nullable<string>, suffix: Nullable<string>): boolean {
    return (this[STATE].ignoreCase ? affix.endsWithIgnoreCase : affix.endsWith)(text, suffix);
  }

  /** Tells whether `text` ends with one of `suffixes`. */
  endsWithAny(text: Nullable<string>, ...suffixes: TextList): boolean {
    return !!checkText(text) && checkTexts(suffixes).some((one) => this.endsWith(text, one));
  }

  /** Adds `prefix` unless `text` starts with it or with one of `others`. */
  prependIfMissing<T extends Nullable<string>>(
    text: T,
    prefix: Nullable<string>,
    ...others: TextList
  ): NullIfAbsent<T> {
    const prepend = this[STATE].ignoreCase
      ? affix.prependIfMissingIgnoreCase
      : affix.prependIfMissing;
    return prepend(text, prefix, ...others);
  }

  /** Adds `suffix` unless `text` ends with it or with one of `others`. */
  appendIfMissing<T extends Nullable<string>>(
    text: T,
    suffix: Nullable<string>,
    ...others: TextList
  ): NullIfAbsent<T> {
    const append = this[STATE].ignoreCase ? affix.appendIfMissingIgnoreCase : affix.appendIfMissing;
    return append(text, suffix, ...others);
  }

  /** Removes `prefix` once if `text` starts with it. */
  removeStart<T extends Nullable<string>>(text: T, prefix: Nullable<string>): NullIfAbsent<T> {
    return (this[STATE].ignoreCase ? affix.removeStartIgnoreCase : affix.removeStart)(text, prefix);
  }

  /** Removes `suffix` once if `text` ends with it. */
  removeEnd<T extends Nullable<string>>(text: T, suffix: Nullable<string>): NullIfAbsent<T> {
    return (this[STATE].ignoreCase ? affix.removeEndIgnoreCase : affix.removeEnd)(text, suffix);
  }

  /** Removes each `search`. */
  remove<T extends Nullable<string>>(text: T, search: Nullable<string>): NullIfAbsent<T> {
    return this.replace(text, search, "");
  }

  /** Replaces each `search`, or the first `max` unless that is negative. Both texts are plain. */
  replace<T extends Nullable<string>>(
    text: T,
    search: Nullable<string>,
    replacement: Nullable<string>,
    max?: number,
  ): NullIfAbsent<T> {
    return (this[STATE].ignoreCase ? replaceIgnoreCase : replace)(text, search, replacement, max);
  }

  /** Replaces the first `search`. */
  replaceOnce<T extends Nullable<string>>(
    text: T,
    search: Nullable<string>,
    replacement: Nullable<string>,
  ): NullIfAbsent<T> {
    return this.replace(text, search, replacement, 1);
  }
}

class Builder implements StringsBuilder {
  private ignoreCase = false;
  private nullIsLess = false;
  private readonly create: (ignoreCase: boolean, nullIsLess: boolean) => Strings;

  constructor(create: Builder["create"]) {
    this.create = create;
  }

  setIgnoreCase(ignoreCase: boolean): this {
    this.ignoreCase = ignoreCase;
    return this;
  }

  setNullIsLess(nullIsLess: boolean): this {
    this.nullIsLess = nullIsLess;
    return this;
  }

  get(): Strings {
    return this.create(this.ignoreCase, this.nullIsLess);
  }
}
