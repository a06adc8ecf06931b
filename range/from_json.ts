import { isObject } from "../internal/kind.ts";
import { type Comparator, compareNatural } from "../internal/natural_order.ts";
import type { Nullable } from "../internal/nullable.ts";
import { checkCallbackOptions } from "../internal/options.ts";
import { Interval } from "./_interval.ts";
import { CircularRange } from "./circular_range.ts";
import { DoubleRange } from "./double_range.ts";
import { IntegerRange } from "./integer_range.ts";
import { LongRange } from "./long_range.ts";
import { NumberRange } from "./number_range.ts";
import { Range } from "./range.ts";

/** What reading a range needs beyond its JSON. */
export interface RangeFromJSONOptions<T> {
  /** The comparator of a range that had one. A range stored in its natural order ignores it. */
  readonly comparator?: Comparator<T> | undefined;
  /**
   * Rebuilds a bound that is an object, other than a `Date`, from its own JSON. `type` is its tag,
   * such as `"Object"`, `"Array"` or `"Temporal.PlainDate"`. By default a Temporal value comes from
   * the host's `Temporal`, and any other object stays plain data.
   */
  readonly revive?: ((value: unknown, type: string) => T) | undefined;
}

type Fields = Record<string, unknown>;

const TEMPORAL_TYPE =
  /^Temporal\.(Instant|ZonedDateTime|Duration|Plain(?:Date|DateTime|Time|YearMonth|MonthDay))$/;

/**
 * Reads what `toJSON` wrote for a `Range` or a number range, and returns a range of that class.
 * `json` is the parsed value, not the text. `T` is the caller's claim and is not checked.
 *
 * @throws {TypeError} If `json` is absent or has another shape, or if the range needs a
 * `comparator` or `revive` that `options` lacks.
 * @throws {RangeError} If a bound is invalid, or the minimum is after the maximum.
 *
 * @example
 * ```ts
 * import { LongRange, rangeFromJSON } from "@commons-ts/lang/range";
 * import { assert } from "@std/assert";
 *
 * const ids = LongRange.of(1n, 2n ** 60n);
 * assert(rangeFromJSON<bigint>(JSON.parse(JSON.stringify(ids))).equals(ids));
 * ```
 */
export function rangeFromJSON<T = unknown>(
  json: unknown,
  options?: Nullable<RangeFromJSONOptions<T>>,
): Range<T> {
  options = checkCallbackOptions(options, ["comparator", "revive"]);
  const types = ["Range", "NumberRange", "IntegerRange", "LongRange", "DoubleRange"];
  const fields = readFields(json, types);
  const comparator = readComparator(fields, options) as Comparator<number>;
  // The casts only satisfy the compiler: each factory checks the bounds that it gets.
  const minimum = readBound(fields, "minimum", options) as number;
  const maximum = readBound(fields, "maximum", options) as number;
  const range: Range<number> | LongRange = fields.type === "Range"
    ? Range.of(minimum, maximum, comparator)
    : fields.type === "NumberRange"
    ? new NumberRange(minimum, maximum, comparator)
    : fields.type === "IntegerRange"
    ? IntegerRange.of(minimum, maximum)
    : fields.type === "LongRange"
    ? LongRange.of(minimum, maximum)
    : DoubleRange.of(minimum, maximum);
  // A factory would swap them, and hide damaged data or the wrong comparator.
  if (!range.isStartedBy(minimum as never)) {
    throw new RangeError("Cannot deserialize a range: its minimum is after its maximum");
  }
  return range as unknown as Range<T>;
}

/**
 * Reads what `toJSON` wrote for a `CircularRange`. `json` is the parsed value, not the text. `T` is
 * the caller's claim and is not checked.
 *
 * @throws {TypeError} If `json` is absent or has another shape, or if the range needs a
 * `comparator` or `revive` that `options` lacks.
 * @throws {RangeError} If a bound is invalid or off the circle.
 *
 * @example
 * ```ts
 * import { circularRangeFromJSON } from "@commons-ts/lang/range";
 * import { assert } from "@std/assert";
 *
 * const json = { type: "CircularRange", minimum: 22, maximum: 5, circleStart: 0, circleEnd: 23 };
 * assert(circularRangeFromJSON<number>(json).contains(2));
 * ```
 */
