import { isObject } from "../internal/kind.ts";
import { checkCallbackOptions } from "../internal/options.ts";
import { quote } from "../internal/quote.ts";
import { define } from "./_define.ts";
import { attempt, isBuiltInName, read } from "./_inspect.ts";
import { ContextedError } from "./contexted_error.ts";
import { NotImplementedError } from "./not_implemented_error.ts";
import type { ErrorClass } from "./search.ts";
import { UndeclaredThrowableError } from "./throwing.ts";

/** What {@linkcode deserializeError} needs to restore an application's own errors. */
export interface DeserializeErrorOptions {
  /**
   * The classes to restore, by name: `{ HttpError }`. Their constructors are not run, so `#private`
   * fields are absent. An error of any other class becomes one of its nearest known superclass.
   */
  readonly classes?: Readonly<Record<string, ErrorClass<Error>>> | undefined;
}

type Fields = Record<string, unknown>;

/**
 * Rebuilds the error that `serializeError` stored, with its causes, members and properties. `json`
 * is the parsed value, not the text, and is left as it is.
 *
 * Only built-in errors, this library's, and those in `options.classes` get their class back, so the
 * data cannot make it run anything else.
 *
 * @throws {TypeError} If `json` is absent or is not in the stored form.
 * @throws {RangeError} If `json` has a version that this release does not know.
 *
 * @example
 * ```ts
 * import { deserializeError, serializeError } from "@commons-ts/lang/exception";
 * import { assert } from "@std/assert";
 *
 * class HttpError extends Error {}
 * const text = JSON.stringify(serializeError(new HttpError("503", { cause: new TypeError() })));
 * const error = deserializeError(JSON.parse(text), { classes: { HttpError } });
 * assert(error instanceof HttpError && error.cause instanceof TypeError);
 * ```
 */
export function deserializeError(json: unknown, options?: DeserializeErrorOptions): Error {
  if (typeof json === "string") refuse("expected an object, so parse the text first");
  const root = toFields(json, "the value");
  if (typeof root.version !== "number") refuse('it has no "version"; toError takes any value');
  if (root.version !== 1) {
    throw new RangeError(`Cannot deserialize an error of version ${root.version}: expected 1`);
  }
  if (root.$type !== "Error") refuse('expected "$type" to be "Error"');
  return new Reader(root, checkCallbackOptions(options, ["classes"]).classes ?? {}).run();
}

/** Makes each object empty at first and fills it in later, which handles cycles and any depth. */
class Reader {
  readonly #refs: unknown[];
  readonly #classes: Record<string, ErrorClass<Error>>;
  readonly #made = new Map<object, unknown>();
  readonly #pending: (() => void)[] = [];

  constructor(root: Fields, classes: Record<string, ErrorClass<Error>>) {
    this.#refs = [root, ...toList(root.refs ?? [], '"refs"')];
    this.#classes = { ContextedError, NotImplementedError, UndeclaredThrowableError, ...classes };
  }

