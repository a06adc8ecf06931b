/**
 * Prints values in a style. Each container becomes a job on one stack, so the depth of the data
 * does not reach the call stack.
 *
 * @module
 */
import { doubleToString, floatToString } from "../../internal/java_number.ts";
import { isObject, isPlainObject, tagOf } from "../../internal/kind.ts";
import { fieldsOf, stateToJSON } from "../../internal/state.ts";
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
import { isNativeLayout, nativeJson } from "./native_json.ts";
import { Output } from "./output.ts";
import { Session } from "./session.ts";
import {
  hasToString,
  identitySuffix,
  identityText,
  isJsonStructure,
  numberText,
  summaryName,
} from "./text.ts";

/** A container that is being printed. */
interface Job {
  readonly count: number;
  /** Writes one part. It may start one job, which is finished before the next step. */
  readonly step: (index: number) => void;
  readonly end: () => void;
  index: number;
  /** Whether the container is in the session, and leaves it at the end. */
  isAdmitted: boolean;
}

/** Indenting without end would make the text of a long chain quadratic. */
const DEEPEST_INDENT = 100;
/** Java never cuts a collection that it has begun, and neither does this before so many items. */
const ITEMS_BEFORE_CUT = 100;
const TRUNCATED = "...<truncated>";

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
  return printer.output.toString();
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
  output: Output = new Output();
  /** Whether a field separator follows the text. It is held back, as the last may be unwanted. */
  owesSeparator = false;
  private readonly jobs: Job[] = [];
  private level = 0;
  /** Where the text of the innermost object starts. */
  private objectStart = 0;
  /** What a recursive style has printed, and will only refer to from here on. */
  private printed: Set<unknown> | undefined;

  constructor(settings: ToStringSettings) {
    this.settings = settings;
  }

  /** Returns a printer that goes on from here and leaves this one as it is. */
  fork(): Printer {
    const copy = new Printer(this.settings);
    copy.output = this.output.copy();
    copy.owesSeparator = this.owesSeparator;
    copy.level = this.level;
    copy.printed = this.printed && new Set(this.printed);
    return copy;
  }

  /** Runs `start` and the jobs that it leaves, as part of `owner`. A throw undoes what they wrote. */
  run(owner: unknown, start: () => void): void {
    const outer = session;
    const shared = session ??= new Session();
    const { depth } = shared;
    const { jobs, owesSeparator, level } = this;
    const output = this.output.copy();
    const jobsBefore = jobs.length;
    if (!shared.isOpen(owner)) shared.enter(owner);
    try {
      start();
      while (jobs.length > jobsBefore) {
        const job = jobs[jobs.length - 1];
        if (job.index < job.count) job.step(job.index++);
        else {
          jobs.pop();
          job.end();
          if (job.isAdmitted) shared.leave();
        }
      }
    } catch (error) {
      jobs.length = jobsBefore;
      Object.assign(this, { output, owesSeparator, level, objectStart: 0, printed: undefined });
      throw error;
    } finally {
      while (shared.depth > depth) shared.leave();
      session = outer;
    }
  }

  /** Writes what comes before the fields of `object`. */
  startObject(object: unknown): void {
    const { contentStart, fieldSeparator, fieldSeparatorAtStart, indent } = this.settings;
    const opening = this.prefix(object) + contentStart + this.lineBreak(++this.level);
    // Java takes a separator at the end of the opening for one that may be unwanted, too.
    const isHeld = !fieldSeparatorAtStart && !indent && opening.endsWith(fieldSeparator);
    this.output.write(isHeld ? opening.slice(0, opening.length - fieldSeparator.length) : opening);
    this.owesSeparator = fieldSeparatorAtStart || isHeld;
  }

  /** Returns what comes after the fields of the current object. */
  objectEnd(): string {
    const { fieldSeparatorAtEnd, contentEnd } = this.settings;
    const separator = fieldSeparatorAtEnd ? this.owedSeparator() : "";
    return separator + this.lineBreak(this.level - 1) + contentEnd;
  }

  /** Returns the separator that has to come before any further text, if there is one. */
  owedSeparator(): string {
    if (!this.owesSeparator) return "";
    return this.settings.fieldSeparator + this.lineBreak(Math.max(this.level, 1));
  }

  /** Writes what comes before the value of a field. */
  startField(name: string | null): void {
    this.output.write(this.owedSeparator());
    if (this.settings.useFieldNames && name !== null) this.label(name);
    this.owesSeparator = true;
  }

  /** Writes the given properties of `object` as fields, and then calls `end`. */
  fields(object: object, keys: PropertyKey[], end: () => void = () => {}): void {
    this.start(keys.length, (index) => {
      const name = String(keys[index]);
      this.startField(name);
      this.value((object as Fields)[keys[index]], name, true);
    }, end);
  }

  /** Writes a value. `name` is that of the nearest field. */
  value(value: unknown, name: string | null, detail: boolean, print = numberText): void {
    const { nullText, formatValue } = this.settings;
    if (value == null) return this.output.write(nullText);
    const formatted = formatValue?.(value, name);
    if (formatted != null) return this.string(String(formatted));
    if (!detail) return this.summary(unbox(value));
    if (!isObject(value)) return this.primitive(value, print);
    const json = isNativeLayout(this.settings) && nativeJson(value, session!);
    if (json) return this.output.write(json);
    const kind = kindOf(value);
    if (kind === "boxed") return this.primitive(value.valueOf(), print);
    if (kind === "date" || kind === "text") return this.contents(value, kind, name);
    if (this.isFull()) return this.string(TRUNCATED);
    if (!this.admit(value, kind)) return this.string(identityText(value));
    const { jobs } = this;
    const jobsBefore = jobs.length;
    if (kind === "record" || kind === "error" || kind === "hidden") this.object(value, kind, name);
    else this.contents(value, kind, name);
    if (jobs.length > jobsBefore) jobs[jobsBefore].isAdmitted = true;
    else session!.leave();
  }

  /** Writes what a built-in object holds apart from its properties. */
  contents(value: object, kind: Kind, name: string | null): void {
    const { json, recursive, arrayContentDetail } = this.settings;
    if (kind === "date") return this.string((value as Date).toJSON() ?? "Invalid Date");
    if (kind === "text") return this.string(String(value));
    if (kind === "map") return this.map(value as Map<unknown, unknown>, name);
    if (kind === "binary") {
      const tag = tagOf(value);
      const print = tag === "Float64Array" ? doubleToString : /^Float/.test(tag) && floatToString;
      return this.array(elementsOf(value), name, true, print || undefined);
    }
    if (kind === "array") {
      const items = value as unknown[];
      // Like a typed array, a `boolean[]` is never summarized.
      const detail = arrayContentDetail || items.findIndex((x) => typeof x !== "boolean") < 0;
      return this.array(items, name, detail);
    }
    const members = [...value as Set<unknown>];
    if (json || recursive) {
      this.output.write(this.prefix(value));
      return this.array(members, name, arrayContentDetail);
    }
    this.list(members.length, "[", ", ", "]", (index) => this.value(members[index], name, true));
  }

  private start(count: number, step: (index: number) => void, end: () => void): Job {
    const job = { count, step, end, index: 0, isAdmitted: false };
    session!.charge(count);
    this.jobs.push(job);
    return job;
  }

  private prefix(value: unknown): string {
    const { useClassName, useIdentityHashCode } = this.settings;
    return (useClassName ? typeName(value) : "") +
      (useIdentityHashCode ? identitySuffix(value) : "");
  }

  private lineBreak(level: number): string {
    const { indent } = this.settings;
    return indent && `\n${indent.repeat(Math.min(level, DEEPEST_INDENT))}`;
  }

  private isFull(): boolean {
    const { maxOutputLength } = this.settings;
    return maxOutputLength > 0 && this.output.length - this.objectStart >= maxOutputLength;
  }

  private string(text: string): void {
    if (this.settings.json) this.output.writeJson(text);
    else this.output.write(text);
  }

  private label(name: string): void {
    this.string(name);
    this.output.write(this.settings.fieldNameValueSeparator);
  }

  private primitive(value: unknown, print: (value: number) => string): void {
    if (typeof value === "string") this.string(value);
    else if (typeof value === "number") {
      this.output.write(this.settings.json && !Number.isFinite(value) ? "null" : print(value));
    } else if (isPrimitiveInJava(value)) this.output.write(String(value));
    else this.string(typeof value === "function" ? identityText(value) : String(value));
  }

  private summary(value: unknown): void {
    const { sizeStartText, sizeEndText, summaryObjectStartText, summaryObjectEndText } =
      this.settings;
    const size = isObject(value) ? sizeOf(value, kindOf(value)) : undefined;
    this.string(
      size === undefined
        ? summaryObjectStartText + summaryName(value) + summaryObjectEndText
        : sizeStartText + size + sizeEndText,
    );
  }

  /** Returns whether `value` is printed here, rather than referred to. */
  private admit(value: object, kind: Kind): boolean {
    if (session!.isOpen(value)) return false;
    if (this.settings.recursive && !this.settings.json && this.isOpenedUp(value, kind)) {
      if ((this.printed ??= new Set()).has(value)) return false;
      this.printed.add(value);
    }
    return session!.admit(value);
  }

  /** Returns whether the style prints the parts of `value` itself. */
  private isOpenedUp(value: object, kind: Kind): boolean {
    const { recursive } = this.settings;
    if (kind !== "record" && kind !== "error") return kind !== "hidden";
    return typeof recursive === "function" ? recursive(value) : recursive;
  }

  private object(value: object, kind: Kind, name: string | null): void {
    const { json } = this.settings;
    // The library's own objects say more by their text than by their state.
    if (json && hasMethod(value, "toJSON") && (value as Fields).toJSON !== stateToJSON) {
      const form = nested("toJSON methods", () => (value as { toJSON(): unknown }).toJSON());
      if (form !== value) return void this.start(1, () => this.value(form, name, true), () => {});
    }
    if (this.isOpenedUp(value, kind)) return this.reflected(value, kind);
    if (hasToString(value)) {
      const text = nested("toString methods", () => String(value.toString()));
      return json && isJsonStructure(text) ? this.output.write(text) : this.string(text);
    }
    if (kind !== "record" || !isPlainObject(value)) return this.string(identityText(value));
    const keys = fieldKeys(value, kind);
    this.entries(keys.length, (index) => {
      this.entry(String(keys[index]), (value as Fields)[keys[index]], name);
    });
  }

  private reflected(value: object, kind: Kind): void {
    const outerStart = this.objectStart;
    this.objectStart = this.output.length;
    this.startObject(value);
    const fields = fieldsOf(value);
    this.fields(fields, printedKeys(fields, kind), () => {
      this.output.write(this.objectEnd());
      this.level--;
      this.objectStart = outerStart;
      this.owesSeparator = true;
    });
  }

  private array(
    items: ArrayLike<unknown>,
    name: string | null,
    detail: boolean,
    print?: (value: number) => string,
  ): void {
    const { arrayStart, arraySeparator, arrayEnd } = this.settings;
    const write = (index: number) => this.value(items[index], name, detail, print);
    this.block(items.length, arrayStart, arraySeparator, arrayEnd, write);
  }

  private map(map: Map<unknown, unknown>, name: string | null): void {
    // As in Java, a key that is absent has no name in JSON, so its entry is left out.
    const entries = [...map].filter(([key]) => key != null || !this.settings.json);
    this.entries(entries.length, (index) => this.entry(...entries[index], name));
  }

  private entries(count: number, write: (index: number) => void): void {
    const { json, arraySeparator } = this.settings;
    if (json) this.block(count, "{", ",", "}", write, () => this.entry(TRUNCATED, null, null));
    else this.list(count, "{", `${arraySeparator}${this.lineBreak(this.level)} `, "}", write);
  }

  private entry(key: unknown, value: unknown, name: string | null): void {
    if (typeof key === "string") this.label(name = key);
    else if (this.settings.json || key == null) this.label(plainText(key));
    else {
      // The key may be a container, which has to be finished before the value.
      return void this.start(2, (index) => {
        if (index === 0) return this.value(key, name, true);
        this.output.write(this.settings.fieldNameValueSeparator);
        this.entryValue(value, name);
      }, () => {});
    }
    this.entryValue(value, name);
  }

  private entryValue(value: unknown, name: string | null): void {
    if (value == null) this.output.write("null");
    else this.value(value, name, true);
  }

  /** A list whose items get a line each if the style indents. */
  private block(
    count: number,
    start: string,
    separator: string,
    end: string,
    write: (index: number) => void,
    writeCut?: () => void,
  ): void {
    const outside = this.lineBreak(this.level);
    const inside = this.lineBreak(this.level + 1);
    this.list(count, start + inside, separator + inside, outside + end, write, writeCut);
    this.level++;
  }

  private list(
    count: number,
    start: string,
    separator: string,
    end: string,
    write: (index: number) => void,
    writeCut?: () => void,
  ): void {
    const { level } = this;
    this.output.write(start);
    const job = this.start(count, (index) => {
      if (index > 0) this.output.write(separator);
      if (index < ITEMS_BEFORE_CUT || !this.isFull()) return write(index);
      job.index = count;
      if (writeCut) writeCut();
      else this.string(TRUNCATED);
    }, () => {
      this.level = level;
      this.output.write(end);
    });
  }
}
