/**
 * How each built-in type is taken apart and put together. The names, heads and items here are part
 * of the byte format (docs/serialization-format.md): add types, but never change one.
 *
 * @module
 */

/** One built-in type. */
export interface Builtin {
  /** The `typeof` of each value of the head, space-separated, with `object` for bytes. */
  readonly signature: string;
  /** Returns the primitives and bytes that the object is made from. */
  head(value: never): unknown[];
  /** Makes the object, without its items and properties. It may keep the bytes of `head`. */
  create(...head: never[]): object;
  /** Returns the contents that are not properties. They may refer to any object. */
  items?(value: never): unknown[];
  /** Puts `items` into what `create` made. */
  fill?(target: never, items: unknown[]): void;
  /** Whether `fill` looks into the items, as a hash table does, and so must wait for all of them. */
  readonly fillsLast?: boolean;
  /**
   * Which own enumerable properties are kept. Hosts hide the state of web objects in symbols, and
   * `"data"` leaves out the accessors by which a collection shows its contents.
   */
  readonly keys: "all" | "strings" | "data" | "none";
}

const ERRORS =
  "Error EvalError RangeError ReferenceError SyntaxError TypeError URIError AggregateError";
const VIEWS =
  "Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float16 Float32 Float64 BigInt64 BigUint64";
const TEMPORAL_TEXTS = "Instant PlainDate PlainDateTime PlainTime PlainYearMonth PlainMonthDay";
const DURATION_FIELDS =
  "years months weeks days hours minutes seconds milliseconds microseconds nanoseconds";
const HIDDEN_ERROR_KEYS = ["stack", "message", "name", "cause", "errors", "error", "suppressed"];

let builtins: Map<string, Builtin> | undefined;

/** Returns the built-in type called `name`. */
export function builtinNamed(name: string): Builtin | undefined {
  builtins ??= new Map([...containers(), ...values(), ...errors(), ...binary(), ...temporal()]);
  return builtins.get(name);
}

type Table = [name: string, Builtin][];

/** A global that some runtimes lack. */
interface HostClass {
  new (...args: unknown[]): object;
  from(text: string): object;
  readonly prototype: object;
  readonly BYTES_PER_ELEMENT?: number;
}

function hostClass(name: string): HostClass {
  const found = name.split(".").reduce<unknown>((o, key) => o && Reflect.get(o, key), globalThis);
  if (!found) throw new TypeError(`this runtime has no ${name}`);
  return found as HostClass;
}

function containers(): Table {
  const headless = { signature: "", head: (): unknown[] => [], keys: "all" } as const;
  return [
    ["Object", { ...headless, create: () => ({}) }],
    ["Array", {
      signature: "number",
      keys: "all",
      head: (array: unknown[]) => [array.length],
      create(length: number): object {
        // Using the last possible index first keeps an engine from allocating room for the holes.
        const array: unknown[] = [];
        array[2 ** 32 - 2] = 0;
        array.length = length;
        return array;
      },
    }],
    ["Map", {
      ...headless,
      create: () => new Map(),
      items: (map: Map<unknown, unknown>) => [...contentsOf(map, Map.prototype.entries)].flat(),
      fill: (map: Map<unknown, unknown>, items) =>
        forEachPair(items, (key, value) => Map.prototype.set.call(map, key, value)),
    }],
    ["Set", {
      ...headless,
      create: () => new Set(),
      items: (set: Set<unknown>) => [...contentsOf(set, Set.prototype.values)],
      fill: (set: Set<unknown>, items) =>
        items.forEach((item) => Set.prototype.add.call(set, item)),
    }],
  ];
}

/** The built-in `iterate` sees past the overrides of a subclass, but refuses a proxy such as Vue's. */
function contentsOf<T>(collection: Iterable<T>, iterate: () => Iterable<T>): Iterable<T> {
  try {
    return iterate.call(collection);
  } catch {
    return collection;
  }
}

function values(): Table {
  return [
    ["Date", {
      signature: "number",
      keys: "all",
      head: (date: Date) => [Date.prototype.getTime.call(date)],
      create: (time: number) => new Date(time),
    }],
    ["RegExp", {
      signature: "string string number",
      keys: "all",
      head: ({ source, flags, lastIndex }: RegExp) => [source, flags, Number(lastIndex)],
      create: (source: string, flags: string, lastIndex: number) =>
        Object.assign(new RegExp(source, flags), { lastIndex }),
    }],
    ...[Boolean, Number, BigInt, String].map((type): Table[0] => [type.name, {
      signature: type.name.toLowerCase(),
      keys: type === String ? "none" : "all",
      head: (boxed: object) => [Reflect.apply(type.prototype.valueOf, boxed, [])],
      create: Object,
    }]),
    fromText("URL", (text) => new URL(text)),
    fromText("URLSearchParams", (text) => new URLSearchParams(text)),
  ];
}

