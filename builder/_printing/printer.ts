/**
 * Prints values in a style. Containers are generators that yield their nested containers to one
 * loop, so the depth of the data does not reach the call stack.
 *
 * @module
 */
import { doubleToString, floatToString } from "../../internal/java_number.ts";
import { isObject, isPlainObject, tagOf } from "../../internal/kind.ts";
import {
  elementsOf,
  fieldKeys,
  type Fields,
  hasMethod,
  type Kind,
  kindOf,
  unbox,
} from "../../internal/structure/kinds.ts";
import { nested } from "../../internal/structure/nesting.ts";
import { typeName } from "../../internal/type_name.ts";
import { type ToStringSettings, ToStringStyle } from "../to_string_style.ts";
import {
  hasToString,
  identitySuffix,
  identityText,
  isJsonStructure,
  jsonString,
  numberText,
  summaryName,
} from "./text.ts";

/** Prints a container when run. */
export type Job = Iterator<Job, void, undefined> & Iterable<Job>;

type Marks = [start: string, separator: string, end: string];
type Writer<T> = (item: T) => Job | undefined;

/** Shared parts are printed again until they make up this many values plus a multiple of the rest. */
const FREE_REPEATS = 1_000_000;
const REPEATS_PER_VALUE = 100;
/** What an object costs on top of its items. */
const OBJECT_WEIGHT = 4;
/** Indenting without end would make the text of a long chain quadratic. */
const DEEPEST_INDENT = 100;

/** What printers share while one of them runs the `toString` methods that start the others. */
interface Session {
  readonly open: Set<unknown>;
  readonly seen: Set<object>;
  repeatsLeft: number;
}

let session: Session | undefined;

/** Returns whether Java would hold `value` as a primitive, which it never summarizes. */
export function isPrimitiveInJava(value: unknown): boolean {
  return typeof value === "number" || typeof value === "boolean" || typeof value === "bigint";
}

/** Lists the keys that reflection prints: sorted by name, as Java has them, and then any symbols. */
export function printedKeys(value: object, kind: Kind): (string | symbol)[] {
  const keys = fieldKeys(value, kind);
  const names = keys.filter((key) => typeof key === "string").sort();
  return [...names, ...keys.filter((key) => typeof key === "symbol")];
}

/** Returns the text of a value on its own, as Java's `String.valueOf` would give it. */
export function plainText(value: unknown): string {
  const printer = new Printer({ ...ToStringStyle.DEFAULT_STYLE.getSettings(), nullText: "null" });
  nested("keys of maps", () => printer.run(null, () => printer.value(value, null, true)));
  return printer.text;
}

function sizeOf(value: object, kind: Kind): number | undefined {
  if (kind === "array") return (value as unknown[]).length;
  if (kind === "binary") return elementsOf(value).length;
  if (kind === "set" || kind === "map") return (value as Set<unknown>).size;
  return kind === "record" && isPlainObject(value) ? Object.keys(value).length : undefined;
}

/** The text of one builder. */
export class Printer {
  readonly settings: ToStringSettings;
  text = "";
  /** Whether a field separator follows `text`. It is held back, as the last one may be unwanted. */
  owesSeparator = false;
  #level = 0;
  /** Where the text of the innermost object starts. */
  #objectStart = 0;
  /** What a recursive style has printed, and will only refer to from here on. */
  #printed: Set<unknown> | undefined;

  constructor(settings: ToStringSettings) {
    this.settings = settings;
  }

  /** Returns a printer that goes on from here and leaves this one as it is. */
  fork(): Printer {
    const copy = new Printer(this.settings);
    copy.text = this.text;
    copy.owesSeparator = this.owesSeparator;
    copy.#level = this.#level;
    copy.#printed = this.#printed && new Set(this.#printed);
    return copy;
  }

  /** Runs the job that `start` returns, as part of `owner`. If it throws, the text is unchanged. */
  run(owner: unknown, start: () => Job | undefined): void {
    const outer = session;
    const { open } = session ??= { open: new Set(), seen: new Set(), repeatsLeft: FREE_REPEATS };
    const wasOpen = open.has(owner);
    const { text, owesSeparator } = this;
    const level = this.#level;
    const stack: Job[] = [];
    open.add(owner);
    try {
      for (let job = start(); job;) {
        const next: IteratorResult<Job> = job.next();
        if (!next.done) stack.push(job);
        job = next.done ? stack.pop() : next.value;
      }
    } catch (error) {
      for (const job of stack) job.return?.();
      Object.assign(this, { text, owesSeparator });
      this.#level = level;
      this.#objectStart = 0;
      this.#printed = undefined;
      throw error;
    } finally {
      if (!wasOpen) open.delete(owner);
      session = outer;
    }
  }