export function circularRangeFromJSON<T = unknown>(
  json: unknown,
  options?: Nullable<RangeFromJSONOptions<T>>,
): CircularRange<T> {
  options = checkCallbackOptions(options, ["comparator", "revive"]);
  const fields = readFields(json, ["CircularRange"]);
  const comparator = readComparator(fields, options);
  const [start, end, from, to] = ["circleStart", "circleEnd", "minimum", "maximum"]
    .map((key) => readBound(fields, key, options) as NonNullable<T>);
  return CircularRange.between<T>(start, end, from, to, comparator);
}

/**
 * Reads what `toJSON` wrote for an `Interval`. `json` is the parsed value, not the text. `T` is the
 * caller's claim and is not checked.
 *
 * @throws {TypeError} If `json` is absent or has another shape, or if the interval needs a
 * `comparator` or `revive` that `options` lacks.
 * @throws {RangeError} If a bound is invalid, or the start is after the end.
 *
 * @example
 * ```ts
 * import { intervalFromJSON } from "@commons-ts/lang/range";
 * import { assert } from "@std/assert";
 *
 * assert(intervalFromJSON<number>({ type: "Interval", start: 9, end: 10 }).contains(9));
 * ```
 */
export function intervalFromJSON<T = unknown>(
  json: unknown,
  options?: Nullable<RangeFromJSONOptions<T>>,
): Interval<T> {
  options = checkCallbackOptions(options, ["comparator", "revive"]);
  const fields = readFields(json, ["Interval"]);
  const comparator = readComparator(fields, options);
  const [start, end] = ["start", "end"].map((key) =>
    readBound(fields, key, options) as NonNullable<T>
  );
  return Interval.of<T>(start, end, comparator);
}

function refuse(cause: string): never {
  throw new TypeError(`Cannot deserialize a range: ${cause}`);
}

function readFields(json: unknown, types: string[]): Fields {
  if (!isObject(json)) {
    refuse(
      typeof json === "string" ? "expected an object, so parse it first" : "expected an object",
    );
  }
  const fields = json as Fields;
  return types.includes(fields.type as string)
    ? fields
    : refuse(`expected "type" to be ${types.join(" or ")}`);
}

function readComparator<T>(fields: Fields, options: RangeFromJSONOptions<T>): Comparator<T> {
  if (fields.comparator !== true) return compareNatural;
  return options.comparator ?? refuse("it had a comparator, so pass one in the options");
}

function readBound<T>(fields: Fields, key: string, { revive }: RangeFromJSONOptions<T>): unknown {
  const bound = fields[key] ?? refuse(`"${key}" is missing`);
  if (typeof bound !== "object") return bound;
  const { type, value } = bound as Fields;
  if (typeof type !== "string" || value == null) refuse(`"${key}" needs a "type" and a "value"`);
  if (type === "BigInt" || type === "Number" || type === "Date") {
    const parsed = typeof value === "string" ? parseBuiltIn(type, value) : null;
    if (parsed !== null) return parsed;
    throw new RangeError(`Cannot deserialize a range: "${key}" is not a valid ${type}`);
  }
  if (revive) return revive(value, type);
  const name = TEMPORAL_TYPE.exec(type)?.[1];
  if (!name) {
    return fields.comparator === true ? value : refuse(`"${key}" is an object, so pass "revive"`);
  }
  const { Temporal } = globalThis as object as {
    Temporal?: Record<string, { from(value: unknown): unknown }>;
  };
  return Temporal?.[name].from(value) ?? refuse(`this host has no ${type}, so pass "revive"`);
}

function parseBuiltIn(type: string, text: string): bigint | number | Date | null {
  if (type === "BigInt") return /^-?\d+$/.test(text) ? BigInt(text) : null;
  if (type === "Number") return /^(?:-?Infinity|-0)$/.test(text) ? Number(text) : null;
  // Writing the date back exposes what an engine would guess at, such as February 30.
  const date = new Date(text);
  const written = Number.isNaN(date.getTime()) ? null : date.toISOString();
  return written === text || written?.replace(".000", "") === text ? date : null;
}
