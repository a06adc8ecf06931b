import { hasIdentity, isDate, isObject, tagOf } from "../internal/kind.ts";
import { define } from "./_define.ts";
import { binaryPlaceholder, messageOf, nameOf } from "./_describe.ts";
import {
  arrayLength,
  attempt,
  causeOf,
  classNamesOf,
  isError,
  memberKeysOf,
  read,
  WALK_LIMIT,
} from "./_inspect.ts";
import { redacted } from "./_redaction.ts";
import { ContextedError } from "./contexted_error.ts";
import { deserializeError } from "./deserialize.ts";
import type { SerializedError, SerializedValue } from "./json_types.ts";

/** Deeper objects move to `refs`, because JSON parsers and log stores limit nesting. */
const MAX_NESTING = 16;

/** The objects whose `toJSON` is running, which may well call `serializeError(this)`. */
let converting: Set<unknown> | undefined;

type Fields = Record<string, SerializedValue>;

/** The place in the output that holds a value. */
type Slot = [holder: object, key: string | number];

/** An object that has its place in the output, and is yet to be written. */
type Pending = [value: unknown, slot: Slot, depth: number];

/** An object of the input, and what was written for it. */
interface Written {
  json: SerializedValue;
  slot: Slot;
  id?: number;
}

/**
 * Copies a graph breadth first, so that it needs no recursion and a cut loses the farthest part.
 * Errors go before other data, so that a large property does not crowd out a cause.
 */
export class Writer {
  readonly #withStack: boolean;
  readonly #withProperties: boolean;
  readonly #errors: Pending[] = [];
  readonly #data: Pending[] = [];
  readonly #written = new Map<object, Written>();
  readonly #refs: SerializedValue[] = [];
  #count = 0;
  #truncated = false;

  constructor(withStack: boolean, withProperties: boolean) {
    this.#withStack = withStack;
    this.#withProperties = withProperties;
  }