  /** Writes what comes before the fields of `object`. */
  startObject(object: unknown): void {
    const { contentStart, fieldSeparator, fieldSeparatorAtStart, indent } = this.settings;
    const opening = this.#prefix(object) + contentStart + this.#lineBreak(++this.#level);
    // Java takes a separator at the end of the opening for one that may be unwanted, too.
    const isHeld = !fieldSeparatorAtStart && !indent && opening.endsWith(fieldSeparator);
    this.text += isHeld ? opening.slice(0, opening.length - fieldSeparator.length) : opening;
    this.owesSeparator = fieldSeparatorAtStart || isHeld;
  }

  /** Returns what comes after the fields of the current object. */
  objectEnd(): string {
    const { fieldSeparatorAtEnd, contentEnd } = this.settings;
    const separator = fieldSeparatorAtEnd ? this.owedSeparator() : "";
    return separator + this.#lineBreak(this.#level - 1) + contentEnd;
  }

  /** Returns the separator that has to come before any further text, if there is one. */
  owedSeparator(): string {
    if (!this.owesSeparator) return "";
    return this.settings.fieldSeparator + this.#lineBreak(Math.max(this.#level, 1));
  }

  /** Writes what comes before the value of a field. */
  startField(name: string | null): void {
    const { useFieldNames, fieldNameValueSeparator, json } = this.settings;
    this.text += this.owedSeparator();
    if (useFieldNames && name !== null) {
      this.text += (json ? jsonString(name) : name) + fieldNameValueSeparator;
    }
    this.owesSeparator = true;
  }

  /** Writes the given properties of `object` as fields. */
  *fields(object: object, keys: PropertyKey[]): Job {
    for (const key of keys) {
      this.startField(String(key));
      const job = this.value((object as Fields)[key], String(key), true);
      if (job) yield job;
    }
  }

  /** Writes a value, or returns the job that will. `name` is that of the nearest field. */
  value(value: unknown, name: string | null, detail: boolean, print = numberText): Job | undefined {
    const { nullText, formatValue } = this.settings;
    if (value == null) return void (this.text += nullText);
    const formatted = formatValue?.(value, name);
    if (formatted != null) return this.#string(String(formatted));
    value = unbox(value);
    if (!detail) return this.#summary(value);
    if (!isObject(value)) return this.#primitive(value, print);
    const kind = kindOf(value);
    if (kind === "date" || kind === "text") return this.contents(value, kind, name);
    const { maxOutputLength } = this.settings;
    if (maxOutputLength > 0 && this.text.length - this.#objectStart >= maxOutputLength) {
      return this.#string("...<truncated>");
    }
    return this.#admit(value, kind) ? this.#opened(value, kind, name) : this.#identity(value);
  }