function fromText(name: string, create: (text: string) => object): Table[0] {
  return [name, { signature: "string", keys: "strings", head: (value) => [`${value}`], create }];
}

function errors(): Table {
  const hidden = {
    items: (error: Record<string, unknown>): unknown[] =>
      HIDDEN_ERROR_KEYS.filter((key) =>
        // Firefox keeps the stack behind an accessor of the prototype.
        (key === "stack" ? error.stack !== undefined : Object.hasOwn(error, key)) &&
        !Object.prototype.propertyIsEnumerable.call(error, key)
      ).flatMap((key) => [key, error[key]]),
    fill(error: Error, items: unknown[]): void {
      // The trace of the place where the copy was made would mislead.
      delete error.stack;
      forEachPair(items, (key, value) => {
        if (!HIDDEN_ERROR_KEYS.includes(key as string)) throw new TypeError("an item is unknown");
        Object.defineProperty(error, key as string, { value, writable: true, configurable: true });
      });
    },
  };
  return [
    ...ERRORS.split(" ").map((name): Table[0] => [name, {
      ...hidden,
      signature: "",
      keys: "all",
      head: () => [],
      create: () => Object.setPrototypeOf(new Error(), hostClass(name).prototype),
    }]),
    ["DOMException", {
      ...hidden,
      signature: "string string",
      keys: "strings",
      head: ({ message, name }: DOMException) => [message, name],
      create: (message: string, name: string) => new DOMException(message, name),
    }],
  ];
}

function binary(): Table {
  const views = [...VIEWS.split(" ").map((element) => `${element}Array`), "DataView"];
  return [
    ["ArrayBuffer", {
      signature: "object",
      keys: "all",
      head: (buffer: ArrayBuffer) => [new Uint8Array(buffer).slice()],
      create: (bytes: Uint8Array) => bytes.buffer,
    }],
    ...views.map((name): Table[0] => [name, {
      signature: "object",
      keys: "none",
      // Only the bytes in view: the rest of a pooled buffer is someone else's data.
      head: ({ buffer, byteOffset, byteLength }: DataView) => [
        littleEndian(new Uint8Array(buffer, byteOffset, byteLength).slice(), name),
      ],
      create: (bytes: Uint8Array) => new (hostClass(name))(littleEndian(bytes, name).buffer),
    }]),
  ];
}

/** Converts elements in place between the host's byte order and little-endian. */
function littleEndian(bytes: Uint8Array, name: string): Uint8Array {
  if (new Uint8Array(Uint16Array.of(1).buffer)[0] === 1) return bytes;
  const size = hostClass(name).BYTES_PER_ELEMENT ?? 1;
  for (let i = 0; i < bytes.length; i += size) bytes.subarray(i, i + size).reverse();
  return bytes;
}

function temporal(): Table {
  // The text of these two loses data: it rounds an offset to minutes, and balances small units.
  const fromFields = (name: string, fields: string, signature: string): Table[0] => [name, {
    signature,
    keys: "strings",
    head: (value: Record<string, unknown>) => fields.split(" ").map((field) => value[field]),
    create: (...head) => new (hostClass(name))(...head),
  }];
  return [
    ...TEMPORAL_TEXTS.split(" ").map((name) =>
      fromText(`Temporal.${name}`, (text) => hostClass(`Temporal.${name}`).from(text))
    ),
    fromFields(
      "Temporal.ZonedDateTime",
      "epochNanoseconds timeZoneId calendarId",
      "bigint string string",
    ),
    fromFields("Temporal.Duration", DURATION_FIELDS, DURATION_FIELDS.replace(/\w+/g, "number")),
  ];
}

/** Calls `use` for each key and value of a flat list. */
export function forEachPair(items: unknown[], use: (key: unknown, value: unknown) => void): void {
  if (items.length % 2) throw new TypeError("a key has no value");
  for (let i = 0; i < items.length; i += 2) use(items[i], items[i + 1]);
}