  run(): Error {
    const error = this.#readValue(this.#refs[0]) as Error;
    for (let fill; (fill = this.#pending.pop());) fill();
    return error;
  }

  #readValue(json: unknown): unknown {
    if (!isObject(json)) return json;
    let source = json as Fields;
    if (source.$type === "Ref") {
      const target = typeof source.id === "number" && this.#refs[source.id];
      if (!isObject(target)) refuse('a "Ref" has an unknown "id"');
      source = target as Fields;
    }
    if (!this.#made.has(source)) this.#made.set(source, this.#readObject(source));
    return this.#made.get(source);
  }

  #readObject(json: Fields): unknown {
    if (Array.isArray(json)) {
      return this.#fillLater(
        [] as unknown[],
        json,
        (list, item) => list.push(this.#readValue(item)),
      );
    }
    const { $type, value } = json;
    switch ($type) {
      case undefined:
        return this.#readFields({}, json);
      case "Object":
        return this.#readFields({}, toFields(value, 'the "value" of an Object'));
      case "Error":
        return this.#readError(json);
      case "Map":
        return this.#fillLater(
          new Map(),
          toList(value, 'the "value" of a Map'),
          (map, entry) => map.set(...this.#readPair(entry)),
        );
      case "Set":
        return this.#fillLater(
          new Set(),
          toList(value, 'the "value" of a Set'),
          (set, item) => set.add(this.#readValue(item)),
        );
      default:
        return readScalar($type, value);
    }
  }

  #readError(json: Fields): Error {
    const name = toText(json.name, '"name"');
    const message = toText(json.message, '"message"');
    const classes = toList(json.classes ?? [], '"classes"').map((item) => toText(item, "a class"));
    const hasContext = json.context !== undefined;
    const error = hasContext ? this.#readContexted(json) : makeBuiltIn(classes, name, message);
    const known = classes.find((name) => Object.hasOwn(this.#classes, name));
    if (known !== undefined) {
      const { prototype } = this.#classes[known];
      // The methods of a ContextedError work only on an object that its constructor made.
      const needsContext = Object.create(prototype) instanceof ContextedError;
      if (needsContext === hasContext) Object.setPrototypeOf(error, prototype);
    }
    if (read(error, "name") !== name) define(error, "name", name, false);
    // With no stored stack, the new error's own would point here, which helps nobody.
    const stack = json.stack ?? (message ? `${name}: ${message}` : name);
    define(error, "stack", toText(stack, '"stack"'), false);

    if (json.properties !== undefined) {
      this.#readFields(error, toFields(json.properties, '"properties"'));
    }
    const links = ["cause", "errors", "error", "suppressed"].filter((key) => key in json);
    return this.#fillLater(
      error,
      links,
      (_, key) => define(error, key, this.#readValue(json[key]), false),
    );
  }

  #readContexted({ rawMessage, context }: Fields): Error {
    return this.#fillLater(
      new ContextedError(rawMessage == null ? null : toText(rawMessage, '"rawMessage"')),
      toList(context, '"context"'),
      (error, entry) => {
        // The original method, since a subclass's may rely on fields that are not there.
        const pair = this.#readPair(entry) as [string, unknown];
        ContextedError.prototype.addContextValue.apply(error, pair);
      },
    );
  }

  #readFields(target: object, fields: Fields): object {
    return this.#fillLater(
      target,
      Object.keys(fields),
      (_, key) => define(target, key, this.#readValue(fields[key]), true),
    );
  }

  #readPair(entry: unknown): [unknown, unknown] {
    const pair = toList(entry, "an entry");
    if (pair.length !== 2) refuse("expected an entry to be a pair");
    return [this.#readValue(pair[0]), this.#readValue(pair[1])];
  }

  #fillLater<T, Item>(target: T, items: Item[], add: (target: T, item: Item) => void): T {
    this.#pending.push(() => items.forEach((item) => add(target, item)));
    return target;
  }
}

/** Makes an error of the first built-in class among `classes` that this host has. */
function makeBuiltIn(classes: string[], name: string, message: string): Error {
  const builtIn = classes.find((name) => isBuiltInName(name) && read(globalThis, name)) ?? "Error";
  if (builtIn === "DOMException") return new DOMException(message, name);
  // The constructors differ in their parameters, so the one of `Error` is run for them all.
  return Reflect.construct(Error, [message], read(globalThis, builtIn) as ErrorConstructor);
}

function readScalar(type: unknown, value: unknown): unknown {
  if (type === "Undefined") return undefined;
  if (type === "Date" && value === null) return new Date(NaN);
  if (typeof value === "string") {
    if (type === "BigInt" && /^-?\d+$/.test(value)) return BigInt(value);
    if (type === "Number" && /^(?:NaN|-?Infinity|-0)$/.test(value)) return Number(value);
    if (type === "Date" && attempt(() => new Date(value).toISOString()) === value) {
      return new Date(value);
    }
  }
  return refuse(
    `a value of type ${quote(toText(type, '"$type"'))} is unknown or malformed`,
  );
}

function toFields(value: unknown, what: string): Fields {
  const isRecord = isObject(value) && !Array.isArray(value);
  return isRecord ? value as Fields : refuse(`expected ${what} to be an object`);
}

function toList(value: unknown, what: string): unknown[] {
  return Array.isArray(value) ? value : refuse(`expected ${what} to be an array`);
}

function toText(value: unknown, what: string): string {
  return typeof value === "string" ? value : refuse(`expected ${what} to be a string`);
}

function refuse(cause: string): never {
  throw new TypeError(`Cannot deserialize an error: ${cause}`);
}