  /** Writes what a built-in object holds apart from its properties, or returns the job that will. */
  contents(value: object, kind: Kind, name: string | null): Job | undefined {
    const { json, recursive, arrayContentDetail } = this.settings;
    if (kind === "date") return this.#string((value as Date).toJSON() ?? "Invalid Date");
    if (kind === "text") return this.#string(String(value));
    if (kind === "map") return this.#entries(value as Map<unknown, unknown>, name);
    if (kind === "binary") {
      const tag = tagOf(value);
      const print = tag === "Float64Array" ? doubleToString : /^Float/.test(tag) && floatToString;
      return this.#array(Array.from(elementsOf(value)), name, true, print || undefined);
    }
    const items = [...value as Iterable<unknown>];
    if (kind === "array") {
      // Like a typed array, a `boolean[]` is never summarized.
      return this.#array(
        items,
        name,
        arrayContentDetail || items.every((item) => typeof item === "boolean"),
      );
    }
    if (!json && !recursive) {
      return this.#list(items, ["[", ", ", "]"], (item) => this.value(item, name, true));
    }
    this.text += this.#prefix(value);
    return this.#array(items, name, arrayContentDetail);
  }

  #prefix(value: unknown): string {
    const { useClassName, useIdentityHashCode } = this.settings;
    return (useClassName ? typeName(value) : "") +
      (useIdentityHashCode ? identitySuffix(value) : "");
  }

  #lineBreak(level: number): string {
    const { indent } = this.settings;
    return indent && `\n${indent.repeat(Math.min(level, DEEPEST_INDENT))}`;
  }

  #string(text: string): undefined {
    this.text += this.settings.json ? jsonString(text) : text;
  }

  #identity(value: unknown): undefined {
    return this.#string(identityText(value));
  }

  #primitive(value: unknown, print: (value: number) => string): undefined {
    if (typeof value === "function") this.#identity(value);
    else if (!isPrimitiveInJava(value)) this.#string(String(value));
    else if (typeof value !== "number") this.text += value;
    else this.text += this.settings.json && !Number.isFinite(value) ? "null" : print(value);
  }

  #summary(value: unknown): undefined {
    const { sizeStartText, sizeEndText, summaryObjectStartText, summaryObjectEndText } =
      this.settings;
    const size = isObject(value) ? sizeOf(value, kindOf(value)) : undefined;
    return this.#string(
      size === undefined
        ? summaryObjectStartText + summaryName(value) + summaryObjectEndText
        : sizeStartText + size + sizeEndText,
    );
  }

  /** Returns whether `value` is printed here, rather than referred to. */
  #admit(value: object, kind: Kind): boolean {
    const shared = session!;
    if (shared.open.has(value)) return false;
    if (this.settings.recursive && !this.settings.json && this.#isOpenedUp(value, kind)) {
      if ((this.#printed ??= new Set()).has(value)) return false;
      this.#printed.add(value);
    }
    const isRepeat = shared.seen.has(value);
    if (isRepeat && shared.repeatsLeft <= 0) return false;
    const weight = OBJECT_WEIGHT + (sizeOf(value, kind) ?? Object.keys(value).length);
    shared.repeatsLeft += isRepeat ? -weight : weight * REPEATS_PER_VALUE;
    shared.seen.add(value);
    return true;
  }

  /** Returns whether the style prints the parts of `value` itself. */
  #isOpenedUp(value: object, kind: Kind): boolean {
    const { recursive } = this.settings;
    if (kind !== "record" && kind !== "error") return kind !== "hidden";
    return typeof recursive === "function" ? recursive(value) : recursive;
  }

  *#opened(value: object, kind: Kind, name: string | null): Job {
    const { open } = session!;
    open.add(value);
    try {
      const isCollection = kind !== "record" && kind !== "error" && kind !== "hidden";
      const job = isCollection ? this.contents(value, kind, name) : this.#object(value, kind, name);
      if (job) yield job;
    } finally {
      open.delete(value);
    }
  }

  #object(value: object, kind: Kind, name: string | null): Job | undefined {
    const { json } = this.settings;
    if (json && hasMethod(value, "toJSON")) {
      const form = nested("toJSON methods", () => (value as { toJSON(): unknown }).toJSON());
      if (form !== value) return this.value(form, name, true);
    }
    if (this.#isOpenedUp(value, kind)) return this.#reflected(value, kind);
    if (hasToString(value)) {
      const text = nested("toString methods", () => String(value.toString()));
      return json && isJsonStructure(text) ? void (this.text += text) : this.#string(text);
    }
    if (kind !== "record" || !isPlainObject(value)) return this.#identity(value);
    const entries = fieldKeys(value, kind).map((key) =>
      [String(key), (value as Fields)[key]] as const
    );
    return this.#entries(entries, name);
  }

  *#reflected(value: object, kind: Kind): Job {
    const outerStart = this.#objectStart;
    this.#objectStart = this.text.length;
    this.startObject(value);
    yield this.fields(value, printedKeys(value, kind));
    this.text += this.objectEnd();
    this.#level--;
    this.#objectStart = outerStart;
    this.owesSeparator = true;
  }

  #array(
    items: unknown[],
    name: string | null,
    detail: boolean,
    print?: (value: number) => string,
  ): Job {
    const { arrayStart, arraySeparator, arrayEnd } = this.settings;
    return this.#block(
      items,
      [arrayStart, arraySeparator, arrayEnd],
      (item) => this.value(item, name, detail, print),
    );
  }

  #entries(entries: Iterable<readonly [unknown, unknown]>, name: string | null): Job {
    const write = (entry: readonly [unknown, unknown]) => this.#entry(entry[0], entry[1], name);
    const { json, arraySeparator } = this.settings;
    // As in Java, a key that is absent has no name in JSON, so its entry is left out.
    if (json) {
      return this.#block([...entries].filter(([key]) => key != null), ["{", ",", "}"], write);
    }
    return this.#list(
      entries,
      ["{", `${arraySeparator}${this.#lineBreak(this.#level)} `, "}"],
      write,
    );
  }

  *#entry(key: unknown, value: unknown, name: string | null): Job {
    let job;
    if (typeof key === "string") this.#string(name = key);
    else if (this.settings.json || key == null) this.#string(plainText(key));
    else if ((job = this.value(key, name, true))) yield job;
    this.text += this.settings.fieldNameValueSeparator;
    if (value == null && !this.settings.json) this.text += "null";
    else if ((job = this.value(value, name, true))) yield job;
  }

  /** A list whose items get a line each if the style indents. */
  *#block<T>(
    items: Iterable<T>,
    [start, separator, end]: Marks,
    write: Writer<T>,
  ): Job {
    const outside = this.#lineBreak(this.#level);
    const inside = this.#lineBreak(++this.#level);
    yield this.#list(items, [start + inside, separator + inside, outside + end], write);
    this.#level--;
  }

  *#list<T>(
    items: Iterable<T>,
    [start, separator, end]: Marks,
    write: Writer<T>,
  ): Job {
    this.text += start;
    let before = "";
    for (const item of items) {
      this.text += before;
      before = separator;
      const job = write(item);
      if (job) yield job;
    }
    this.text += end;
  }
}