  run(error: Error): SerializedError {
    const root: Fields = { version: 1 };
    this.#written.set(error, { json: root, slot: [root, ""], id: 0 });
    this.#writeError(error, root, 1);
    // The loop also reaches what its own steps add to the queues.
    for (let errors = 0, data = 0; errors + data < this.#errors.length + this.#data.length;) {
      const [value, slot, depth] = errors < this.#errors.length
        ? this.#errors[errors++]
        : this.#data[data++];
      store(slot, this.#writeValue(value, slot, depth));
    }
    if (this.#refs.length > 0) root.refs = this.#refs;
    if (this.#truncated) root.truncated = true;
    return root as SerializedError;
  }

  /** Tells whether another value can be written, and notes the cut if it cannot. */
  #hasRoom(): boolean {
    this.#truncated ||= this.#count >= WALK_LIMIT;
    return !this.#truncated;
  }

  /** Sets `holder[key]` now, which fixes the order of keys. An object is filled in later. */
  #put(holder: object, key: string | number, value: unknown, depth: number, isLink = false): void {
    const slot: Slot = [holder, key];
    this.#count++;
    store(slot, hasIdentity(value) ? null : writePrimitive(value));
    if (hasIdentity(value)) {
      (isLink || isError(value) ? this.#errors : this.#data).push([value, slot, depth]);
    }
  }

  #writeValue(value: unknown, slot: Slot, depth: number): SerializedValue {
    if (!isObject(value)) return writePrimitive(value);
    let written = this.#written.get(value);
    if (!written) {
      const isDeep = depth >= MAX_NESTING;
      const json = attempt(() => this.#writeObject(value, isDeep ? 1 : depth + 1));
      if (!isObject(json)) {
        return json === undefined ? "[Unreadable]" : json;
      }
      this.#written.set(value, written = { json, slot });
      if (!isDeep) return json;
    }
    if (written.id === undefined) {
      // The object was written in place, and now that it is needed twice it moves out.
      written.id = this.#refs.push(written.json);
      store(written.slot, { $type: "Ref", id: written.id });
    }
    return { $type: "Ref", id: written.id };
  }

  #writeObject(value: object, depth: number): SerializedValue {
    const placeholder = binaryPlaceholder(value);
    if (placeholder) return placeholder;
    // An error's own `toJSON` only chooses its properties, as it may hide its causes.
    const data = isError(value) || isDate(value) ? value : applyToJSON(value);
    if (isError(data)) return this.#writeError(data, {}, depth);
    if (isDate(data)) {
      return { $type: "Date", value: Number.isNaN(data.getTime()) ? null : data.toISOString() };
    }
    if (!isObject(data)) return writePrimitive(data);
    const kind = tagOf(data);
    if (kind === "Map") return { $type: kind, value: this.#writePairs(data as Map<0, 0>, depth) };
    if (kind === "Set") return { $type: kind, value: this.#writeList(data as Set<0>, depth) };
    if (kind === "RegExp") return String(data);
    if (/^(String|Number|Boolean|BigInt)$/.test(kind) && !hasIdentity(data.valueOf())) {
      return writePrimitive(data.valueOf());
    }
    if (arrayLength(data) !== undefined || (ArrayBuffer.isView(data) && kind !== "DataView")) {
      return this.#writeList(data as unknown[], depth);
    }
    const fields = this.#writeFields(data, Object.keys(data), depth);
    return Object.hasOwn(fields, "$type") ? { $type: "Object", value: fields } : fields;
  }

  #writeError(error: Error, json: Fields, depth: number): Fields {
    const name = read(error, "name");
    json.$type = "Error";
    json.name = typeof name === "string" ? name : nameOf(error);
    json.message = messageOf(error);
    const classes = classNamesOf(error).filter((name) => name !== "Error" && name !== "Object");
    if (classes.length > 0) json.classes = classes;
    const stack = this.#withStack && read(error, "stack");
    if (typeof stack === "string") json.stack = stack;

    const cause = causeOf(error);
    const members = memberKeysOf(error);
    const links = members.map((key): [string, unknown] => [key, read(error, key)]);
    if (cause !== undefined) links.unshift(["cause", cause]);
    // A `toJSON` that calls back is only asked for properties. Following the links from there too
    // would take exponential time.
    for (const [key, link] of converting?.has(error) ? [] : links) {
      if (this.#hasRoom()) this.#put(json, key, link, depth, true);
    }
    attempt(() => {
      if (!(error instanceof ContextedError)) return;
      const rawMessage = error.getRawMessage();
      json.context = this.#writePairs(error.getContextEntries(), depth);
      json.rawMessage = typeof rawMessage === "string" ? rawMessage : null;
    });

    const standard = ["name", "message", "stack", "cause", ...members];
    const source = (this.#withProperties ? attempt(() => propertiesOf(error)) : null) ?? {};
    const keys = (attempt(() => Object.keys(source)) ?? []).filter((key) =>
      !standard.includes(key)
    );
    if (keys.length > 0) json.properties = this.#writeFields(source, keys, depth);
    return json;
  }

  #writeFields(source: object, keys: string[], depth: number): Fields {
    const fields: Fields = {};
    for (const key of keys) {
      if (!this.#hasRoom()) break;
      const [value] = attempt(() => [Reflect.get(source, key)]) ?? ["[Unreadable]"];
      this.#put(fields, key, redacted(key, value), depth);
    }
    return fields;
  }

  #writeList(items: Iterable<unknown>, depth: number): SerializedValue[] {
    const list: SerializedValue[] = [];
    for (const item of items) {
      if (!this.#hasRoom()) break;
      this.#put(list, list.length, item, depth);
    }
    return list;
  }

  #writePairs(entries: Iterable<[unknown, unknown]>, depth: number): SerializedValue[] {
    const pairs: SerializedValue[][] = [];
    for (const [key, value] of entries) {
      if (!this.#hasRoom()) break;
      const pair: SerializedValue[] = [];
      this.#put(pair, 0, key, depth);
      this.#put(pair, 1, redacted(key, value), depth);
      pairs.push(pair);
    }
    return pairs;
  }
}

function store([holder, key]: Slot, json: SerializedValue): void {
  if (typeof key === "number") (holder as SerializedValue[])[key] = json;
  else define(holder, key, json, true);
}

function writePrimitive(value: unknown): SerializedValue {
  if (value === undefined) return { $type: "Undefined" };
  if (typeof value === "bigint") return { $type: "BigInt", value: String(value) };
  if (Object.is(value, -0)) return { $type: "Number", value: "-0" };
  if (typeof value === "number" && !Number.isFinite(value)) {
    return { $type: "Number", value: String(value) };
  }
  const hasNoData = typeof value === "function" || typeof value === "symbol";
  return hasNoData ? messageOf(value) : value as SerializedValue;
}

/** Returns the object that has the properties of `error`: itself, or what its `toJSON` shows. */
function propertiesOf(error: Error): object | null {
  const form = applyToJSON(error);
  if (form === error) return error;
  if (!isObject(form) || Array.isArray(form)) return null;
  const isSerialized = read(form, "$type") === "Error" && read(form, "version") === 1;
  // As in JSON, a property that is `undefined` there is left out.
  return isSerialized
    ? deserializeError(form)
    : Object.fromEntries(Object.entries(form).filter(([, value]) => value !== undefined));
}

function applyToJSON(value: object): unknown {
  const toJSON = read(value, "toJSON");
  if (typeof toJSON !== "function" || converting?.has(value)) return value;
  (converting ??= new Set()).add(value);
  try {
    return toJSON.call(value);
  } finally {
    converting.delete(value);
  }
}
